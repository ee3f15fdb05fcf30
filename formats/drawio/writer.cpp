#include "formats/drawio/drawio.h"
#include "formats/drawio/styles.h"
#include "formats/markup.h"
#include "formats/writing.h"

namespace inlay::formats {

namespace {

constexpr double titleHeight = 28;
constexpr double rowHeight = 18;

using Attributes = std::vector<std::pair<std::string_view, std::string>>;

std::string tag(std::string_view name, const Attributes& attributes, const std::string& content = {}) {
    std::string text = concat({"<", name});
    for (const auto& [key, value] : attributes)
        if (!value.empty())
            text += concat({" ", key, "=\"", escapedMarkup(value), "\""});
    return text + (content.empty() ? "/>" : concat({">", content, "</", name, ">"}));
}

std::string boxTag(std::string_view name, const Rect& box, const std::string& role, const std::string& content = {}) {
    return tag(name,
               {{"x", numberText(box.x)},
                {"y", numberText(box.y)},
                {"width", numberText(box.w)},
                {"height", numberText(box.h)},
                {"as", role}},
               content);
}

std::string pointTag(Point point, const std::string& role = {}) {
    return tag("mxPoint", {{"x", numberText(point.x)}, {"y", numberText(point.y)}, {"as", role}});
}

/// Mostly white, so that black text stays readable on it.
std::string tinted(const std::string& colour) {
    constexpr std::string_view hex = "0123456789abcdef";
    std::string tint = "#";
    for (const std::size_t at : {1, 3, 5}) {
        const unsigned value = (wholeNumberOf(colour.substr(at, 2), 16).value_or(0) + 3 * 255) / 4;
        tint.append({hex[value / 16], hex[value % 16]});
    }
    return tint;
}

/// Labels are plain text, never HTML. The `inlay…` keys let the reader take them back to the letter.
class ModelWriter {
public:
    explicit ModelWriter(Output& output) : diagram_(output.diagram), scene_(output.scene), lost_(output.lost) {}

    std::string write() {
        for (const char* id : {"0", "1"})
            names_.reserve(id);
        for (const NodeIndex index : diagram_.nodes())
            ids_[End{index}] = names_.take(diagram_.node(index).id);
        for (const EdgeIndex index : diagram_.edges())
            ids_[End{.edge = index}] = names_.take(diagram_.edge(index).id);
        addCell({{"id", "0"}});
        addCell({{"id", "1"}, {"parent", "0"}});
        for (const NodeIndex index : diagram_.subtree(none))
            addNode(index);
        for (const EdgeIndex index : diagram_.edges())
            addEdge(index);
        return concat({"<mxfile host=\"Inlay\">\n  <diagram id=\"inlay\" name=\"Page-1\">\n    <mxGraphModel "
                       "page=\"0\">\n      <root>\n",
                       text_, "      </root>\n    </mxGraphModel>\n  </diagram>\n</mxfile>\n"});
    }

private:
    void addCell(const Attributes& attributes, const std::string& content = {}) {
        text_ += concat({"        ", tag("mxCell", attributes, content), "\n"});
    }

    /// Relative to its container.
    Rect boxOf(NodeIndex index) const {
        const SceneNode& shown = scene_.nodes.at(index);
        if (!shown.visible)
            return diagram_.node(index).placed.value_or(Rect{});
        return shown.parent == none ? shown.rect : shown.rect.moved(-scene_.nodes[shown.parent].rect.corner());
    }

    static std::string titleOf(const Node& node, Texts& style) {
        std::string title = node.name;
        if (title.empty() && (node.kind == NodeKind::History || node.kind == NodeKind::DeepHistory))
            title = node.kind == NodeKind::History ? "H" : "H*";
        if (!node.generics.empty()) {
            title += concat({"<", node.generics, ">"});
            style.push_back("inlayGenerics=" + std::to_string(node.generics.size()));
        }
        const std::string implied(kind_table::rowOf(node.kind).stereotype);
        if (node.stereotype.empty() && implied.empty())
            return title;
        style.emplace_back(node.stereotype.empty() ? "inlayStereotype=implied" : "inlayStereotype=1");
        return concat({"«", node.stereotype.empty() ? implied : node.stereotype, "»\n", title});
    }

