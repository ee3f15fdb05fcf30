#include "compact/compaction.h"

#include "compact/centring.h"
#include "compact/rerouting.h"
#include "compact/squeezing.h"
#include "core/cost.h"

namespace inlay::compact {
namespace {

/// The most lines that are taken out at once, as a share of all.
constexpr double mostRippedUp = 0.3;

/// Picks a box, most likely at a dear line, and then its own lines, or some of those nearest to it.
std::vector<int> chooseLines(const Drawing& drawing, std::vector<int> lines, planarize::Random& random) {
    const int dear = lines[random.below(1 + random.below(lines.size()))];
    const int box = drawing.portsOf(dear)[random.below(2)].box;
    if (random.below(3) == 0) {
        std::erase_if(lines, [&](int line) { return std::ranges::count(drawing.portsOf(line), box, &Port::box) == 0; });
        return lines;
    }
    std::vector<int> away(drawing.wires.size(), std::numeric_limits<int>::max());
    for (const int line : lines)
        for (const GridPoint spot : drawing.routeOf(line))
            away[line] = std::min(away[line], distance(spot, drawing.boxes[box].low));
    std::ranges::stable_sort(lines, {}, [&](int line) { return away[line]; });
    const auto most = static_cast<std::size_t>(2 + mostRippedUp * static_cast<double>(lines.size()));
    lines.resize(std::min<std::size_t>(lines.size(), 1 + random.below(most)));
    return lines;
}

} // namespace

Drawing draft(const planarize::Planarization& plan, const orthogonal::Shape& shape, const Parts& parts, int seed,
              const std::function<void()>& checkIn) {
    Drawing drawing = firstDrawing(plan, shape, parts, seed);
    const int first = seed % (widthsFirstSeed + 1) == widthsFirstSeed ? 0 : 1;
    for (int pass = 0; pass < 3; ++pass) {
        checkIn();
        squeeze(drawing, (first + pass) % 2);
    }
    return drawing;
}

std::optional<Drawing> completed(const Parts& parts, const Prices& prices, const std::function<void()>& checkIn) {
    Drawing drawing = parts.drawing;
    if (!Rerouter(drawing, prices, checkIn).complete(parts.labels))
        return std::nullopt;
    return drawing;
}

Prices planarPrices(const Drawing& drawing) {
    constexpr auto crossing = static_cast<int>(weights::compaction.crossings);
    return {static_cast<int>(weights::compaction.bends),
            countCrossings(drawing) > 0 ? std::optional(crossing) : std::nullopt};
}

std::int64_t reroutingWork(const Drawing& drawing) {
    std::int64_t size = std::ssize(drawing.boxes) + countCrossings(drawing);
    for (const Wire& wire : drawing.wires)
        size += std::ssize(wire.points) - 1;
    // The network simplex method takes about quadratic time on large drawings.
    return size * (150 + size / 8);
}

std::optional<Drawing> straightened(Drawing drawing, const Prices& prices, const std::function<void()>& checkIn) {
    constexpr std::int64_t mostWork = 4'000'000;
    Rerouter rerouter(drawing, prices, checkIn);
    std::vector<int> lines = rerouter.lines();
    std::erase_if(lines, [&](int line) { return drawing.routeOf(line).size() == 2; });
    // Short lines are found quickest, and settle the room that long ones have.
    std::ranges::reverse(lines);
    if (lines.empty() || !rerouter.redraw(lines, mostWork + reroutingWork(drawing)))
        return std::nullopt;
    return drawing;
}

std::optional<Drawing> shaken(Drawing drawing, const Prices& prices, planarize::Random& random, std::int64_t& work,
                              const std::function<void()>& checkIn) {
    work += reroutingWork(drawing);
    Rerouter rerouter(drawing, prices, checkIn);
    if (rerouter.lines().empty())
        return std::nullopt;
    std::vector<int> lines = chooseLines(drawing, rerouter.lines(), random);
    const bool worked = rerouter.ripUp(std::move(lines), random.below(2));
    work += rerouter.work();
    return worked ? std::optional(std::move(drawing)) : std::nullopt;
}

std::vector<int> freeLines(Drawing drawing) {
    const std::function<void()> never;
    return Rerouter(drawing, {}, never).lines();
}

std::optional<Drawing> relaid(Drawing drawing, std::vector<int> lines, const Prices& prices,
                              const std::function<void()>& checkIn) {
    return Rerouter(drawing, prices, checkIn).ripUp(std::move(lines), 1) ? std::optional(std::move(drawing))
                                                                         : std::nullopt;
}

void finish(Drawing& drawing, const std::function<void()>& checkIn) {
    for (NodeBox& box : drawing.boxes) {
        if (!box.pointed || box.home)
            continue;
        const int growth = std::max(box.high[0] - box.low[0] - box.size[0], box.high[1] - box.low[1] - box.size[1]);
        box.size = {box.size[0] + growth, box.size[1] + growth};
    }
    using enum Stage;
    using Passes = std::vector<std::pair<int, Stage>>;
    for (const auto& [axis, stage] : drawing.following
                                         ? Passes{{0, Finishing}, {1, Finishing}, {1, Last}, {0, Keeping}, {1, Keeping}}
                                         : Passes{{1, Finishing}, {0, Finishing}, {1, Finishing}, {1, Last}}) {
        checkIn();
        squeeze(drawing, axis, stage);
    }
    if (!drawing.following)
        centreSupertypes(drawing, checkIn);
}

} // namespace inlay::compact
