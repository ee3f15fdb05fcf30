#include "layout/placing/block.h"

#include "compact/packing.h"
#include "layout/placing/table.h"

namespace inlay::placing {

namespace {

/// Trials a node: many while the whole diagram stays within the budget.
constexpr int mostEffort = 600;
constexpr int leastEffort = 30;
constexpr int effortBudget = 120'000;

constexpr double regionGap = 16;
/// Regions stand side by side unless their row would be wider than this and far from a page's shape.
constexpr double widestRow = 1800;

/// Left to right and then downward, in their order. Returns each one's place, as high as its shelf.
std::vector<Rect> shelved(const std::vector<Size>& sizes, double width, double gap) {
    std::vector<Rect> places;
    Point next;
    for (std::size_t first = 0; first < sizes.size(); first = places.size()) {
        double height = 0;
        for (std::size_t i = first; i < sizes.size() && (i == first || next.x + sizes[i].w <= width); ++i) {
            places.push_back(Rect::at(next, sizes[i]));
            next.x += sizes[i].w + gap;
            height = std::max(height, sizes[i].h);
        }
        for (std::size_t i = first; i < places.size(); ++i)
            places[i].h = height;
        next = {0, next.y + height + gap};
    }
    return places;
}

Size extentOf(const std::vector<Rect>& places) {
    Rect all;
    for (const Rect& place : places)
        all = all.united(place);
    return all.size();
}

/// On the shelves that fit the smallest page.
std::vector<Rect> packed(const std::vector<Size>& sizes, double gap, bool sideBySide) {
    std::vector<Rect> best = shelved(sizes, maxCoordinate, gap);
    const Size row = extentOf(best);
    if (sideBySide && row.w <= std::max(widestRow, 3 * row.h))
        return best;
    const auto pageWidth = [](Size size) { return std::max(size.w, size.h * compact::pageAspect); };
    for (double width = row.w; width > 50; width *= 0.9)
        if (auto places = shelved(sizes, width, gap); pageWidth(extentOf(places)) < pageWidth(extentOf(best)))
            best = std::move(places);
    return best;
}

} // namespace

BlockPlacer::BlockPlacer(Diagram& diagram, const Adjacencies& adjacencies)
    : diagram_(diagram), adjacencies_(adjacencies),
      effort_(std::clamp(effortBudget / (1 + diagram.nodeSlots()), leastEffort, mostEffort)),
      items_(diagram.nodeSlots(), none), exits_(diagram.nodeSlots()) {}

BlockPlacer::Plan BlockPlacer::plan(const std::vector<NodeIndex>& siblings) {
    std::set<NodeIndex> waiting(siblings.begin(), siblings.end());
    std::vector<NodeIndex> seeds = siblings;
    std::stable_partition(seeds.begin(), seeds.end(),
                          [&](NodeIndex node) { return diagram_.node(node).kind == NodeKind::Initial; });
    Plan groups;
    for (const NodeIndex seed : seeds) {
        if (waiting.erase(seed) == 0)
            continue;
        Group& group = groups.emplace_back(Group{{seed}});
        for (int item = 0; item < std::ssize(group.nodes); ++item) {
            const NodeIndex node = group.nodes[item];
            items_[node] = item;
            for (const Adjacency* adjacency : adjacencies_.at(node))
                if (waiting.erase(adjacency->otherThan(node)) > 0)
                    group.nodes.push_back(adjacency->otherThan(node));
        }
        group.cells = assignCells(problemOf(group.nodes), effort_);
        noteExits(group);
        for (const NodeIndex node : group.nodes)
            items_[node] = none;
    }
    return groups;
}

CellProblem BlockPlacer::problemOf(const std::vector<NodeIndex>& nodes) const {
    CellProblem problem{static_cast<int>(nodes.size())};
    for (const NodeIndex node : nodes) {
        const bool starts = diagram_.node(node).kind == NodeKind::Initial;
        for (const Adjacency* adjacency : adjacencies_.at(node)) {
            const double weight = starts ? 2 : std::sqrt(adjacency->lines.size());
            if (adjacency->from == node && items_[adjacency->to] != none)
                problem.links.push_back({items_[node], items_[adjacency->to], weight, adjacency->rises, starts});
        }
        for (const GridCell toward : exits_[node])
            problem.exits.push_back({items_[node], toward});
    }
    return problem;
}

void BlockPlacer::noteExits(const Group& group) {
    for (const NodeIndex node : group.nodes) {
        for (const Adjacency* adjacency : adjacencies_.at(node)) {
            if (items_[adjacency->otherThan(node)] == none)
                continue;
            const GridCell here = group.cells[items_[node]];
            const GridCell there = group.cells[items_[adjacency->otherThan(node)]];
            const GridCell way{there.column - here.column, there.row - here.row};
            const GridCell toward = std::abs(way.column) > std::abs(way.row) ? GridCell{way.column > 0 ? 1 : -1, 0}
                                                                             : GridCell{0, way.row > 0 ? 1 : -1};
            for (const auto& ends : adjacency->lines)
                for (NodeIndex inner = ends[adjacency->from == node ? 0 : 1]; inner != node;
                     inner = diagram_.node(inner).parent)
                    if (std::find(exits_[inner].begin(), exits_[inner].end(), toward) == exits_[inner].end())
                        exits_[inner].push_back(toward);
        }
    }
}

Size BlockPlacer::place(const Plan& plan, Point corner, bool sideBySide) {
    std::vector<Size> sizes;
    for (const Group& group : plan)
        sizes.push_back(placeInTable(diagram_, adjacencies_, group.nodes, group.cells));
    const std::vector<Rect> places =
        packed(sizes, sideBySide ? regionGap : diagram_.sheet.settings.nodeGap, sideBySide);

    for (std::size_t i = 0; i < plan.size(); ++i) {
        for (const NodeIndex index : plan[i].nodes) {
            Node& node = diagram_.node(index);
            node.placed = snapped(node.placed->moved(corner + places[i].corner()));
            // Regions of one height read as the parts of one state.
            if (sideBySide && plan[i].nodes.size() == 1 && !diagram_.children(index).empty()) {
                node.placed->h = snapped(node.placed->h + places[i].h - sizes[i].h);
                node.size = node.placed->size();
            }
        }
    }
    return extentOf(places);
}

} // namespace inlay::placing
