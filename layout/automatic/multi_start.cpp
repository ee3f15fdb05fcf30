#include "layout/automatic/multi_start.h"

#include "compact/compaction.h"
#include "layout/automatic/chain_wrapping.h"
#include "layout/automatic/criteria.h"
#include "layout/automatic/leaf_blocks.h"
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
constexpr int candidatesPerFinalist = 12;
/// A quick variant draws so many candidates, from seeds of its own.
constexpr int quickCandidates = 6;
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

struct Candidate {
    compact::Drawing drawing;
    double blockAspect = 0;
    double cost = 0;
};

class MultiStart {
public:
    MultiStart(const FlatGraph& whole, ThreadPool& pool, Effort effort)
        : blocks_(whole), graph_(blocks_.reduced()), pool_(pool), share_(effort.share),
          firstSeed_(effort.variant * seedsPerVariant), checkIn_([&pool] { pool.checkIn(); }),
          planarizer_(graph_.topology(), checkIn_) {}

    FlatDrawing run() {
        const std::vector<Planarizer::Attempt> attempts = findTopologies();
        std::vector<Candidate> candidates(candidatesFor(attempts[0]));
        pool_.run(static_cast<int>(candidates.size()), share_ * 0.2, isLight(),
                  [&](int k) { candidates[k] = draw(attempts[k % attempts.size()], firstSeed_ + k); });
        improve(candidates, (candidates.size() + candidatesPerFinalist - 1) / candidatesPerFinalist, 0.1,
                [&](Candidate& candidate, int) { straighten(candidate); });
        shakeBest(candidates);
        improve(candidates, 2, 0.05, [&](Candidate& candidate, int) {
            compact::finish(candidate.drawing, checkIn_);
            candidate.cost = costOf(candidate.drawing);
        });
        return blocks_.expanded(flattened(candidates[0].drawing), candidates[0].blockAspect);
    }

private:
    bool isLight() const { return graph_.links.size() < 12; }
    bool isQuick() const { return firstSeed_ > 0; }
    double costOf(const compact::Drawing& drawing) const {
        return inlay::costOf(criteriaOf(graph_, drawing), weights::siblings, static_cast<double>(graph_.links.size()));
    }

    /// Keeps the best so many, changes them side by side, and leaves the best first.
    void improve(std::vector<Candidate>& candidates, std::size_t count, double share,
                 const std::function<void(Candidate&, int)>& change) {
        std::ranges::stable_sort(candidates, {}, &Candidate::cost);
        candidates.resize(std::min(candidates.size(), std::max<std::size_t>(count, 2)));
        pool_.run(static_cast<int>(candidates.size()), share_ * share, isLight(),
                  [&](int rank) { change(candidates[rank], rank); });
        std::ranges::stable_sort(candidates, {}, &Candidate::cost);
    }

    void keepIfBetter(Candidate& candidate, std::optional<compact::Drawing> other) const {
        if (!other)
            return;
        if (const double cost = costOf(*other); cost < candidate.cost)
            candidate = {std::move(*other), candidate.blockAspect, cost};
    }

    void straighten(Candidate& candidate) const {
        if (static_cast<double>(compact::reroutingWork(candidate.drawing)) < mostStraighteningWork)
            keepIfBetter(candidate, compact::straightened(candidate.drawing, checkIn_));
    }

