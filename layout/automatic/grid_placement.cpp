#include "layout/automatic/grid_placement.h"

#include "layout/automatic/annealing.h"
#include "layout/automatic/block_tree.h"

#include <numeric>

namespace inlay::automatic {
namespace {

struct Round {
    double heat = 0;
    /// Of the work.
    double share = 0;
};
constexpr std::array nestedRounds{Round{1, 0.25}, Round{0.6, 0.35}, Round{0.3, 0.25}, Round{0.1, 0.15}};
/// Few blocks settle in few moves, however much work there is to spend.
constexpr int movesPerBlockSquared = 30;

class GridPlacer {
public:
    GridPlacer(const CompoundGraph& graph, int seed, const std::function<void()>& checkIn)
        : graph_(graph), tree_(graph), random_(seed), checkIn_(checkIn), linksAt_(tree_.blocks.size()),
          relationsAt_(tree_.blocks.size()), numbers_(tree_.blocks.size(), none) {
        for (int index = 0; index < std::ssize(graph.links); ++index)
            enlist(graph.links[index].line.source, graph.links[index].line.target, index, linksAt_);
        for (int index = 0; index < std::ssize(graph.relations); ++index)
            enlist(graph.relations[index].first, graph.relations[index].second, index, relationsAt_);
    }

    compact::Parts run(std::int64_t work) {
        const std::vector<int> order = tree_.bottomUp();
        double total = 0;
        int levels = 0;
        for (const int block : order) {
            total += weightOf(block);
            levels += weightOf(block) > 0 ? 1 : 0;
        }
        const auto rounds =
            levels > 1 ? std::vector(nestedRounds.begin(), nestedRounds.end()) : std::vector{Round{1, 1}};
        for (const Round& round : rounds) {
            for (const int block : order) {
                if (tree_.blocks[block].row != nullptr)
                    tree_.lineUp(block, knowsOutside_);
                else if (!tree_.blocks[block].children.empty())
                    arrange(block, round.heat,
                            static_cast<double>(work) * round.share * weightOf(block) / std::max(total, 1.0));
            }
            knowsOutside_ = true;
        }
        tree_.stretchRows();
        compact::Parts parts = graph_.parts();
        tree_.place(parts.drawing.boxes);
        for (int index = 0; index < std::ssize(parts.drawing.wires); ++index) {
            compact::Wire& wire = parts.drawing.wires[index];
            const auto& boxes = parts.drawing.boxes;
            if (wire.upward && boxes[wire.ports[0].box].low[1] <= boxes[wire.ports[1].box].high[1]) {
                wire.upward = false;
                wire.net = static_cast<int>(parts.labels.size()) + index;
            }
        }
        return parts;
    }

private:
    /// Notes something between two boxes at each block whose children's places matter to it.
    void enlist(int first, int second, int index, std::vector<std::vector<int>>& lists) const {
        for (const auto& [from, other] : {std::pair(first, second), std::pair(second, first)}) {
            for (int block = from; block != tree_.root() && first != second; block = tree_.blocks[block].parent) {
                const int parent = tree_.blocks[block].parent;
                if (block == other || tree_.childHolding(other, parent) == block)
                    break;
                if (lists[parent].empty() || lists[parent].back() != index)
                    lists[parent].push_back(index);
            }
        }
    }

    double weightOf(int block) const {
        const BlockTree::Block& node = tree_.blocks[block];
        const auto count = static_cast<double>(node.children.size());
        return node.row != nullptr || count < 2
                   ? 0
                   : (count + static_cast<double>(linksAt_[block].size())) * std::sqrt(count);
    }

    /// How many upward lines and onward arrows lie in a chain above each child.
    std::vector<int> ranks(int block) const {
        std::vector<std::pair<int, int>> above;
        const auto add = [&](int upper, int lower) {
            upper = tree_.childHolding(upper, block);
            lower = tree_.childHolding(lower, block);
            if (upper != none && lower != none)
                above.emplace_back(numbers_[upper], numbers_[lower]);
        };
        for (const int index : linksAt_[block])
            if (const planarize::Line& line = graph_.links[index].line; line.upward)
                add(line.target, line.source);
        for (const int index : relationsAt_[block])
            if (const BoxRelation& relation = graph_.relations[index];
                relation.kind == BoxRelation::Kind::Onward && relation.way == BoxSide{1, 1})
                add(relation.first, relation.second);
        constexpr int mostPasses = 30;
        std::vector<int> found(tree_.blocks[block].children.size());
        for (int pass = 0; pass < mostPasses; ++pass)
            for (const auto& [upper, lower] : above)
                found[lower] = std::max(found[lower], found[upper] + 1);
        return found;
    }