    void addNode(NodeIndex index) {
        const Node& node = diagram_.node(index);
        const bool isContainer = !diagram_.children(index).empty();
        const bool hasMembers = !node.attributes.empty() || !node.operations.empty();
        const bool isList = !isContainer && (hasMembers || !node.activities.empty());
        const bool isLane = isList || (isContainer && (node.kind != NodeKind::Package || !node.activities.empty()));
        if (isContainer && hasMembers)
            lost_.insert("the members of containers");

        Texts style{concat({"inlay=", wordFor(node.kind)}), "whiteSpace=wrap"};
        const std::string title = titleOf(node, style);
        const double top = titleHeight + (contains(title, "\n") ? 14 : 0);
        if (isLane)
            style.insert(style.begin(),
                         concat({"swimlane;startSize=", numberText(top),
                                 isList ? ";childLayout=stackLayout;horizontalStack=0;resizeParent=0" : ""}));
        else
            style.emplace(style.begin(), drawio::styleOf(shapeOf(node.kind, node.shape)));
        if (aspectOf(node.kind) == Aspect::Behaviour && canContain(node.kind))
            style.emplace_back(node.kind == NodeKind::Region ? "rounded=1;absoluteArcSize=1;arcSize=16;dashed=1"
                                                             : "rounded=1;absoluteArcSize=1;arcSize=16");
        style.push_back("fontStyle=" + std::to_string((isLane ? 1 : 0) + (node.isAbstract ? 2 : 0)));
        if (node.shape)
            style.push_back(concat({"inlayShape=", wordFor(*node.shape)}));
        if (!node.colour.empty())
            style.push_back(concat({"fillColor=", tinted(node.colour)}));
        if (!node.borderColour.empty())
            style.push_back(concat(
                {"strokeColor=", node.borderColour, ";inlayColour=", node.colour.empty() ? "none" : node.colour}));
        else if (!node.colour.empty())
            style.push_back(concat({"strokeColor=", node.colour}));
        style.push_back(drawio::styleOf(node.dash.value_or(Dash::Solid), node.isThick, node.textColour));

        const Rect box = boxOf(index);
        const bool isFolded = isContainer && diagram_.sheet.view.folded.contains(index);
        const std::string open =
            isFolded ? boxTag("mxRectangle", Rect::at(box.corner(), node.size.value_or(box.size())), "alternateBounds")
                     : "";
        addCell({{"id", ids_[{index}]},
                 {"value", title},
                 {"style", joined(style, ";")},
                 {"vertex", "1"},
                 {"collapsed", isFolded ? "1" : ""},
                 {"parent", node.parent == none ? "1" : ids_[{node.parent}]}},
                boxTag("mxGeometry", box, "geometry", open));
        addRows(index, {0, top, box.w, box.h - top}, isList);
    }

    void addRows(NodeIndex index, Rect room, bool isList) {
        const Node& node = diagram_.node(index);
        const bool hasDivider = isList && !node.operations.empty();
        const auto count =
            static_cast<double>(node.attributes.size() + node.operations.size() + node.activities.size());
        const double height =
            isList ? std::clamp((room.h - (hasDivider ? 4 : 0)) / count, 12.0, 2 * rowHeight) : rowHeight;
        const auto addRow = [&](const std::string& text, const std::string& style, double rowSize) {
            addCell({{"id", names_.take(ids_[{index}] + "-row")},
                     {"value", text},
                     {"style", style},
                     {"vertex", "1"},
                     {"parent", ids_[{index}]}},
                    boxTag("mxGeometry", {0, room.y, room.w, rowSize}, "geometry"));
            room.y += rowSize;
        };
        const std::string textStyle =
            "text;align=left;verticalAlign=middle;spacingLeft=6;overflow=hidden;fontSize=11;inlay=";
        const auto addMembers = [&](const std::vector<Member>& members) {
            for (const Member& member : members)
                addRow(member.visibility != 0 ? std::string{member.visibility, ' '} + member.text : member.text,
                       concat({textStyle,
                               member.isDivider         ? "divider"
                               : member.visibility != 0 ? "marked"
                                                        : "unmarked",
                               ";fontStyle=", std::to_string((member.isAbstract ? 2 : 0) + (member.isStatic ? 4 : 0))}),
                       height);
        };
        if (isList)
            addMembers(node.attributes);
        if (hasDivider) {
            addRow("", "line;strokeColor=inherit", 4);
            addMembers(node.operations);
        }
        for (const std::string& activity : node.activities)
            addRow(activity, textStyle + "activity", height);
    }

