#include "formats/native.h"

#include "core/overlaps.h"
#include "core/validation.h"
#include "formats/json/model.h"
#include "formats/json/unknown_fields.h"
#include "formats/text.h"

namespace inlay::formats {

namespace {

using Wrapping = JsonWriter::Wrapping;

constexpr int version = 1;
constexpr std::array anchorKeys{"source-anchor", "target-anchor"};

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

/// Whether a route has a box for each label that its view shows. Folding can merge lines, which then show one label.
bool labelsFit(const Route& route, const Edge& edge, const View& view) {
    const std::size_t boxes = route.labels.size();
    return boxes == 0 || boxes == edge.labels.size() || (boxes == 1 && !view.folded.empty());
}

const View& editedViewOf(const Sheet& sheet) {
    return sheet.editedView ? *sheet.editedView : sheet.view;
}

/// Adds to the model what only this format has: the drawing, and the unknown fields.
class Reader {
public:
    Reader(const Json& root, Warnings& warnings)
        : root_(root), stale_(warnings), unknown_(warnings), model_(readModel(root, stale_)) {}

    Diagram read() {
        for (const NodeIndex index : diagram_.nodes())
            model_.nodes[index].blaming([&] { readNode(model_.nodes[index], diagram_.node(index)); });
        // A place counts from the container, so it is worth nothing without that.
        for (const NodeIndex index : model_.orphans)
            diagram_.node(index).placed = diagram_.node(index).viewPlace = std::nullopt;
        for (const NodeIndex index : overlappingNodes(diagram_)) {
            const auto meant = model_.nodes[index].find("overlaps");
            diagram_.node(index).collides = !meant || !meant->truth();
            if (diagram_.node(index).collides)
                diagram_.node(index).viewPlace.reset();
        }
        for (const EdgeIndex index : diagram_.edges())
            model_.edges[index].blaming([&] { readEdge(model_.edges[index], diagram_.edge(index)); });
        for (const Json hint : root_.itemsOf("hints"))
            readHint(hint);

        UnknownFields& unknown = diagram_.sheet.unknown;
        for (const char* name : {"settings", "edited-view", "wider-view"})
            unknown_.take(root_.find(name), name, unknown);
        if (const auto views = root_.find("views"))
            for (const Json view : views->fields())
                unknown_.take(view, placeOfView(view.key()), unknown);
        unknown_.finish(root_, unknown);
        return std::move(diagram_);
    }

private:
    void readNode(const Json& item, Node& node) {
        item.read("placed", node.placed);
        item.read("size", node.size);
        item.read("closed-size", node.closedSize);
        const auto tiles = item.find("tiles");
        node.tiles = node.kind != NodeKind::Region || (tiles && tiles->truth());
        item.read("view-frame", node.viewFrame);
        item.read("view-place", node.viewPlace);
        item.read("view-shift", node.viewShift);
        // It counts only where the node does overlap, but is no unknown field elsewhere.
        item.find("overlaps");
        requireNode(diagram_, node);
        requireCoordinate(node.viewShift, concat({"node '", node.id, "'"}));
        for (const auto& [list, members] :
             {std::pair("attributes", &node.attributes), {"operations", &node.operations}}) {
            const std::vector<Json> rows = item.itemsOf(list);
            const Texts places = placesOfMembers(list, *members);
            for (std::size_t i = 0; i < rows.size(); ++i)
                unknown_.take(rows[i], places[i], node.unknown);
        }
        unknown_.finish(item, node.unknown);
    }

    void readEdge(const Json& item, Edge& edge) {
        const std::vector<Json> labels = item.itemsOf("labels");
        for (std::size_t i = 0; i < labels.size(); ++i)
            if (labels[i].type() == Json::Type::Object)
                readLabel(labels[i], edge.labels[i]);
        for (const Json pin : item.itemsOf("pins"))
            readPin(pin, edge);
        for (const int end : {0, 1})
            if (const auto anchor = item.find(anchorKeys[end]))
                edge.anchors[end] = readAnchor(*anchor, edge);
        if (const auto route = item.find("route"))
            edge.route = readRoute(*route, edge, editedViewOf(diagram_.sheet));
        if (const auto route = item.find("view-route"))
            edge.viewRoute = readRoute(*route, edge, diagram_.sheet.view);
        if (const auto route = item.find("wider-route"))
            edge.widerRoute = readRoute(*route, edge, diagram_.sheet.widerView.value_or(View{}));
        for (const char* end : {"source", "target"})
            unknown_.take(item.find(end), end, edge.unknown);
        unknown_.finish(item, edge.unknown);
        requireEdge(diagram_, edge);
    }

