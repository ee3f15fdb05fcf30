#include "formats/scene_file.h"

#include "core/validation.h"
#include "formats/json/model.h"
#include "formats/positions.h"

namespace inlay::formats {

namespace {

using Wrapping = JsonWriter::Wrapping;

/// The keys x, y, w and h, either pair of which may be missing.
struct GivenBox {
    std::optional<Point> corner;
    std::optional<Size> size;
};

template <class Pair>
std::optional<Pair> readPair(const Json& item, const std::string& first, const std::string& second,
                             Warnings& warnings) {
    const auto a = item.find(first);
    const auto b = item.find(second);
    if (a && b)
        return Pair{a->number(), b->number()};
    if (a || b)
        warnings.add(item.line(), "'" + first + "' and '" + second + "' count only together; one alone is ignored");
    return std::nullopt;
}

GivenBox readBox(const Json& item, const std::string& owner, Warnings& warnings) {
    GivenBox box{readPair<Point>(item, "x", "y", warnings), readPair<Size>(item, "w", "h", warnings)};
    item.blaming([&] {
        requireCoordinate(box.corner.value_or(Point{}), owner);
        requireSize(box.size.value_or(Size{}), owner);
    });
    if (box.size)
        box.size = snapped(*box.size);
    return box;
}

/// Whether a node of this kind would be an empty shape without a name.
bool needsName(NodeKind kind) {
    return !isSymbol(kind) && kind != NodeKind::Region;
}

void readNodeGeometry(const Json& item, Node& node, Warnings& warnings) {
    const GivenBox box = readBox(item, "node '" + node.id + "'", warnings);
    node.size = box.size;
    if (!box.size && !item.find("name") && needsName(node.kind))
        node.name = node.id;
    if (box.corner)
        node.placed = Rect::at(*box.corner, box.size.value_or(Size{}));
}

/// In absolute coordinates.
Route readRoute(const Json& item, Edge& edge, Warnings& warnings) {
    const std::string owner = "line '" + edge.id + "'";
    Route route;
    for (const Json point : item.itemsOf("points")) {
        route.points.push_back(point.point());
        point.blaming([&] { requireCoordinate(route.points.back(), owner); });
    }
    std::size_t positioned = 0;
    auto label = edge.labels.begin();
    for (const Json given : item.itemsOf("labels")) {
        const GivenBox box =
            given.type() == Json::Type::Object ? readBox(given, "a label of " + owner, warnings) : GivenBox{};
        (label++)->size = box.size;
        positioned += box.corner ? 1 : 0;
        if (box.corner && box.size)
            route.labels.push_back(Rect::at(*box.corner, *box.size));
    }
    if (positioned > 0 && (route.points.empty() || route.labels.size() < edge.labels.size())) {
        warnings.add(item.line(), "labels keep their places only if their line has points and each has x, y, w and h");
        route.labels.clear();
    }
    if (!route.points.empty())
        route.style = edge.style.value_or(LineStyle::Rectilinear);
    return route;
}

void writeBox(JsonWriter& out, const Rect& box) {
    out.key("x").value(snapped(box.x));
    out.key("y").value(snapped(box.y));
    out.key("w").value(snapped(box.w));
    out.key("h").value(snapped(box.h));
}

void writeNode(JsonWriter& out, const Diagram& diagram, const Node& node, const SceneNode& shown) {
    out.key("id").value(node.id);
    out.key("name").value(node.name);
    out.key("kind").value(node.kind);
    if (shown.parent != none)
        out.key("parent").value(diagram.node(shown.parent).id);
    writeBox(out, shown.rect);
    if (shown.title)
        out.key("title").object(Wrapping::Inline, [&] { writeBox(out, *shown.title); });
    out.field("folded", shown.folded);
    writeProperties(out, node);
}

void writeEdge(JsonWriter& out, const Diagram& diagram, Edge edge, const SceneEdge& shown) {
    out.key("id").value(edge.id);
    writeEnds(out, diagram, shown.source, shown.target);
    out.key("kind").value(shown.kind);
    out.listField("members", Wrapping::Inline, shown.members,
                  [&](EdgeIndex index) { out.value(diagram.edge(index).id); });
    out.key("points").value(moved(shown.route.points, {}));
    std::size_t index = 0;
    out.listField("labels", Wrapping::Inline, shown.labels, [&](const SceneLabel& label) {
        out.object(Wrapping::Inline, [&] {
            out.key("text").value(index < shown.route.labels.size() ? label.textIn(shown.route.labels[index])
                                                                    : label.text);
            out.key("at").value(label.at);
            if (index < shown.route.labels.size())
                writeBox(out, shown.route.labels[index++]);
        });
    });
    // A scene has the style that a line is drawn in, and only the trunks that its kind does not imply.
    edge.style = shown.style == LineStyle::Rectilinear ? std::nullopt : std::optional(shown.style);
    edge.sourceArrow = shown.arrows[0];
    edge.targetArrow = shown.arrows[1];
    edge.sourceHead = shown.heads[0];
    edge.targetHead = shown.heads[1];
    edge.trunk = shown.trunk && !isInheritance(shown.kind);
    writeProperties(out, edge);
}

} // namespace

Diagram readSceneFile(std::string_view text, Warnings& warnings) {
    const JsonDocument document(text);
    const Json root = document.root();
    Model model = readModel(root, {});
    Diagram& diagram = model.diagram;

    for (const NodeIndex index : diagram.nodes())
        readNodeGeometry(model.nodes[index], diagram.node(index), warnings);
    const std::vector<Point> corners = makePlacesRelative(diagram);

    for (const EdgeIndex index : diagram.edges()) {
        Edge& edge = diagram.edge(index);
        const Route route = readRoute(model.edges[index], edge, warnings);
        if (!route.points.empty()) {
            const NodeIndex frame = diagram.frameOf(index);
            edge.route = moved(route, frame == none ? Point{} : -corners[frame]);
            edge.style = route.style;
        }
        if (edge.style == diagram.sheet.settings.style)
            edge.style.reset();
        // Like a title's box, this is written only for other programs.
        model.edges[index].find("members");
    }
    for (const Json field : document.unreadFields())
        if (field.key() != "title" || field.type() != Json::Type::Object)
            warnings.add(field.line(), "the field '" + field.key() + "' is unknown, and is ignored");
    warnOfRepeats(document, warnings);
    return std::move(diagram);
}

std::string writeSceneFile(const Diagram& diagram, const Scene& scene) {
    JsonWriter out;
    out.object(Wrapping::OnePerLine, [&] {
        writeSheet(out, diagram);
        out.key("nodes").list(Wrapping::OnePerLine, [&] {
            for (const NodeIndex index : diagram.nodes())
                if (const SceneNode& shown = scene.nodes.at(index); shown.visible)
                    out.object(Wrapping::Inline, [&] { writeNode(out, diagram, diagram.node(index), shown); });
        });
        out.key("edges").list(Wrapping::OnePerLine, [&] {
            for (const EdgeIndex index : diagram.edges())
                if (const SceneEdge& shown = scene.edges.at(index); shown.visible)
                    out.object(Wrapping::Inline, [&] { writeEdge(out, diagram, diagram.edge(index), shown); });
        });
    });
    return out.finish();
}

} // namespace inlay::formats