    /// A first arrangement, in rows and in the order of rank.
    void shelve(int block) {
        const std::vector<int>& children = tree_.blocks[block].children;
        const std::vector<int> rank = ranks(block);
        std::vector<int> order = random_.order(children.size());
        std::ranges::stable_sort(order, {}, [&](int child) { return rank[child]; });
        double cells = 0;
        for (const int child : children)
            cells += tree_.blocks[child].rect.extent(0) * tree_.blocks[child].rect.extent(1);
        const double width = std::sqrt(cells * pageOf(block).best * tree_.pitch[1] / tree_.pitch[0]);
        GridPoint corner{};
        int bottom = 0;
        for (const int index : order) {
            CellRect& rect = tree_.blocks[children[index]].rect;
            if (corner[0] > 0 && corner[0] + rect.extent(0) / 2.0 > width)
                corner = {0, bottom};
            rect = rect.moved({corner[0] - rect.low[0], corner[1] - rect.low[1]});
            corner[0] = rect.high[0];
            bottom = std::max(bottom, rect.high[1]);
        }
    }

    PageShape pageOf(int block) const { return block == tree_.root() ? graph_.page : PageShape{.weight = 0.3}; }

    /// The place of a box outside a block, on a grid whose corner is at `origin` in that block. What is beyond one of
    /// the block's sides is beyond the grid too.
    CellRect outsideEnd(int box, int block, const Floorplan& plan, GridPoint origin) const {
        const CellRect own = tree_.rectIn(block, tree_.root());
        const CellRect other = tree_.rectIn(box, tree_.root());
        CellRect end = other.moved({-own.low[0] - origin[0], -own.low[1] - origin[1]});
        for (const int axis : {0, 1}) {
            if (other.high[axis] <= own.low[axis] || other.low[axis] >= own.high[axis]) {
                end.low[axis] = other.high[axis] <= own.low[axis] ? -1 : plan.cells[axis];
                end.high[axis] = end.low[axis] + 1;
            }
        }
        return end;
    }

    /// Returns the number of the child that holds a box, or `none`.
    int locate(int box, int block, const Floorplan& plan, GridPoint origin, CellRect& end) const {
        const int child = tree_.childHolding(box, block);
        end = child != none ? tree_.rectIn(box, child) : outsideEnd(box, block, plan, origin);
        return child != none ? numbers_[child] : none;
    }

    Floorplan::Spanning<Bundle> bundleOf(const CompoundGraph::Link& link, int block, const Floorplan& plan,
                                         GridPoint origin) const {
        Floorplan::Spanning<Bundle> found{
            {.count = link.lines, .upward = link.line.upward, .trunk = link.line.trunk, .leans = link.leans}};
        auto& [bundle, ends] = found;
        const std::array boxes{link.line.source, link.line.target};
        for (const int end : {0, 1}) {
            bundle.blocks[end] = locate(boxes[end], block, plan, origin, ends[end]);
            bundle.axes[end] = link.ports[end].side.value_or(BoxSide{none}).axis;
        }
        if (link.label)
            bundle.label = {link.label->size[0] + graph_.nodeGap, link.label->size[1] + graph_.nodeGap};
        const int outer = bundle.blocks[0] == none ? 0 : 1;
        if (bundle.blocks[outer] != none || (knowsOutside_ && !link.ports[outer].inner))
            return found;
        if (bundle.upward) {
            const int row = outer == 1 ? -1 : plan.cells[1];
            ends[outer] = {{0, row}, {plan.cells[0], row + 1}};
            return found;
        }
        return {{.blocks = {bundle.blocks[1 - outer], none}, .leaves = true}, {ends[1 - outer], ends[1 - outer]}};
    }

    void addBundles(int block, Floorplan& plan, GridPoint origin) const {
        std::map<int, int> trunks;
        std::map<std::array<int, 3>, std::size_t> parallel;
        std::array<GridPoint, 2> leaving{};
        for (const int index : linksAt_[block]) {
            const CompoundGraph::Link& link = graph_.links[index];
            const auto [low, high] = std::minmax(link.line.source, link.line.target);
            const auto [known, isNew] =
                parallel.emplace(std::array{low, high, link.line.upward ? index : none}, plan.bundles.size());
            if (!isNew) {
                ++plan.bundles[known->second].subject.count;
                continue;
            }
            auto& [bundle, ends] = plan.bundles.emplace_back(bundleOf(link, block, plan, origin));
            const bool isOnKnownTrunk = trunks.contains(bundle.trunk);
            if (bundle.trunk != none)
                bundle.trunk = trunks.emplace(bundle.trunk, trunks.size()).first->second;
            for (const int end : {0, 1}) {
                for (const int axis : {0, 1}) {
                    if (bundle.blocks[end] == none && !bundle.leaves && !isOnKnownTrunk) {
                        leaving[0][axis] += ends[end].high[axis] <= 0 ? 1 : 0;
                        leaving[1][axis] += ends[end].low[axis] >= plan.cells[axis] ? 1 : 0;
                    }
                }
            }
        }
        plan.trunks = static_cast<int>(trunks.size());
        // Reaching out toward both sides shortens no line, since the neighbours must give way.
        for (const int axis : {0, 1})
            plan.extentCost[axis] = (leaving[0][axis] + leaving[1][axis]) * plan.pitch[axis] / 2;
    }

