#include "layout/automatic/sketched_parts.h"

#include "compact/alignments.h"

namespace inlay::automatic {
namespace {

/// What moving a box costs, beyond what its lines could gain by getting shorter. An enclosure's is above what it would
/// gain by shrinking.
constexpr int usualWeight = 24;
constexpr int lightWeight = 5;

void addPlaces(const DiagramGraph& translation, compact::Drawing& drawing) {
    const Scope& scope = translation.scope();
    std::vector<int> ports(drawing.boxes.size());
    for (const compact::Wire& wire : drawing.wires)
        for (const compact::Port& port : wire.ports)
            ++ports[port.box];
    for (std::size_t index = 0; index < drawing.boxes.size(); ++index) {
        compact::NodeBox& box = drawing.boxes[index];
        if (!box.home) {
            box = {};
            continue;
        }
        using enum Sketch::Hold;
        const Sketch::Hold hold = scope.placeOf(scope.nodes[index])->hold;
        box.low = box.home->low;
        box.high = box.home->high;
        box.home->weight = hold == Fixed ? compact::Home::fixed
                                         : lengthCostIn(drawing) * ports[index] +
                                               (hold == Light && !box.enclosure ? lightWeight : usualWeight);
    }
}

/// An enclosure that fits its content in the sketch goes on doing so.
void loosenFittedEnclosures(compact::Drawing& drawing) {
    constexpr int leeway = 25;
    std::vector<std::array<GridPoint, 2>> isNear(drawing.boxes.size());
    for (const compact::NodeBox& box : drawing.boxes) {
        if (box.parent == none || box.straddles)
            continue;
        const compact::NodeBox& outer = drawing.boxes[box.parent];
        for (const int end : {0, 1})
            for (const int axis : {0, 1})
                if (std::abs(box.corner(end)[axis] - outer.corner(end)[axis]) <=
                    outer.enclosure.value().insets[end][axis] + leeway)
                    isNear[box.parent][end][axis] = 1;
    }
    for (std::size_t index = 0; index < drawing.boxes.size(); ++index)
        if (std::optional<compact::Home>& home = drawing.boxes[index].home;
            home && home->weight < compact::Home::fixed && isNear[index] == std::array<GridPoint, 2>{{{1, 1}, {1, 1}}})
            home->weight -= usualWeight - lightWeight;
}

/// Only those of regions that abut in the sketch, along the axis on which they do.
void keepTiles(compact::Drawing& drawing) {
    const auto abut = [&](compact::BoxRow& row, int axis) {
        row.axis = axis;
        std::ranges::stable_sort(row.boxes, {}, [&](int box) { return drawing.boxes[box].low[axis]; });
        return std::ranges::adjacent_find(row.boxes, [&](int first, int second) {
                   const compact::NodeBox& a = drawing.boxes[first];
                   const compact::NodeBox& b = drawing.boxes[second];
                   return !a.home || !b.home || a.high[axis] != b.low[axis] || a.low[1 - axis] != b.low[1 - axis] ||
                          a.high[1 - axis] != b.high[1 - axis];
               }) == row.boxes.end();
    };
    for (compact::BoxRow row : std::exchange(drawing.rows, {}))
        if (row.tiles && (abut(row, 0) || abut(row, 1)))
            drawing.rows.push_back(std::move(row));
}

/// Its rectangle in the sketch, which is centred on its labels there.
compact::Home homeOfLabel(const compact::NodeBox& label, const Sketch::Line& line, const Orientation& orientation) {
    Rect all = line.labels.front();
    for (const Rect& rect : line.labels)
        all = all.united(rect);
    const GridPoint middle = orientation.toSpot(all.centre());
    const GridPoint low{middle[0] - label.size[0] / 2, middle[1] - label.size[1] / 2};
    return {low, {low[0] + label.size[0], low[1] + label.size[1]}};
}

/// Where a sketch has its arrows lead mostly to the right, that is its flow.
void turnFlow(const CompoundGraph& graph, compact::Drawing& drawing) {
    const auto isFree = [&](const BoxRelation& relation) {
        return relation.kind <= BoxRelation::Kind::Terminal && graph.roles[relation.first].turns;
    };
    std::map<int, int> votes;
    for (const BoxRelation& relation : drawing.relations) {
        const auto& [first, second] = std::tie(graph.boxes[relation.first], graph.boxes[relation.second]);
        for (int axis = 0; axis < 2 && isFree(relation) && first.home && second.home; ++axis) {
            const int onward = first.home->high[axis] <= second.home->low[axis]   ? 1
                               : second.home->high[axis] <= first.home->low[axis] ? -4
                                                                                  : 0;
            votes[first.parent] += axis == relation.way.axis ? -onward : onward;
        }
    }
    for (BoxRelation& relation : drawing.relations)
        if (isFree(relation) && votes[graph.boxes[relation.first].parent] > 0)
            relation.way.axis = 1 - relation.way.axis;
}

} // namespace

compact::Parts sketchedParts(const DiagramGraph& translation, const Diagram& diagram,
                             const compact::Following& following) {
    compact::Parts parts = translation.graph().parts();
    compact::Drawing& drawing = parts.drawing;
    drawing.following = following;
    addPlaces(translation, drawing);
    if (drawing.isTidied())
        loosenFittedEnclosures(drawing);
    keepTiles(drawing);
    turnFlow(translation.graph(), drawing);
    std::map<std::pair<int, EdgeKind>, int> trunks;
    for (const DiagramGraph::Course& course : translation.courses()) {
        const int link = course.links.front();
        compact::Wire& wire = drawing.wires[link];
        const Sketch::Line* line = translation.scope().lineOf(course.edge);
        const bool isOnTrunk = line != nullptr ? line->isOnTrunk : translation.graph().links[link].line.trunk != none;
        wire.net = isOnTrunk
                       ? trunks.emplace(std::pair(course.boxes[1], diagram.edge(course.edge).kind), link).first->second
                       : link;
        if (line == nullptr)
            continue;
        for (const Point point : line->path)
            wire.points.push_back(translation.orientation().toSpot(point));
        compact::simplify(wire.points);
        if (course.reversed)
            std::ranges::reverse(wire.points);
        if (wire.points.size() < 2)
            wire.points.clear();
        if (line->keepsShape)
            wire.home = wire.points;
        wire.upward = wire.upward && drawing.boxes[wire.ports[1].box].high[1] < drawing.boxes[wire.ports[0].box].low[1];
        if (std::optional<compact::NodeBox>& label = parts.labels[link])
            label->home = homeOfLabel(*label, *line, translation.orientation());
    }
    return parts;
}

bool holdsFixedBoxes(const compact::Drawing& drawing) {
    return std::ranges::all_of(drawing.boxes, [](const compact::NodeBox& box) {
        return !box.home || box.home->weight < compact::Home::fixed ||
               (box.low == box.home->low && box.high == box.home->high);
    });
}

} // namespace inlay::automatic
