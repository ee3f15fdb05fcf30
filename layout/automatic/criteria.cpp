#include "layout/automatic/criteria.h"

namespace inlay::automatic {
namespace {

/// A line that is this much longer than the way between the middles of its ends has to be traced with a finger.
constexpr int longDetour = 200;
constexpr std::size_t manyBends = 4;
/// An arrow across a flow that the user chose counts as so many.
constexpr int chosenFlowWeight = 9;
/// And one across a flow that cannot turn.
constexpr int fixedFlowWeight = 4;
/// And one that leads across it toward the left or the top, as so many more.
constexpr int backwardWeight = 2;
/// Two boxes that should be together count as one broken hint at this distance.
constexpr double farApart = 1000;

int gapBetween(const compact::NodeBox& a, const compact::NodeBox& b) {
    int gap = 0;
    for (const int axis : {0, 1})
        gap += std::max({0, a.low[axis] - b.high[axis], b.low[axis] - a.high[axis]});
    return gap;
}

/// Twice its middle.
int middleOf(const compact::NodeBox& box, int axis) {
    return box.low[axis] + box.high[axis];
}

/// The share of nodes that begin a row of their own.
double raggedness(const CompoundGraph& graph, const compact::Drawing& drawing) {
    std::set<int> tops;
    std::set<int> middles;
    int rows = 0;
    for (std::size_t index = 0; index < graph.boxes.size(); ++index) {
        const compact::NodeBox& box = drawing.boxes[index];
        const bool newTop = tops.insert(box.low[1]).second;
        rows += middles.insert(box.low[1] + box.high[1]).second && newTop ? 1 : 0;
    }
    return rows / static_cast<double>(graph.boxes.size());
}

/// How many more heights than one the subtypes on each trunk stand at, in each container.
int steps(const CompoundGraph& graph, const compact::Drawing& drawing) {
    std::map<std::pair<int, int>, std::set<int>> heights;
    for (const CompoundGraph::Link& link : graph.links)
        if (const compact::NodeBox& box = drawing.boxes[link.line.source]; link.line.trunk != none)
            heights[{link.line.trunk, box.parent}].insert(box.low[1]);
    int sum = 0;
    for (const auto& [trunk, tops] : heights)
        sum += static_cast<int>(tops.size()) - 1;
    return sum;
}

/// In a plain tree, people expect each generation in one row. Each further row counts as two steps.
int stepsInGenerations(const CompoundGraph& graph, const compact::Drawing& drawing) {
    std::vector<int> supertypes(graph.boxes.size(), none);
    for (const CompoundGraph::Link& link : graph.links)
        if (!link.line.upward || std::exchange(supertypes[link.line.source], link.line.target) != none)
            return 0;
    std::set<std::array<int, 3>> rows;
    std::set<std::array<int, 2>> generations;
    for (const CompoundGraph::Link& link : graph.links) {
        int depth = 0;
        for (int box = link.line.target; box != none; box = supertypes[box])
            ++depth;
        const compact::NodeBox& box = drawing.boxes[link.line.source];
        generations.insert({box.parent, depth});
        rows.insert({box.parent, depth, box.low[1]});
    }
    return 2 * static_cast<int>(rows.size() - generations.size());
}

int unaligned(const CompoundGraph& graph, const compact::Drawing& drawing) {
    const std::vector<compact::NodeBox>& boxes = drawing.boxes;
    std::vector<bool> isInLine(graph.boxes.size());
    for (const CompoundGraph::Link& link : graph.links) {
        const auto [a, b] = std::pair(link.line.source, link.line.target);
        for (const int axis : {0, 1})
            if (a != b && boxes[a].parent == boxes[b].parent &&
                std::abs(middleOf(boxes[a], axis) - middleOf(boxes[b], axis)) <= 2)
                isInLine[a] = isInLine[b] = true;
    }
    std::map<std::pair<int, int>, int> firstAt;
    for (int index = 0; index < std::ssize(graph.boxes); ++index)
        if (const auto [first, isNew] = firstAt.emplace(std::pair(boxes[index].parent, boxes[index].low[1]), index);
            !isNew)
            isInLine[index] = isInLine[first->second] = true;
    return static_cast<int>(std::ranges::count(isInLine, false));
}

void addLines(const CompoundGraph& graph, const compact::Drawing& drawing, Criteria& criteria) {
    for (int index = 0; index < std::ssize(graph.links); ++index) {
        const planarize::Line& line = graph.links[index].line;
        if (drawing.boxes[line.source].isVoid() || drawing.boxes[line.target].isVoid())
            continue;
        const std::vector<GridPoint> route = drawing.routeOf(index);
        int extra = 0;
        for (std::size_t k = 1; k < route.size(); ++k)
            extra += compact::distance(route[k - 1], route[k]);
        for (const int axis : {0, 1})
            extra -=
                std::abs(middleOf(drawing.boxes[line.source], axis) - middleOf(drawing.boxes[line.target], axis)) / 2;
        criteria.detours += extra > longDetour && line.source != line.target ? std::sqrt(1.0 * extra / longDetour) : 0;
        // The leaves of a block bend twice on the way to their trunk.
        const int lines = graph.links[index].lines;
        criteria.winding += route.size() + (lines > 1 ? 2 : 0) >= manyBends + 2 ? lines : 0;
        criteria.falling += line.upward && !drawing.wires[index].upward ? lines : 0;
        const bool climbs = drawing.boxes[line.target].high[1] <= drawing.boxes[line.source].low[1];
        criteria.inverted += graph.links[index].leans && climbs ? 1 : 0;
        criteria.unrouted += route.empty() ? 1 : 0;
    }
}

void addRelations(const CompoundGraph& graph, const compact::Drawing& drawing, Criteria& criteria) {
    using enum BoxRelation::Kind;
    // For each box, the siblings that it should not lie behind or beyond, and how many of those it does.
    std::map<std::pair<int, int>, std::pair<int, int>> terminals;
    for (const BoxRelation& relation : drawing.relations) {
        const int axis = relation.way.axis;
        const compact::NodeBox& before = drawing.boxes[relation.way.end == 1 ? relation.first : relation.second];
        const compact::NodeBox& after = drawing.boxes[relation.way.end == 1 ? relation.second : relation.first];
        if (before.isVoid() || after.isVoid())
            continue;
        const bool isBehind = after.high[axis] <= before.low[axis];
        const bool isBeyond = before.high[axis] <= after.low[axis];
        const bool leadsBack =
            drawing.boxes[relation.second].high[1 - axis] <= drawing.boxes[relation.first].low[1 - axis];
        if (relation.kind == Onward && isBehind)
            ++criteria.against;
        else if (relation.kind == Onward && !isBeyond)
            criteria.beside += (relation.isChosen                   ? chosenFlowWeight
                                : graph.roles[relation.first].turns ? 1
                                                                    : fixedFlowWeight) +
                               (leadsBack ? backwardWeight : 0);
        if (relation.kind == Near)
            criteria.brokenHints += std::max(0, gapBetween(before, after) - graph.nodeGap) / farApart;
        if ((relation.kind == Beyond && !isBeyond) ||
            (relation.kind == Level && std::abs(middleOf(before, axis) - middleOf(after, axis)) > 2))
            ++criteria.brokenHints;
        if (relation.kind != Terminal)
            continue;
        for (const std::pair<int, int>& key : {std::pair(relation.first, 0), std::pair(relation.second, 1)}) {
            ++terminals[key].first;
            terminals[key].second += isBehind ? 1 : 0;
        }
    }
    for (const auto& [key, counts] : terminals)
        if (const auto [all, wrong] = counts; drawing.boxes[key.first].pointed)
            criteria.buried += 4 * wrong > all + 1 ? 1 : wrong / (all + 1.0);
    // A row comes apart where its lines leave no other way.
    for (const compact::BoxRow& row : drawing.rows)
        for (const int box : row.boxes)
            criteria.steps += row.axis == 0 && drawing.boxes[box].low[1] != drawing.boxes[row.boxes[0]].low[1] ? 2 : 0;
}

void addChanges(const CompoundGraph& graph, const compact::Drawing& drawing, Criteria& criteria) {
    constexpr int slack = 2 * compact::Home::orderSlack;
    std::map<int, std::vector<const compact::NodeBox*>> families;
    for (std::size_t index = 0; index < graph.boxes.size(); ++index)
        if (const compact::NodeBox& box = drawing.boxes[index]; box.home)
            families[box.parent].push_back(&box);
    for (const auto& [parent, siblings] : families) {
        for (auto box = siblings.begin(); box != siblings.end(); ++box) {
            const compact::Home& home = (*box)->home.value();
            criteria.movement += compact::distance((*box)->low, home.low);
            criteria.flips +=
                static_cast<double>(std::count_if(siblings.begin(), box, [&](const compact::NodeBox* other) {
                    return std::ranges::any_of(std::array{0, 1}, [&](int axis) {
                        const int before = other->home.value().middle(axis) - home.middle(axis);
                        const int now = middleOf(*other, axis) - middleOf(**box, axis);
                        return (before > slack && now < -slack) || (before < -slack && now > slack);
                    });
                }));
        }
    }
}

/// How far the outermost starts are from the corner at which reading begins.
double startDistance(const CompoundGraph& graph, const compact::Drawing& drawing, const compact::Measures& figures) {
    double sum = 0;
    for (std::size_t index = 0; index < graph.boxes.size(); ++index) {
        const compact::NodeBox& box = drawing.boxes[index];
        for (const int axis : {0, 1})
            if (graph.roles[index].starts && box.parent == none)
                sum += std::max(
                    0.0, (box.low[axis] - figures.low[axis]) / (figures.high[axis] - figures.low[axis] + 1.0) - 0.4);
    }
    return sum;
}

} // namespace

Criteria criteriaOf(const CompoundGraph& graph, const compact::Drawing& drawing) {
    const compact::Measures figures = measure(drawing);
    const double width = figures.high[0] - figures.low[0];
    const double height = figures.high[1] - figures.low[1];
    Criteria criteria{.crossings = static_cast<double>(countCrossings(drawing)),
                      .bends = static_cast<double>(figures.bends - figures.upwardBends),
                      .upwardBends = static_cast<double>(figures.upwardBends),
                      .growth = static_cast<double>(figures.growth),
                      .steps = static_cast<double>(steps(graph, drawing) + stepsInGenerations(graph, drawing)),
                      .unaligned = static_cast<double>(unaligned(graph, drawing)),
                      .logArea = std::log(width * height),
                      .logLength = std::log(figures.length + 1),
                      .offPage = graph.page.misfit(width, height),
                      .raggedness = raggedness(graph, drawing),
                      .startDistance = startDistance(graph, drawing, figures)};
    addLines(graph, drawing, criteria);
    addRelations(graph, drawing, criteria);
    if (drawing.following)
        addChanges(graph, drawing, criteria);
    return criteria;
}

bool readsBackward(const CompoundGraph& graph, const compact::Drawing& drawing, int axis) {
    const compact::Measures figures = measure(drawing);
    const int centre = figures.low[axis] + figures.high[axis];
    const auto middle = [&](std::size_t box) { return middleOf(drawing.boxes[box], axis); };
    for (std::size_t box = 0; box < graph.boxes.size(); ++box)
        if (graph.roles[box].starts && middle(box) != centre)
            return middle(box) > centre;
    int forward = 0;
    for (const CompoundGraph::Link& link : graph.links)
        if (const int way = middle(link.line.target) - middle(link.line.source); !link.line.upward && way != 0)
            forward += way > 0 ? 1 : -1;
    return forward < 0;
}

} // namespace inlay::automatic
