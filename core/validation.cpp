#include "core/validation.h"

#include "core/properties.h"
#include <inlay/error.h>

namespace inlay {

namespace {

void requireWithin(double value, int low, int high, const std::string& name) {
    if (!(value >= low && value <= high))
        throw Error(name + " must be from " + std::to_string(low) + " to " + std::to_string(high));
}

void requireRoute(const Route& route, const std::string& owner) {
    limits::pointCount.require(std::max(route.points.size(), route.skeleton.size()), owner);
    // A line may pass round a node that stands at the very limit.
    constexpr double leeway = 0.9;
    for (const Polyline* line : {&route.points, &route.skeleton})
        for (const Point point : *line)
            requireCoordinate(point * leeway, owner);
    for (const Rect& label : route.labels) {
        requireCoordinate(label.corner() * leeway, owner);
        requireSize(label.size(), owner);
    }
}

/// Throws Error unless each property has a value that it may have. Returns the bytes of their texts.
template <class Owner>
std::size_t requireProperties(const Owner& values, const std::string& owner) {
    std::size_t bytes = 0;
    for (const Property<Owner>& property : propertiesOf<Owner>())
        std::visit(Overloaded{[&](double Owner::*member) {
                                  requireWithin(values.*member, static_cast<int>(property.range[0]),
                                                static_cast<int>(property.range[1]), std::string(property.name));
                              },
                              [&](field::Colour<Owner> colour) { requireColour(values.*colour.member, owner); },
                              [&](std::string Owner::*member) { bytes += (values.*member).size(); },
                              // Each row counts its line break, which bounds the number of empty ones too.
                              [&](std::vector<std::string> Owner::*member) {
                                  for (const std::string& row : values.*member)
                                      bytes += row.size() + 1;
                              },
                              [&](std::vector<Member> Owner::*member) {
                                  for (const Member& row : values.*member)
                                      bytes += row.text.size() + 1;
                              },
                              [](const auto&) {}},
                   property.field);
    return bytes;
}

/// For messages. An id may itself be what is too long.
std::string ownerName(const char* what, const std::string& id) {
    constexpr std::size_t longestShown = 200;
    return id.size() <= longestShown ? std::string(what) + " '" + id + "'" : std::string("a ") + what;
}

} // namespace

void requireNode(const Diagram& diagram, const Node& node) {
    const std::string owner = ownerName("node", node.id);
    limits::textLength.require(node.id.size() + requireProperties(node, owner), owner);
    if (node.parent != none && !diagram.hasNode(node.parent))
        throw Error(owner + " has an unknown parent");
    for (const std::optional<Size>& size : {node.size, node.viewFrame, node.closedSize})
        requireSize(size.value_or(Size{}), owner);
    for (const std::optional<Rect>& place : {node.placed, node.viewPlace}) {
        requireCoordinate(place.value_or(Rect{}).corner(), owner);
        requireSize(place.value_or(Rect{}).size(), owner);
    }
}

void requireEdge(const Diagram& diagram, const Edge& edge) {
    const std::string owner = ownerName("line", edge.id);
    std::size_t bytes = edge.id.size() + requireProperties(edge, owner);
    for (const Label& label : edge.labels)
        bytes += label.text.size() + 1;
    limits::textLength.require(bytes, owner);
    limits::labelCount.require(edge.labels.size(), owner);
    limits::pinCount.require(edge.pins.size(), owner);
    for (const End end : {edge.source, edge.target}) {
        if (diagram.hasNode(end.node))
            continue;
        if (!diagram.hasEdge(end.edge))
            throw Error(owner + " has an unknown end");
        if (edge.kind != EdgeKind::Connector)
            throw Error(owner + " ends on a line, which only a connector may");
        const Edge& host = diagram.edge(end.edge);
        if (host.source.node == none || host.target.node == none)
            throw Error(owner + " ends on a line that itself ends on a line");
        if (edge.source == edge.target)
            throw Error(owner + " begins and ends on the same line");
    }
    for (const Label& label : edge.labels) {
        requireSize(label.size.value_or(Size{}), "a label of " + owner);
        requireCoordinate(label.dragged.value_or(Point{}), "a label of " + owner);
    }
    for (const Pin& pin : edge.pins) {
        if (!diagram.hasNode(pin.node))
            throw Error(owner + " is pinned to an unknown node");
        requireCoordinate(pin.beyond, owner);
        requireWithin(pin.at.x, 0, 1, "a pin's place on " + owner);
        requireWithin(pin.at.y, 0, 1, "a pin's place on " + owner);
    }
    for (const auto& anchor : edge.anchors)
        if (anchor)
            requireWithin(anchor->at.value_or(0), 0, 1, "an anchor's place on " + owner);
    requireRoute(edge.route, owner);
    if (edge.viewRoute)
        requireRoute(*edge.viewRoute, owner);
    if (edge.widerRoute)
        requireRoute(*edge.widerRoute, owner);
}

void requireCoordinate(Point point, const std::string& owner) {
    if (!std::isfinite(point.x) || !std::isfinite(point.y))
        throw Error(owner + " has a coordinate that is not finite");
    if (std::max(std::abs(point.x), std::abs(point.y)) > maxCoordinate)
        limits::coordinates.refuse(owner);
}

void requireSize(Size size, const std::string& owner) {
    if (size.w < 0 || size.h < 0)
        throw Error(owner + " has a negative size");
    if (!std::isfinite(size.w) || !std::isfinite(size.h))
        throw Error(owner + " has a size that is not finite");
    if (std::max(size.w, size.h) > maxCoordinate)
        limits::coordinates.refuse("the size of " + owner);
}

void requireColour(const std::string& colour, const std::string& owner) {
    const bool isHex = colour.size() == 7 && colour[0] == '#' &&
                       colour.find_first_not_of("0123456789abcdefABCDEF", 1) == std::string::npos;
    if (!colour.empty() && !isHex)
        throw Error(owner + " has the colour '" + colour + "', which is not of the form #rrggbb");
}

void requireSettings(const Settings& settings) {
    limits::textLength.require(requireProperties(settings, "the diagram"), "the diagram's title, caption and legend");
}

void Diagram::validate() const {
    requireSettings(sheet.settings);
    for (const NodeIndex index : nodes())
        requireNode(*this, node(index));

    std::vector<bool> reached(nodes_.size());
    std::vector<std::size_t> levels(nodes_.size());
    for (const NodeIndex index : subtree(none)) {
        reached[index] = true;
        levels[index] = node(index).parent == none ? 1 : levels[node(index).parent] + 1;
        if (levels[index] > limits::nesting.most)
            limits::nesting.refuse(ownerName("node", node(index).id));
    }
    for (NodeIndex index : nodes()) {
        if (reached[index])
            continue;
        // It may only hang below the cycle: climb until a node repeats.
        for (; !reached[index]; index = node(index).parent)
            reached[index] = true;
        throw Error("node '" + node(index).id + "' is its own ancestor: its parents form a cycle");
    }

    for (const EdgeIndex index : edges())
        requireEdge(*this, edge(index));
}

} // namespace inlay
