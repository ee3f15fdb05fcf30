#include "layout/automatic/planar_drafts.h"

#include "compact/compaction.h"
#include "layout/automatic/chain_wrapping.h"
#include "layout/automatic/criteria.h"
#include "orthogonal/upward.h"
#include "planarize/planarizer.h"
#include "solvers/disjoint_sets.h"

namespace inlay::automatic {
namespace {

using planarize::Planarizer;

/// The planarizer's work, of which it does about 100 million a second.
constexpr double workPerLineSquared = 300;
constexpr double mostWork = 3e8;
constexpr int mostStarts = 16;
/// Drawing a planarization takes about a microsecond for each unit of its size to the power of 1.5.
constexpr double mostDrawingWork = 1e6;
constexpr int largePlanarization = 2000;
/// Of so many drafts, one has its rows split.
constexpr std::size_t draftsPerFinalist = 4;

/// A graph in which one box stands in for each row.
struct Contracted {
    explicit Contracted(const CompoundGraph& whole) : numbers(whole.boxes.size()) {
        for (const compact::BoxRow& row : whole.rows)
            for (std::size_t k = 1; k < row.boxes.size(); ++k)
                numbers[row.boxes[k]] = none;
        int count = 0;
        for (int& number : numbers)
            number = number == none ? none : count++;
        graph = whole.subgraph(numbers, keptLinks);
        for (const compact::BoxRow& row : whole.rows) {
            GridPoint& size = graph.boxes[numbers[row.boxes[0]]].size;
            for (std::size_t k = 1; k < row.boxes.size(); ++k) {
                const compact::NodeBox& box = whole.boxes[row.boxes[k]];
                size[row.axis] += 2 * box.halo + box.size[row.axis];
                size[1 - row.axis] = std::max(size[1 - row.axis], box.size[1 - row.axis]);
            }
        }
    }

    /// The whole graph's parts, in the places that a drawing of this one gives them. Lines have their ways, but those
    /// at a row and those on a wrong side.
    compact::Parts split(const CompoundGraph& whole, const compact::Drawing& drawing) const {
        compact::Parts parts = whole.parts();
        std::vector<compact::NodeBox>& boxes = parts.drawing.boxes;
        for (std::size_t box = 0; box < boxes.size(); ++box) {
            if (numbers[box] != none) {
                boxes[box].low = drawing.boxes[numbers[box]].low;
                boxes[box].high = drawing.boxes[numbers[box]].high;
            }
        }
        std::vector<bool> isInRow(boxes.size());
        for (const compact::BoxRow& row : whole.rows) {
            GridPoint low = boxes[row.boxes[0]].low;
            GridPoint high = boxes[row.boxes[0]].high;
            for (const int box : row.boxes) {
                high[row.axis] = low[row.axis] + boxes[box].size[row.axis];
                boxes[box].low = low;
                boxes[box].high = high;
                low[row.axis] = high[row.axis] + 2 * boxes[box].halo;
                isInRow[box] = true;
            }
        }
        for (int link = 0; link < std::ssize(keptLinks); ++link) {
            compact::Wire& wire = parts.drawing.wires[keptLinks[link]];
            wire.points = drawing.routeOf(link);
            const auto isAmiss = [&](int end) {
                const auto [tip, next] = wire.lastSegment(end);
                const BoxSide side{compact::axisOf(tip, next), tip < next ? 1 : 0};
                return isInRow[wire.ports[end].box] || side != wire.ports[end].side.value_or(side);
            };
            if (isAmiss(0) || isAmiss(1) || wire.ports[0].box == wire.ports[1].box)
                wire.points.clear();
        }
        return parts;
    }

    /// For each of the whole graph's boxes.
    std::vector<int> numbers;
    std::vector<int> keptLinks;
    CompoundGraph graph;
};

std::optional<BoxSide> flowOf(const CompoundGraph& graph) {
    const auto found = std::ranges::find(graph.relations, BoxRelation::Kind::Onward, &BoxRelation::kind);
    return found == graph.relations.end() ? std::nullopt : std::optional(found->way);
}

class PlanarDrafter {
public:
    PlanarDrafter(const ShapedGraph& shaped, bool followFlow, ThreadPool& pool, PlanarEffort effort)
        : shaped_(shaped), followsFlow_(followFlow), graph_(contractedFor(1)), flow_(flowOf(shaped(1))), pool_(pool),
          effort_(effort), checkIn_([&pool] { pool.checkIn(); }), planarizer_(graph_.topology(), checkIn_) {}