    void addRelations(int block, Floorplan& plan, GridPoint origin) const {
        const auto add = [&](BoxRelation relation) {
            std::array<CellRect, 2> ends;
            relation.first = locate(relation.first, block, plan, origin, ends[0]);
            relation.second = locate(relation.second, block, plan, origin, ends[1]);
            if (knowsOutside_ || (relation.first != none && relation.second != none))
                plan.relations.push_back({relation, ends});
        };
        for (const int index : relationsAt_[block])
            add(graph_.relations[index]);
        // A line that must leave a side is shortest if its other end lies that way.
        for (const int index : linksAt_[block]) {
            const CompoundGraph::Link& link = graph_.links[index];
            for (const int end : {0, 1}) {
                const int own = end == 0 ? link.line.source : link.line.target;
                if (const auto side = link.ports[end].side; side && (link.onward || graph_.boxes[own].straddles))
                    add({link.onward && !graph_.boxes[own].straddles ? BoxRelation::Kind::Beyond
                                                                     : BoxRelation::Kind::Onward,
                         own, link.line.source + link.line.target - own, *side});
            }
        }
        const auto sideOf = [&](int child) {
            return child < std::ssize(graph_.boxes) ? graph_.boxes[child].straddles : std::nullopt;
        };
        for (const int child : tree_.blocks[block].children)
            if (const std::optional<BoxSide> side = sideOf(child))
                for (const int other : tree_.blocks[block].children)
                    if (!sideOf(other))
                        add({BoxRelation::Kind::Beyond, other, child, *side});
    }

    void arrange(int block, double heat, double work) {
        const std::vector<int>& children = tree_.blocks[block].children;
        const int count = static_cast<int>(children.size());
        for (int number = 0; number < count; ++number)
            numbers_[children[number]] = number;
        if (!knowsOutside_)
            shelve(block);
        if (count > 1) {
            CellRect all = tree_.blocks[children[0]].rect;
            for (const int child : children)
                all = all.united(tree_.blocks[child].rect);
            Floorplan plan{.pitch = tree_.pitch, .page = pageOf(block)};
            GridPoint origin{};
            for (const int axis : {0, 1}) {
                const int margin =
                    2 + (knowsOutside_ ? all.extent(axis) / 5 : std::max(all.extent(0), all.extent(1)) / 3);
                origin[axis] = all.low[axis] - margin;
                plan.cells[axis] = all.extent(axis) + 2 * margin;
            }
            for (const int child : children) {
                plan.blocks.push_back(tree_.blocks[child].rect.moved({-origin[0], -origin[1]}));
                plan.hollow.push_back(child < std::ssize(graph_.boxes) ? graph_.boxes[child].enclosure.has_value()
                                                                       : tree_.blocks[child].row->tiles);
            }
            addBundles(block, plan, origin);
            addRelations(block, plan, origin);
            anneal(plan,
                   {heat, std::int64_t{movesPerBlockSquared} * count * (count + 4), static_cast<std::int64_t>(work)},
                   random_, checkIn_);
            for (int number = 0; number < count; ++number)
                tree_.blocks[children[number]].rect = plan.blocks[number].moved(origin);
        }
        tree_.wrap(block, knowsOutside_);
    }

    const CompoundGraph& graph_;
    BlockTree tree_;
    planarize::Random random_;
    const std::function<void()>& checkIn_;
    /// For each block, what has an end in one of its children, and the other in none or another.
    std::vector<std::vector<int>> linksAt_;
    std::vector<std::vector<int>> relationsAt_;
    /// Each block's place among its siblings.
    std::vector<int> numbers_;
    bool knowsOutside_ = false;
};

} // namespace

compact::Parts placedOnGrid(const CompoundGraph& graph, int seed, std::int64_t work,
                            const std::function<void()>& checkIn) {
    return GridPlacer(graph, seed, checkIn).run(work);
}

} // namespace inlay::automatic