    void readHint(const Json& given) {
        Hint hint{given.at("kind").word<HintKind>()};
        const std::vector<Json> ids = given.at("nodes").items();
        if (ids.size() < 2)
            given.fail("a hint needs two nodes or more");
        for (const Json& id : ids) {
            if (diagram_.findNode(id.text()) != none)
                hint.nodes.push_back(id.text());
            else
                stale_.report(id, concat({"a hint names the unknown node '", id.text(), "'"}),
                              "that is left out of it");
        }
        unknown_.finish(given, hint.unknown);
        if (hint.nodes.size() > 1)
            diagram_.sheet.hints.push_back(std::move(hint));
    }

    void readLabel(const Json& given, Label& label) {
        given.read("size", label.size);
        given.read("dragged", label.dragged);
        unknown_.finish(given, label.unknown);
    }

    /// `none` if it is gone.
    NodeIndex readHolder(const Json& id, const Edge& edge, std::string_view hold) const {
        const NodeIndex node = diagram_.findNode(id.text());
        if (node == none)
            stale_.report(id, concat({"line '", edge.id, "' has ", hold, " on the unknown node '", id.text(), "'"}),
                          "that is released");
        return node;
    }

    void readPin(const Json& given, Edge& edge) {
        Pin pin{.kind = given.at("kind").word<PinKind>(), .node = readHolder(given.at("node"), edge, "a pin")};
        if (pin.node == none)
            return;
        given.read("at", pin.at);
        given.read("beyond", pin.beyond);
        given.read("between", pin.between);
        unknown_.finish(given, pin.unknown);
        edge.pins.push_back(std::move(pin));
    }

    std::optional<Anchor> readAnchor(const Json& given, Edge& edge) {
        Anchor anchor{.side = given.at("side").word<Side>()};
        if (const auto node = given.find("node")) {
            anchor.node = readHolder(*node, edge, "an anchor");
            if (anchor.node == none)
                return std::nullopt;
        }
        given.read("at", anchor.at);
        unknown_.take(given, given.key(), edge.unknown);
        return anchor;
    }

    Route readRoute(const Json& given, Edge& edge, const View& view) {
        Route route;
        given.read("style", route.style);
        given.read("points", route.points);
        given.read("skeleton", route.skeleton);
        given.read("labels", route.labels);
        given.read("forced", route.forced);
        if (!labelsFit(route, edge, view)) {
            stale_.report(given, concat({"the label boxes of line '", edge.id, "' do not match its labels"}),
                          "those are placed anew");
            route.labels.clear();
        }
        unknown_.take(given, given.key(), edge.unknown);
        return route;
    }

    Json root_;
    StaleReferences stale_;
    UnknownFieldReader unknown_;
    Model model_;
    Diagram& diagram_ = model_.diagram;
};

/// Each element's brackets and id stand on lines of their own, which keeps a merge from joining its changes with its
/// neighbours'.
class Writer {
public:
    explicit Writer(const Diagram& diagram) : diagram_(diagram), overlapping_(overlappingNodes(diagram)) {}

    std::string write() {
        out_.object(Wrapping::OnePerLine, [&] {
            out_.key("inlay").value(double{version});
            writeUnknown(out_, diagram_.sheet.unknown);
            writeSheet(out_, diagram_, diagram_.sheet.unknown);
            writeViews(out_, diagram_);
            out_.listField("hints", Wrapping::OnePerLine, diagram_.sheet.hints,
                           [&](const Hint& hint) { writeHint(hint); });
            out_.key("nodes").list(Wrapping::OnePerLine, [&] {
                for (const NodeIndex index : diagram_.nodes())
                    out_.object(Wrapping::OnePerLine, [&] { writeNode(index); });
            });
            out_.key("edges").list(Wrapping::OnePerLine, [&] {
                for (const EdgeIndex index : diagram_.edges())
                    out_.object(Wrapping::OnePerLine, [&] { writeEdge(diagram_.edge(index)); });
            });
        });
        return out_.finish();
    }

private:
    void writeNode(NodeIndex index) {
        const Node& node = diagram_.node(index);
        out_.key("id").value(node.id);
        out_.field("name", node.name);
        out_.field("kind", node.kind);
        if (node.parent != none)
            out_.key("parent").value(diagram_.node(node.parent).id);
        out_.field("folded", diagram_.sheet.view.folded.contains(index));
        out_.field("omitted", diagram_.sheet.view.omitted.contains(index));
        writeProperties(out_, node, node.unknown);
        writeUnknown(out_, node.unknown);
        out_.field("overlaps", !node.collides && std::binary_search(overlapping_.begin(), overlapping_.end(), index));
        out_.field("size", node.size);
        out_.field("placed", node.placed);
        out_.field("closed-size", node.closedSize);
        out_.field("tiles", node.kind == NodeKind::Region && node.tiles);
        out_.field("view-frame", node.viewFrame);
        out_.field("view-place", node.viewPlace);
        out_.field("view-shift", node.viewShift, Point{});
    }