    std::string fixedEnd(const std::string& key, NodeIndex node, Point point) const {
        const Rect& box = scene_.nodes[node].rect;
        const auto share = [](double part, double whole) {
            return std::to_string(std::lround(whole > 0 ? part / whole * 1e6 : 0)) + "e-6";
        };
        return concat({key, "X=", share(point.x - box.x, box.w), ";", key, "Y=", share(point.y - box.y, box.h), ";",
                       key, "Perimeter=0"});
    }

    void addEdge(EdgeIndex index) {
        const Edge& edge = diagram_.edge(index);
        const SceneEdge& shown = scene_.edges.at(index);
        const bool isAsShown = shown.visible && shown.source == edge.source && shown.target == edge.target &&
                               shown.route.points.size() > 1;
        const Polyline points = isAsShown ? shown.route.points : Polyline{};
        const bool isRectilinear = !isAsShown || shown.style == LineStyle::Rectilinear;
        if (isAsShown && shown.style == LineStyle::Spline)
            lost_.insert("splines, which are flattened");

        Texts style{isRectilinear ? "edgeStyle=orthogonalEdgeStyle" : "edgeStyle=none",
                    "rounded=1;arcSize=12",
                    drawio::styleOf(headsOf(edge)[0], 0),
                    drawio::styleOf(headsOf(edge)[1], 1),
                    drawio::styleOf(dashOf(edge), edge.isThick, edge.textColour),
                    concat({"inlay=", wordFor(edge.kind)}),
                    edge.colour.empty() ? "" : "strokeColor=" + edge.colour};
        if (isAsShown && edge.source.node != none)
            style.push_back(fixedEnd("exit", edge.source.node, points.front()));
        if (isAsShown && edge.target.node != none)
            style.push_back(fixedEnd("entry", edge.target.node, points.back()));
        std::string waypoints;
        for (std::size_t i = 1; i + 1 < points.size(); ++i)
            waypoints += pointTag(points[i]);
        const std::string& id = ids_[{.edge = index}];
        addCell({{"id", id},
                 {"style", joined(style, ";")},
                 {"edge", "1"},
                 {"parent", "1"},
                 {"source", ids_[edge.source]},
                 {"target", ids_[edge.target]}},
                tag("mxGeometry", {{"relative", "1"}, {"as", "geometry"}},
                    waypoints.empty() ? "" : tag("Array", {{"as", "points"}}, waypoints)));

        for (std::size_t i = 0; i < edge.labels.size(); ++i) {
            const int along = static_cast<int>(edge.labels[i].at) - 1;
            const bool isPlaced = isAsShown && shown.members.empty() && shown.route.labels.size() == edge.labels.size();
            const Point offset =
                isPlaced ? shown.route.labels[i].centre() - pointAlong(points, length(points) * (along + 1) / 2)
                         : Point{};
            addCell({{"id", names_.take(id + "-label")},
                     {"value", edge.labels[i].text},
                     {"style", "edgeLabel;align=center;verticalAlign=middle;inlay=label"},
                     {"vertex", "1"},
                     {"connectable", "0"},
                     {"parent", id}},
                    tag("mxGeometry", {{"x", std::to_string(along)}, {"relative", "1"}, {"as", "geometry"}},
                        pointTag(offset, "offset")));
        }
    }

    const Diagram& diagram_;
    const Scene& scene_;
    std::set<std::string>& lost_;
    UniqueNames names_;
    std::map<End, std::string> ids_;
    std::string text_;
};

} // namespace

std::string writeDrawio(Output& output) {
    noteLosses(output, {"title", "caption", "legend"}, {"bold", "italic", "link"},
               {"bold", "italic", "link", "source-qualifier", "target-qualifier", "source-member", "target-member"});
    return ModelWriter(output).write();
}

} // namespace inlay::formats
