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
constexpr int entriesPerFinalist = 6;
constexpr int largePlanarization = 2000;

struct Entry {
    compact::Drawing drawing;
    double blockAspect = 0;
    double cost = 0;
};

planarize::MixedGraph topologyOf(const FlatGraph& graph) {
    planarize::MixedGraph mixed{static_cast<int>(graph.boxes.size())};
    for (const FlatGraph::Link& link : graph.links)
        mixed.lines.push_back(link.line);
    return mixed;
}

class Contest {
public:
    Contest(const FlatGraph& whole, Crew& crew, double share)
        : blocks_(whole), graph_(blocks_.reduced()), crew_(crew), share_(share),
          planarizer_(topologyOf(graph_), [&crew] { crew.checkIn(); }) {}

    FlatDrawing run() {
        const std::vector<Planarizer::Attempt> attempts = findTopologies();
        std::vector<Entry> entries(entriesFor(attempts[0]));
        crew_.run(static_cast<int>(entries.size()), share_ * 0.4, isLight(),
                  [&](int seed) { entries[seed] = draw(attempts[seed % attempts.size()], seed); });
        std::ranges::stable_sort(entries, {}, &Entry::cost);
        entries.resize((entries.size() + entriesPerFinalist - 1) / entriesPerFinalist);
        crew_.run(static_cast<int>(entries.size()), share_ * 0.1, isLight(), [&](int rank) {
            compact::finish(entries[rank].drawing, [&] { crew_.checkIn(); });
            entries[rank].cost = costOf(graph_, entries[rank].drawing);
        });
        const Entry& best = *std::ranges::min_element(entries, {}, &Entry::cost);
        return blocks_.expanded(flattened(best.drawing), best.blockAspect);
    }

private:
    bool isLight() const { return graph_.links.size() < 12; }

    /// The attempts with about the fewest crossings, the best first.
    std::vector<Planarizer::Attempt> findTopologies() {
        const double lines = static_cast<double>(graph_.links.size());
        const auto budget = static_cast<std::int64_t>(std::min(workPerLineSquared * lines * lines, mostWork * share_));
        std::vector<Planarizer::Attempt> attempts;
        const auto start = [&](int count, double share) {
            const int first = static_cast<int>(attempts.size());
            attempts.resize(first + count);
            crew_.run(count, share, isLight(),
                      [&](int k) { attempts[first + k] = planarizer_.attempt(first + k, budget / 2); });
        };
        start(2, share_ * 0.25);
        const std::int64_t affordable = budget / std::max<std::int64_t>(attempts[0].work, 1);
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
        const double wanted = std::min((graph_.hasAims() ? 4 : 2) * size - 3,
                                       std::clamp(std::max(2000 / size, (size - 120) / 4), 16.0, 48.0));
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
        entry.drawing = compact::draft(plan, shape, parts, seed, [&] { crew_.checkIn(); });
        entry.cost = costOf(graph_, entry.drawing);
        return entry;
    }

    FlatDrawing flattened(const compact::Drawing& drawing) const {
        const compact::Figures figures = measure(drawing);
        const auto shifted = [&](Spot spot) { return Spot{spot[0] - figures.low[0], spot[1] - figures.low[1]}; };
        FlatDrawing flat{shifted(figures.high)};
        for (std::size_t box = 0; box < graph_.boxes.size(); ++box)
            flat.boxes.push_back({shifted(drawing.boxes[box].low), shifted(drawing.boxes[box].high)});
        std::size_t labels = 0;
        for (std::size_t link = 0; link < graph_.links.size(); ++link) {
            std::vector<Spot>& route = flat.routes.emplace_back(drawing.wires[link].points);
            Spot& corner = flat.labelCorners.emplace_back();
            if (graph_.links[link].label) {
                const std::vector<Spot>& onward = drawing.wires[graph_.links.size() + labels].points;
                route.insert(route.end(), onward.begin(), onward.end());
                corner = shifted(drawing.boxes[graph_.boxes.size() + labels++].low);
            }
            compact::simplify(route);
            std::ranges::transform(route, route.begin(), shifted);
        }
        return flat;
    }

    LeafBlocks blocks_;
    const FlatGraph& graph_;
    Crew& crew_;
    double share_;
    Planarizer planarizer_;
};

} // namespace

FlatDrawing drawConnected(const FlatGraph& graph, Crew& crew, double share) {
    if (graph.links.empty()) {
        crew.run(0, share, true, {});
        return {graph.boxes[0].size, {{Spot{}, graph.boxes[0].size}}};
    }
    FlatDrawing drawing = Contest(graph, crew, share).run();
    if (!graph.hasAims() && readsBackward(graph, drawing))
        drawing.mirror(graph);
    return drawing;
}

} // namespace inlay::automatic