    void writeEdge(const Edge& edge) {
        out_.key("id").value(edge.id);
        writeEnds(out_, diagram_, edge.source, edge.target, edge.unknown);
        out_.field("kind", edge.kind);
        out_.listField("labels", Wrapping::OnePerLine, edge.labels, [&](const Label& label) { writeLabel(label); });
        writeProperties(out_, edge);
        writeUnknown(out_, edge.unknown);
        out_.listField("pins", Wrapping::OnePerLine, edge.pins, [&](const Pin& pin) { writePin(pin); });
        for (const int end : {0, 1})
            writeAnchor(edge, end);
        if (edge.widerRoute)
            writeRoute("wider-route", *edge.widerRoute, edge, diagram_.sheet.widerView.value_or(View{}));
        if (edge.viewRoute)
            writeRoute("view-route", *edge.viewRoute, edge, diagram_.sheet.view);
        if (edge.route != Route{} || hasUnknown(edge.unknown, "route"))
            writeRoute("route", edge.route, edge, editedViewOf(diagram_.sheet));
    }

    void writeHint(const Hint& hint) {
        out_.object(Wrapping::Inline, [&] {
            out_.key("kind").value(hint.kind);
            out_.listField("nodes", Wrapping::Inline, hint.nodes, [&](const std::string& id) { out_.value(id); });
            writeUnknown(out_, hint.unknown);
        });
    }

    void writeLabel(const Label& label) {
        out_.object(Wrapping::Inline, [&] {
            out_.field("text", label.text);
            out_.field("at", label.at, LabelPlace::Center);
            out_.field("size", label.size);
            out_.field("dragged", label.dragged);
            writeUnknown(out_, label.unknown);
        });
    }

    void writePin(const Pin& pin) {
        out_.object(Wrapping::Inline, [&] {
            out_.key("kind").value(pin.kind);
            out_.key("node").value(diagram_.node(pin.node).id);
            out_.field("at", pin.at);
            out_.field("beyond", pin.beyond);
            out_.field("between", pin.between);
            writeUnknown(out_, pin.unknown);
        });
    }

    void writeAnchor(const Edge& edge, int end) {
        const std::optional<Anchor>& anchor = edge.anchors[end];
        if (!anchor || (anchor->node != none && !diagram_.hasNode(anchor->node)))
            return;
        out_.key(anchorKeys[end]).object(Wrapping::Inline, [&] {
            if (anchor->node != none)
                out_.key("node").value(diagram_.node(anchor->node).id);
            out_.key("side").value(anchor->side);
            out_.field("at", anchor->at);
            writeUnknown(out_, edge.unknown, anchorKeys[end]);
        });
    }

    void writeRoute(const std::string& name, const Route& route, const Edge& edge, const View& view) {
        out_.key(name).object(Wrapping::Inline, [&] {
            out_.field("style", route.style);
            out_.field("points", route.points);
            out_.field("skeleton", route.skeleton);
            if (labelsFit(route, edge, view))
                out_.field("labels", route.labels);
            out_.field("forced", route.forced);
            writeUnknown(out_, edge.unknown, name);
        });
    }

    const Diagram& diagram_;
    std::vector<NodeIndex> overlapping_;
    JsonWriter out_;
};

} // namespace

bool looksNative(std::string_view text) {
    constexpr std::string_view key = "\"inlay\"";
    for (std::size_t at = text.find(key); at != std::string_view::npos; at = text.find(key, at + 1)) {
        if (afterBlanks(text.substr(at + key.size())).starts_with(':'))
            return true;
    }
    return false;
}

Diagram readNative(std::string_view text, Warnings& warnings) {
    const JsonDocument document(text);
    requireKnownVersion(document.root());
    Diagram diagram = Reader(document.root(), warnings).read();
    warnOfRepeats(document, warnings);
    return diagram;
}

std::string writeNative(const Diagram& diagram) {
    std::string text = Writer(diagram).write();
    limits::fileSize.require(text.size(), "the diagram, as a file,");
    // A value and its comma take two bytes, so a shorter text cannot have too many.
    if (text.size() > 2 * limits::jsonValues.most)
        JsonDocument(text).root();
    return text;
}

} // namespace inlay::formats