    void shakeBest(std::vector<Candidate>& candidates) {
        const int lines = static_cast<int>(graph_.links.size());
        const auto upward =
            std::ranges::count_if(graph_.links, [](const FlatGraph::Link& link) { return link.line.upward; });
        const double budget =
            std::min(leastShakingWork + shakingWorkPerLineAndUpwardLine * lines * static_cast<double>(upward),
                     mostShakingWork * share_) /
            shakingHeats;
        if (isQuick() || static_cast<double>(compact::reroutingWork(candidates[0].drawing)) > budget) {
            pool_.advance(share_ * 0.15);
            return;
        }
        for (int heat = 0; heat < shakingHeats; ++heat) {
            if (heat > 0)
                candidates.assign(2, Candidate(candidates[0]));
            improve(candidates, 2, 0.15 / shakingHeats, [&](Candidate& candidate, int rank) {
                planarize::Random random(2 * heat + rank);
                std::int64_t work = 0;
                for (int round = 0; round * shakingHeats < lines && static_cast<double>(work) < budget; ++round)
                    keepIfBetter(candidate, compact::shaken(candidate.drawing, random, work, checkIn_));
                if (heat + 1 == shakingHeats)
                    straighten(candidate);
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
            pool_.run(count, share, isLight(),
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
    int candidatesFor(const Planarizer::Attempt& attempt) const {
        const auto crossings = std::ranges::count(attempt.embedding.kinds, planarize::VertexKind::Crossing);
        const double size = static_cast<double>(graph_.boxes.size() + graph_.links.size() + 3 * crossings);
        const double wanted =
            std::min((graph_.hasAims() ? 4 : 2) * size - 3,
                     isQuick() ? quickCandidates : std::clamp(std::max(2000 / size, (size - 120) / 4), 16.0, 48.0));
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
    orthogonal::ShapeConstraints constraintsFor(const planarize::Planarization& plan) const {
        orthogonal::ShapeConstraints constraints;
        std::map<int, std::vector<planarize::Dart>> junctions;
        for (const std::vector<planarize::Dart>& path : plan.paths)
            for (const planarize::Dart dart : {path.front(), planarize::twin(path.back())})
                if (graph_.boxes[plan.graph.tail(dart)].size == GridPoint{})
                    junctions[plan.graph.tail(dart)].push_back(dart);
        for (const auto& [vertex, darts] : junctions) {
            constraints.points.insert(vertex);
            constraints.angles.push_back({plan.graph.next(darts[0]) == darts[1] ? darts[0] : darts[1], 1, 2});
        }
        return constraints;
    }

    Candidate draw(const Planarizer::Attempt& attempt, int seed) const {
        planarize::Random random(seed);
        constexpr std::array aspects{1.5, 3.0, 6.0};
        Candidate candidate{.blockAspect = aspects[seed == 0 ? 1 : random.below(aspects.size())]};
        const compact::Parts parts = partsWith(candidate.blockAspect);
        const planarize::Planarization plan = planarizer_.finish(attempt, seed);
        orthogonal::ShapeConstraints constraints = constraintsFor(plan);
        if (seed % 2 == 0)
            std::ranges::copy(chainWrapping(graph_, plan, candidate.blockAspect, 2 * random.below(2) - 1),
                              std::back_inserter(constraints.angles));
        const orthogonal::Shape shape = findShape(
            plan, constraints, {.seed = seed, .rounds = plan.graph.vertexSlots() > largePlanarization ? 2 : 8});
        candidate.drawing = compact::draft(plan, shape, parts, seed, checkIn_);
        candidate.cost = costOf(candidate.drawing);
        return candidate;
    }

    FlatDrawing flattened(const compact::Drawing& drawing) const {
        const compact::Measures figures = measure(drawing);
        const auto shifted = [&](GridPoint spot) {
            return GridPoint{spot[0] - figures.low[0], spot[1] - figures.low[1]};
        };
        FlatDrawing flat{shifted(figures.high)};
        for (std::size_t box = 0; box < graph_.boxes.size(); ++box)
            flat.boxes.push_back({shifted(drawing.boxes[box].low), shifted(drawing.boxes[box].high)});
        for (int link = 0; link < std::ssize(graph_.links); ++link) {
            std::vector<GridPoint>& route = flat.routes.emplace_back(drawing.routeOf(link));
            const compact::Wire& wire = drawing.wires[link];
            flat.labelCorners.push_back(wire.onward != none ? shifted(drawing.boxes[wire.ports[1].box].low)
                                                            : GridPoint{});
            std::ranges::transform(route, route.begin(), shifted);
        }
        return flat;
    }

    LeafBlocks blocks_;
    const FlatGraph& graph_;
    ThreadPool& pool_;
    double share_;
    int firstSeed_;
    std::function<void()> checkIn_;
    Planarizer planarizer_;
};

} // namespace

FlatDrawing drawConnected(const FlatGraph& graph, ThreadPool& pool, Effort effort) {
    if (graph.links.empty()) {
        pool.advance(effort.share);
        return {graph.boxes[0].size, {{GridPoint{}, graph.boxes[0].size}}};
    }
    FlatDrawing drawing = MultiStart(graph, pool, effort).run();
    if (!graph.hasAims() &&
        (effort.variant > 0 ? planarize::Random(effort.variant).below(2) == 0 : readsBackward(graph, drawing)))
        drawing.mirror(graph);
    return drawing;
}

} // namespace inlay::automatic
