#include "formats/native.h"

#include "core/validation.h"
#include "formats/json/model.h"

namespace inlay::formats {

namespace {

using Flow = JsonWriter::Flow;

constexpr int version = 1;
constexpr auto anchorKeys = std::to_array<std::string_view>({"source-anchor", "target-anchor"});

void requireKnownVersion(const Json& root) {
    const auto given = root.find("inlay");
    if (!given)
        root.fail("this is no .inlay file: the version field 'inlay' is missing");
    if (given->number() > version)
        given->fail("the file has format version " + given->text() + ", which is newer than this Inlay reads (" +
                    std::to_string(version) + "); update Inlay to open it");
    if (given->number() != version)
        given->fail("there is no format version " + given->text());
}

void readNodeGeometry(const Json& item, Node& node) {
    item.read("placed", node.placed);
    item.read("size", node.size);
    item.read("view-shift", node.viewShift);
    const std::string owner = "node '" + node.id + "'";
    requireCoordinate(node.placed.value_or(Rect{}).corner(), owner);
    requireSize(node.placed.value_or(Rect{}).size(), owner);
    requireSize(node.size.value_or(Size{}), owner);
    requireCoordinate(node.viewShift, owner);
}

Route readRoute(const Json& given) {
    Route route;
    given.read("style", route.style);
    given.read("points", route.points);
    given.read("skeleton", route.skeleton);
    given.read("labels", route.labels);
    given.read("forced", route.forced);
    return route;
}

void writeRoute(JsonWriter& out, const Route& route) {
    out.object(Flow::Inline, [&] {
        out.field("style", route.style);
        out.field("points", route.points);
        out.field("skeleton", route.skeleton);
        out.field("labels", route.labels);
        out.field("forced", route.forced);
    });
}

Pin readPin(const Json& given, const Diagram& diagram) {
    Pin pin{.kind = given.at("kind").word<PinKind>(), .node = readNodeId(given.at("node"), diagram)};
    given.read("at", pin.at);
    given.read("beyond", pin.beyond);
    given.read("between", pin.between);
    return pin;
}

void writePin(JsonWriter& out, const Pin& pin, const Diagram& diagram) {
    out.object(Flow::Inline, [&] {
        out.key("kind").value(pin.kind);
        out.key("node").value(diagram.node(pin.node).id);
        out.field("at", pin.at);
        out.field("beyond", pin.beyond);
        out.field("between", pin.between);
    });
}

Anchor readAnchor(const Json& given, const Diagram& diagram) {
    Anchor anchor{.side = given.at("side").word<Side>()};
    if (const auto node = given.find("node"))
        anchor.node = readNodeId(*node, diagram);
    given.read("at", anchor.at);
    return anchor;
}

void writeAnchor(JsonWriter& out, std::string_view name, const std::optional<Anchor>& anchor, const Diagram& diagram) {
    if (!anchor || (anchor->node != none && !diagram.hasNode(anchor->node)))
        return;
    out.key(name).object(Flow::Inline, [&] {
        if (anchor->node != none)
            out.key("node").value(diagram.node(anchor->node).id);
        out.key("side").value(anchor->side);
        out.field("at", anchor->at);
    });
}

void readEdgeGeometry(const Json& item, const Diagram& diagram, Edge& edge) {
    const std::vector<Json> labels = item.itemsOf("labels");
    for (std::size_t i = 0; i < labels.size(); ++i) {
        if (labels[i].type() != Json::Type::Object)
            continue;
        labels[i].read("size", edge.labels[i].size);
        labels[i].read("dragged", edge.labels[i].dragged);
    }
    for (const Json pin : item.itemsOf("pins"))
        edge.pins.push_back(readPin(pin, diagram));
    for (const int end : {0, 1})
        if (const auto anchor = item.find(anchorKeys[end]))
            edge.anchors[end] = readAnchor(*anchor, diagram);
    if (const auto route = item.find("route"))
        edge.route = readRoute(*route);
    if (const auto route = item.find("view-route"))
        edge.viewRoute = readRoute(*route);
}

void writeNode(JsonWriter& out, const Diagram& diagram, NodeIndex index) {
    const Node& node = diagram.node(index);
    out.key("id").value(node.id);
    out.field("name", node.name);
    out.field("kind", node.kind);
    if (node.parent != none)
        out.key("parent").value(diagram.node(node.parent).id);
    out.field("folded", diagram.sheet.view.folded.contains(index));
    writeNodeDetails(out, node);
    out.field("size", node.size);
    out.field("placed", node.placed);
    out.field("view-shift", node.viewShift, Point{});
}

void writeEdge(JsonWriter& out, const Diagram& diagram, const Edge& edge) {
    out.key("id").value(edge.id);
    writeEnds(out, diagram, edge.source, edge.target);
    out.field("kind", edge.kind);
    out.listField("labels", Flow::OnePerLine, edge.labels, [&](const Label& label) {
        out.object(Flow::Inline, [&] {
            out.field("text", label.text);
            out.field("at", label.at, LabelPlace::Center);
            out.field("size", label.size);
            out.field("dragged", label.dragged);
        });
    });
    writeEdgeDetails(out, edge);
    out.field("trunk", edge.trunk);
    out.field("style", edge.style);
    out.listField("pins", Flow::OnePerLine, edge.pins, [&](const Pin& pin) { writePin(out, pin, diagram); });
    for (const int end : {0, 1})
        writeAnchor(out, anchorKeys[end], edge.anchors[end], diagram);
    if (edge.viewRoute)
        writeRoute(out.key("view-route"), *edge.viewRoute);
    if (edge.route != Route{})
        writeRoute(out.key("route"), edge.route);
}

} // namespace

bool looksNative(std::string_view text) {
    constexpr std::string_view key = "\"inlay\"";
    for (std::size_t at = text.find(key); at != std::string_view::npos; at = text.find(key, at + 1)) {
        const std::size_t next = text.find_first_not_of(" \t\r\n", at + key.size());
        if (next != std::string_view::npos && text[next] == ':')
            return true;
    }
    return false;
}

Diagram readNative(std::string_view text, Warnings& warnings) {
    const JsonDocument document(text);
    const Json root = document.root();
    requireKnownVersion(root);
    Diagram diagram = readModel(root);

    NodeIndex node = 0;
    for (const Json item : root.itemsOf("nodes"))
        item.blaming([&] { readNodeGeometry(item, diagram.node(node++)); });
    EdgeIndex edge = 0;
    for (const Json item : root.itemsOf("edges"))
        readEdgeGeometry(item, diagram, diagram.edge(edge++));

    for (const Json field : document.unreadFields())
        warnings.add(field.line(), "the field '" + field.key() + "' is unknown or repeated, and will not be saved");
    return diagram;
}

std::string writeNative(const Diagram& diagram) {
    // Each element's brackets and id stand on lines of their own, which keeps a merge from joining its changes with
    // its neighbours'.
    JsonWriter out;
    out.object(Flow::OnePerLine, [&] {
        out.key("inlay").value(double{version});
        writeSheet(out, diagram);
        writeViews(out, diagram);
        out.key("nodes").list(Flow::OnePerLine, [&] {
            for (const NodeIndex index : diagram.nodes())
                out.object(Flow::OnePerLine, [&] { writeNode(out, diagram, index); });
        });
        out.key("edges").list(Flow::OnePerLine, [&] {
            for (const EdgeIndex index : diagram.edges())
                out.object(Flow::OnePerLine, [&] { writeEdge(out, diagram, diagram.edge(index)); });
        });
    });
    return out.finish();
}

} // namespace inlay::formats