    std::vector<Candidate> run() {
        const std::vector<Planarizer::Attempt> attempts = findTopologies();
        std::vector<Candidate> drafts(draftsFor(attempts[0]));
        pool_.run(static_cast<int>(drafts.size()), effort_.progress * 0.3, isLight(),
                  [&](int seed) { drafts[seed] = draw(attempts[seed % attempts.size()], seed); });
        const CompoundGraph whole = shaped_(1);
        const auto hasSide = [](const CompoundGraph::Link& link) { return link.ports[0].side || link.ports[1].side; };
        if (whole.rows.empty() && whole.relations.empty() && std::ranges::none_of(whole.links, hasSide)) {
            pool_.advance(effort_.progress * 0.1);
            return drafts;
        }
        std::ranges::stable_sort(drafts, {}, &Candidate::cost);
        drafts.resize(std::min(drafts.size(), 1 + drafts.size() / draftsPerFinalist));
        pool_.run(static_cast<int>(drafts.size()), effort_.progress * 0.1, isLight(),
                  [&](int rank) { complete(drafts[rank]); });
        std::erase_if(drafts, [](const Candidate& draft) { return draft.drawing.boxes.empty(); });
        return drafts;
    }

private:
    bool isLight() const { return graph_.links.size() < 12; }

    CompoundGraph contractedFor(double blockAspect) const {
        CompoundGraph graph = Contracted(shaped_(blockAspect)).graph;
        for (CompoundGraph::Link& link : graph.links)
            link.line.upward = link.line.upward || (followsFlow_ && link.onward);
        return graph;
    }

    /// The attempts with about the fewest crossings, the best first.
    std::vector<Planarizer::Attempt> findTopologies() {
        const double lines = static_cast<double>(graph_.links.size());
        const auto budget = static_cast<std::int64_t>(
            effort_.breadth * std::min(workPerLineSquared * lines * lines, mostWork * effort_.share));
        std::vector<Planarizer::Attempt> attempts;
        const auto start = [&](int count) {
            const int first = static_cast<int>(attempts.size());
            attempts.resize(first + count);
            pool_.run(count, effort_.progress * 0.3, isLight(),
                      [&](int k) { attempts[first + k] = planarizer_.attempt(first + k, budget / 2); });
        };
        start(2);
        const std::int64_t affordable = std::min(budget / std::max<std::int64_t>(attempts[0].work, 1),
                                                 static_cast<std::int64_t>(mostStarts * effort_.breadth));
        start(std::max(0, static_cast<int>(affordable) - 2));

        std::ranges::stable_sort(attempts, {}, &Planarizer::Attempt::cost);
        const double tolerated = attempts[0].cost * 1.1 + 2;
        std::erase_if(attempts, [&](const Planarizer::Attempt& attempt) { return attempt.cost > tolerated; });
        return attempts;
    }

    /// Fewest for graphs of middle size, which should still feel instant; and for huge ones.
    int draftsFor(const Planarizer::Attempt& attempt) const {
        const auto crossings = std::ranges::count(attempt.embedding.kinds, planarize::VertexKind::Crossing);
        const double size = static_cast<double>(graph_.boxes.size() + graph_.links.size() + 3 * crossings);
        const double wanted = std::min(2 * size - 3, std::clamp(std::max(2000 / size, (size - 120) / 4), 16.0, 48.0));
        return static_cast<int>(std::max(
            1.0, effort_.breadth * std::min(mostDrawingWork * effort_.share / (size * std::sqrt(size)), wanted)));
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
        Candidate candidate{.blockAspect = blockAspectFor(seed)};
        const CompoundGraph graph = contractedFor(candidate.blockAspect);
        compact::Parts parts = graph.parts();
        parts.drawing.relations.clear();
        const BoxSide way = flow_.value_or(BoxSide{1, 1});
        const bool isSideways = followsFlow_ && way.axis == 0;
        if (isSideways) {
            transpose(parts.drawing);
            for (std::optional<compact::NodeBox>& label : parts.labels)
                if (label)
                    label = {{label->size[1], label->size[0]}, label->halo, GridPoint{0, label->size[0]}};
        }
        const planarize::Planarization plan = planarizer_.finish(attempt, seed);
        orthogonal::ShapeConstraints constraints = constraintsFor(plan);
        if (seed % 2 == 0)
            std::ranges::copy(
                chainWrapping(graph, plan, candidate.blockAspect * graph.page.best / PageShape{}.best, seed % 4 - 1),
                std::back_inserter(constraints.angles));
        const orthogonal::Shape shape = findShape(
            plan, constraints, {.seed = seed, .rounds = plan.graph.vertexSlots() > largePlanarization ? 2 : 8});
        compact::Drawing& drawing = candidate.drawing = compact::draft(plan, shape, parts, seed, checkIn_);
        if (isSideways)
            transpose(drawing);
        drawing.relations = graph.relations;
        orient(graph, drawing, way);
        candidate.cost = costOf(graph, drawing);
        return candidate;
    }

