#include "layout/automatic/compound_graph.h"

namespace inlay::automatic {

double PageShape::misfit(double width, double height) const {
    return weight * std::log(std::max({1.0, width / std::max(smallSide, height * widest),
                                       height / std::max(smallSide, width / narrowest)}));
}

planarize::MixedGraph CompoundGraph::topology() const {
    planarize::MixedGraph mixed{static_cast<int>(boxes.size())};
    for (const Link& link : links)
        mixed.lines.push_back(link.line);
    return mixed;
}

compact::Parts CompoundGraph::parts() const {
    compact::Parts parts{{.boxes = boxes, .wireHalo = (lineGap + 1) / 2, .rows = rows, .relations = relations}};
    std::map<int, int> nets;
    for (const Link& link : links) {
        const int index = static_cast<int>(parts.labels.size());
        const int net = link.line.trunk == none ? index : nets.emplace(link.line.trunk, index).first->second;
        compact::Wire& wire = parts.drawing.wires.emplace_back(compact::Wire{link.ports, net, link.line.upward});
        wire.ports[0].box = link.line.source;
        wire.ports[1].box = link.line.target;
        parts.labels.push_back(link.label);
    }
    return parts;
}

CompoundGraph CompoundGraph::turned() const {
    CompoundGraph graph = *this;
    for (std::size_t index = 0; index < boxes.size(); ++index) {
        compact::NodeBox& box = graph.boxes[index];
        if (roles[index].turns && box.elastic)
            std::swap(box.size[0], box.size[1]);
        if (roles[index].turns && box.straddles)
            box.straddles->axis = 0;
    }
    std::vector<bool> rises(boxes.size());
    for (Link& link : graph.links) {
        for (const int end : {0, 1}) {
            const int box = end == 0 ? link.line.source : link.line.target;
            rises[box] = rises[box] || link.line.upward;
            if (std::optional<BoxSide>& side = link.ports[end].side; side && roles[box].turns)
                side->axis = 0;
        }
    }
    for (BoxRelation& relation : graph.relations)
        if (relation.kind <= BoxRelation::Kind::Terminal && roles[relation.first].turns)
            relation.way.axis = 1 - relation.way.axis;
    for (compact::BoxRow& row : graph.rows)
        if (roles[row.boxes[0]].turns && (row.tiles || !rises[row.boxes[0]]))
            row.axis = 1;
    return graph;
}

CompoundGraph CompoundGraph::subgraph(const std::vector<int>& numbers, std::vector<int>& keptLinks) const {
    CompoundGraph part{.nodeGap = nodeGap, .lineGap = lineGap, .page = page};
    for (std::size_t index = 0; index < boxes.size(); ++index) {
        if (numbers[index] == none)
            continue;
        int& parent = part.boxes.emplace_back(boxes[index]).parent;
        parent = parent == none ? none : numbers[parent];
        part.roles.push_back(roles[index]);
    }
    const auto renumber = [&](int& box) { return (box = numbers[box]) != none; };
    for (int index = 0; index < std::ssize(links); ++index) {
        if (planarize::Line line = links[index].line; renumber(line.source) && renumber(line.target)) {
            part.links.emplace_back(links[index]).line = line;
            keptLinks.push_back(index);
        }
    }
    for (compact::BoxRow row : rows)
        if (std::ranges::all_of(row.boxes, renumber))
            part.rows.push_back(std::move(row));
    for (BoxRelation relation : relations)
        if (renumber(relation.first) && renumber(relation.second))
            part.relations.push_back(relation);
    return part;
}

GraphDrawing GraphDrawing::of(const CompoundGraph& graph, const compact::Drawing& drawing, GridPoint shift) {
    const auto shifted = [&](GridPoint spot) { return GridPoint{spot[0] + shift[0], spot[1] + shift[1]}; };
    const auto cornersOf = [&](std::size_t box) {
        return BoxCorners{shifted(drawing.boxes[box].low), shifted(drawing.boxes[box].high)};
    };
    GraphDrawing flat = blank(graph, {});
    for (std::size_t box = 0; box < graph.boxes.size(); ++box)
        flat.boxes[box] = cornersOf(box);
    for (int link = 0; link < std::ssize(graph.links); ++link) {
        std::ranges::transform(drawing.routeOf(link), std::back_inserter(flat.routes[link]), shifted);
        if (const int onward = drawing.wires[link].onward; onward != none && !drawing.wires[onward].points.empty())
            flat.labels[link] = cornersOf(drawing.wires[onward].ports[0].box);
    }
    return flat;
}

GraphDrawing GraphDrawing::blank(const CompoundGraph& graph, GridPoint size) {
    GraphDrawing drawing{size};
    drawing.boxes.resize(graph.boxes.size());
    drawing.routes.resize(graph.links.size());
    drawing.labels.resize(graph.links.size());
    return drawing;
}

void GraphDrawing::include(const GraphDrawing& part, const std::vector<int>& boxNumbers,
                           const std::vector<int>& linkNumbers, GridPoint shift) {
    const auto shifted = [&](auto spots) {
        for (GridPoint& spot : spots)
            spot = {spot[0] + shift[0], spot[1] + shift[1]};
        return spots;
    };
    for (std::size_t k = 0; k < boxNumbers.size(); ++k)
        boxes[boxNumbers[k]] = shifted(part.boxes[k]);
    for (std::size_t k = 0; k < linkNumbers.size(); ++k) {
        routes[linkNumbers[k]] = shifted(part.routes[k]);
        if (const std::optional<BoxCorners>& label = part.labels[k])
            labels[linkNumbers[k]] = shifted(*label);
    }
}

} // namespace inlay::automatic
