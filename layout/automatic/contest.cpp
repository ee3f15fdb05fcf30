#include "layout/automatic/contest.h"

#include "compact/compaction.h"
#include "layout/automatic/leaf_blocks.h"
#include "layout/automatic/merit.h"
#include "layout/automatic/snakes.h"
#include "orthogonal/upward.h"
#include "planarize/planarizer.h"

namespace inlay::automatic {
namespace {

using planarize::Planarizer;

/// The planarizer's work, of which it does about 100 million a second.
constexpr double workPerLineSquared = 300;
constexpr double mostWork = 3e8;
constexpr int mostStarts = 16;
/// Drawing a planarization takes about a microsecond for each unit of its size to the power of 1.5.
constexpr double mostDrawingWork = 1e6;
constexpr int entriesPerFinalist = 12;
/// A quick variant draws so many entries, from seeds of its own.
constexpr int quickEntries = 6;
constexpr int seedsPerVariant = 61;
/// The work of rerouting for each of the two best drawings, of which about 40 million are done a second. Upward lines
/// leave a shape least freedom, so that most is to be gained where there are many.
constexpr double leastShakingWork = 100'000;
constexpr double shakingWorkPerLineAndUpwardLine = 2000;
constexpr double mostShakingWork = 9e6;
constexpr double mostStraighteningWork = 5e7;
/// After each, both go on from the better one.
constexpr int shakingHeats = 3;
constexpr int largePlanarization = 2000;

struct Entry {
    compact::Drawing drawing;
    double blockAspect = 0;
    double cost = 0;
};

class Contest {
public:
    Contest(const FlatGraph& whole, Crew& crew, Effort effort)
        : blocks_(whole), graph_(blocks_.reduced()), crew_(crew), share_(effort.share),
          firstSeed_(effort.variant * seedsPerVariant), checkIn_([&crew] { crew.checkIn(); }),
          planarizer_(graph_.topology(), checkIn_) {}

    FlatDrawing run() {
        const std::vector<Planarizer::Attempt> attempts = findTopologies();
        std::vector<Entry> entries(entriesFor(attempts[0]));
        crew_.run(static_cast<int>(entries.size()), share_ * 0.2, isLight(),
                  [&](int k) { entries[k] = draw(attempts[k % attempts.size()], firstSeed_ + k); });
        improve(entries, (entries.size() + entriesPerFinalist - 1) / entriesPerFinalist, 0.1,
                [&](Entry& entry, int) { straighten(entry); });
        shakeBest(entries);
        improve(entries, 2, 0.05, [&](Entry& entry, int) {
            compact::finish(entry.drawing, checkIn_);
            entry.cost = costOf(graph_, entry.drawing);
        });
        return blocks_.expanded(flattened(entries[0].drawing), entries[0].blockAspect);
    }

private:
    bool isLight() const { return graph_.links.size() < 12; }
    bool isQuick() const { return firstSeed_ > 0; }

    /// Keeps the best so many, changes them side by side, and leaves the best first.
    void improve(std::vector<Entry>& entries, std::size_t count, double share,
                 const std::function<void(Entry&, int)>& change) {
        std::ranges::stable_sort(entries, {}, &Entry::cost);
        entries.resize(std::min(entries.size(), std::max<std::size_t>(count, 2)));
        crew_.run(static_cast<int>(entries.size()), share_ * share, isLight(),
                  [&](int rank) { change(entries[rank], rank); });
        std::ranges::stable_sort(entries, {}, &Entry::cost);
    }

    void keepIfBetter(Entry& entry, std::optional<compact::Drawing> other) const {
        if (!other)
            return;
        if (const double cost = costOf(graph_, *other); cost < entry.cost)
            entry = {std::move(*other), entry.blockAspect, cost};
    }

    void straighten(Entry& entry) const {
        if (static_cast<double>(compact::reroutingWork(entry.drawing)) < mostStraighteningWork)
            keepIfBetter(entry, compact::straightened(entry.drawing, checkIn_));
    }

    void shakeBest(std::vector<Entry>& entries) {
        const int lines = static_cast<int>(graph_.links.size());
        const auto upward =
            std::ranges::count_if(graph_.links, [](const FlatGraph::Link& link) { return link.line.upward; });
        const double budget =
            std::min(leastShakingWork + shakingWorkPerLineAndUpwardLine * lines * static_cast<double>(upward),
                     mostShakingWork * share_) /
            shakingHeats;
        if (isQuick() || static_cast<double>(compact::reroutingWork(entries[0].drawing)) > budget) {
            crew_.advance(share_ * 0.15);
            return;
        }
        for (int heat = 0; heat < shakingHeats; ++heat) {
            if (heat > 0)
                entries.assign(2, Entry(entries[0]));
            improve(entries, 2, 0.15 / shakingHeats, [&](Entry& entry, int rank) {
                planarize::Random random(2 * heat + rank);
                std::int64_t work = 0;
                for (int round = 0; round * shakingHeats < lines && static_cast<double>(work) < budget; ++round)
                    keepIfBetter(entry, compact::shaken(entry.drawing, random, work, checkIn_));
                if (heat + 1 == shakingHeats)
                    straighten(entry);
            });
        }
    }