    /// Mirrors a draft so that it reads the flow's way, and from the left or the top.
    void orient(const CompoundGraph& graph, compact::Drawing& drawing, BoxSide way) const {
        const bool rises = std::ranges::any_of(
            graph.links, [](const CompoundGraph::Link& link) { return link.line.upward && !link.onward; });
        int forward = 0;
        for (const BoxRelation& relation : graph.relations) {
            const int step = drawing.boxes[relation.second].low[way.axis] - drawing.boxes[relation.first].low[way.axis];
            forward += relation.way == way && step != 0 ? ((step > 0) == (way.end == 1) ? 1 : -1) : 0;
        }
        for (const CompoundGraph::Link& link : graph.links)
            if (const int step = drawing.boxes[link.line.target].low[1] - drawing.boxes[link.line.source].low[1];
                link.leans && graph.relations.empty() && step != 0)
                forward += step > 0 ? 1 : -1;
        if (forward < 0 && !(rises && way.axis == 1))
            reflect(drawing, way.axis);
        if (const int across = 1 - way.axis; !(rises && across == 1) && readsBackward(graph, drawing, across))
            reflect(drawing, across);
        // A leaf block is not mirrored with the rest.
        for (std::size_t box = 0; box < graph.boxes.size(); ++box)
            drawing.boxes[box].pin = graph.boxes[box].pin;
    }

    /// Leaves it without boxes if that fails.
    void complete(Candidate& draft) const {
        const CompoundGraph whole = shaped_(draft.blockAspect);
        const compact::Prices prices{static_cast<int>(weights::compaction.bends),
                                     static_cast<int>(weights::compaction.crossings)};
        draft.drawing =
            completed(Contracted(whole).split(whole, draft.drawing), prices, checkIn_).value_or(compact::Drawing{});
        draft.cost = draft.drawing.boxes.empty() ? 0 : costOf(whole, draft.drawing);
    }

    const ShapedGraph& shaped_;
    bool followsFlow_;
    CompoundGraph graph_;
    std::optional<BoxSide> flow_;
    ThreadPool& pool_;
    PlanarEffort effort_;
    std::function<void()> checkIn_;
    Planarizer planarizer_;
};

} // namespace

double blockAspectFor(int seed) {
    constexpr std::array aspects{1.5, 3.0, 6.0};
    return aspects[seed == 0 ? 1 : planarize::Random(seed).below(aspects.size())];
}

bool isFlatAndConnected(const CompoundGraph& graph) {
    const CompoundGraph contracted = Contracted(graph).graph;
    DisjointSets sets(static_cast<int>(contracted.boxes.size()));
    std::size_t parts = contracted.boxes.size();
    for (const CompoundGraph::Link& link : contracted.links)
        parts -= sets.unite(link.line.source, link.line.target) ? 1 : 0;
    return parts == 1 && !contracted.links.empty() &&
           std::ranges::none_of(graph.boxes, [](const compact::NodeBox& box) { return box.enclosure.has_value(); });
}

std::vector<Candidate> planarDrafts(const ShapedGraph& shaped, bool followFlow, ThreadPool& pool, PlanarEffort effort) {
    return PlanarDrafter(shaped, followFlow, pool, effort).run();
}

} // namespace inlay::automatic