    /// The attempts with about the fewest crossings, the best first.
    std::vector<Planarizer::Attempt> findTopologies() {
        const double lines = static_cast<double>(graph_.links.size());
        const auto budget = static_cast<std::int64_t>(std::min(workPerLineSquared * lines * lines, mostWork * share_));
        std::vector<Planarizer::Attempt> attempts;
        const auto start = [&](int count, double share) {
            const int first = static_cast<int>(attempts.size());
            attempts.resize(first + count);
            crew_.run(count, share, isLight(),
                      [&](int k) { attempts[first + k] = planarizer_.attempt(firstSeed_ + first + k, budget / 2); });
        };
        start(2, share_ * 0.25);
        const std::int64_t affordable = isQuick() ? 0 : budget / std::max<std::int64_t>(attempts[0].work, 1);
        start(static_cast<int>(std::clamp<std::int64_t>(affordable - 2, 0, mostStarts - 2)), share_ * 0.25);

        std::ranges::stable_sort(attempts, {}, &Planarizer::Attempt::cost);
        const double tolerated = attempts[0].cost * 1.1 + 2;
        std::erase_if(attempts, [&](const Planarizer::Attempt& attempt) { return attempt.cost > tolerated; });
        return attempts;
    }

    /// Fewest for graphs of middle size, which should still feel instant; and for huge ones.
    int entriesFor(const Planarizer::Attempt& attempt) const {
        const auto crossings = std::ranges::count(attempt.draft.kinds, planarize::VertexKind::Crossing);
        const double size = static_cast<double>(graph_.boxes.size() + graph_.links.size() + 3 * crossings);
        const double wanted =
            std::min((graph_.hasAims() ? 4 : 2) * size - 3,
                     isQuick() ? quickEntries : std::clamp(std::max(2000 / size, (size - 120) / 4), 16.0, 48.0));
        return static_cast<int>(std::clamp(mostDrawingWork * share_ / (size * std::sqrt(size)), 1.0, wanted));
    }

    compact::Parts partsWith(double blockAspect) const {
        compact::Parts parts;
        parts.drawing.boxes = blocks_.boxes(blockAspect);
        parts.drawing.wireHalo = (graph_.lineGap + 1) / 2;
        std::map<int, int> nets;
        for (const FlatGraph::Link& link : graph_.links) {
            const int index = static_cast<int>(parts.labels.size());
            const int net = link.line.trunk == none ? index : nets.emplace(link.line.trunk, index).first->second;
            compact::Wire& wire = parts.drawing.wires.emplace_back(compact::Wire{link.ports, net, link.line.upward});
            wire.ports[0].box = link.line.source;
            wire.ports[1].box = link.line.target;
            parts.labels.push_back(link.label);
        }
        return parts;
    }

    /// A line runs straight through its junctions.
    orthogonal::Wishes wishesFor(const planarize::Planarization& plan) const {
        orthogonal::Wishes wishes;
        std::map<int, std::vector<planarize::Dart>> junctions;
        for (const std::vector<planarize::Dart>& path : plan.paths)
            for (const planarize::Dart dart : {path.front(), planarize::twin(path.back())})
                if (graph_.boxes[plan.graph.tail(dart)].size == Spot{})
                    junctions[plan.graph.tail(dart)].push_back(dart);
        for (const auto& [vertex, darts] : junctions) {
            wishes.points.insert(vertex);
            wishes.angles.push_back({plan.graph.next(darts[0]) == darts[1] ? darts[0] : darts[1], 1, 2});
        }
        return wishes;
    }

    Entry draw(const Planarizer::Attempt& attempt, int seed) const {
        planarize::Random random(seed);
        constexpr std::array aspects{1.5, 3.0, 6.0};
        Entry entry{.blockAspect = aspects[seed == 0 ? 1 : random.below(aspects.size())]};
        const compact::Parts parts = partsWith(entry.blockAspect);
        const planarize::Planarization plan = planarizer_.finish(attempt, seed);
        orthogonal::Wishes wishes = wishesFor(plan);
        if (seed % 2 == 0)
            std::ranges::copy(snakeWishes(graph_, plan, entry.blockAspect, 2 * random.below(2) - 1),
                              std::back_inserter(wishes.angles));
        const orthogonal::Shape shape =
            findShape(plan, wishes, {.seed = seed, .rounds = plan.graph.vertexSlots() > largePlanarization ? 2 : 8});
        entry.drawing = compact::draft(plan, shape, parts, seed, checkIn_);
        entry.cost = costOf(graph_, entry.drawing);
        return entry;
    }

    FlatDrawing flattened(const compact::Drawing& drawing) const {
        const compact::Figures figures = measure(drawing);
        const auto shifted = [&](Spot spot) { return Spot{spot[0] - figures.low[0], spot[1] - figures.low[1]}; };
        FlatDrawing flat{shifted(figures.high)};
        for (std::size_t box = 0; box < graph_.boxes.size(); ++box)
            flat.boxes.push_back({shifted(drawing.boxes[box].low), shifted(drawing.boxes[box].high)});
        for (int link = 0; link < std::ssize(graph_.links); ++link) {
            std::vector<Spot>& route = flat.routes.emplace_back(drawing.routeOf(link));
            const compact::Wire& wire = drawing.wires[link];
            flat.labelCorners.push_back(wire.onward != none ? shifted(drawing.boxes[wire.ports[1].box].low) : Spot{});
            std::ranges::transform(route, route.begin(), shifted);
        }
        return flat;
    }

    LeafBlocks blocks_;
    const FlatGraph& graph_;
    Crew& crew_;
    double share_;
    int firstSeed_;
    std::function<void()> checkIn_;
    Planarizer planarizer_;
};

} // namespace

FlatDrawing drawConnected(const FlatGraph& graph, Crew& crew, Effort effort) {
    if (graph.links.empty()) {
        crew.advance(effort.share);
        return {graph.boxes[0].size, {{Spot{}, graph.boxes[0].size}}};
    }
    FlatDrawing drawing = Contest(graph, crew, effort).run();
    if (!graph.hasAims() &&
        (effort.variant > 0 ? planarize::Random(effort.variant).below(2) == 0 : readsBackward(graph, drawing)))
        drawing.mirror(graph);
    return drawing;
}

} // namespace inlay::automatic
