#include "formats/graphml.h"

#include "core/validation.h"
#include "formats/drawn/figure.h"
#include "formats/markup.h"
#include "formats/xml.h"

#include <deque>

namespace inlay::formats {

namespace {

using Elements = std::vector<pugi::xml_node>;

/// In the file's order, under any prefix, but not those in nested graphs.
Elements descendants(pugi::xml_node owner, WordList names) {
    Elements found;
    for (Elements waiting{owner}; !waiting.empty();) {
        const pugi::xml_node element = waiting.back();
        waiting.pop_back();
        if (element != owner && isAnyOf(localName(element.name()), names))
            found.push_back(element);
        for (pugi::xml_node child = element.last_child(); child; child = child.previous_sibling())
            if (child.type() == pugi::node_element && localName(child.name()) != "graph")
                waiting.push_back(child);
    }
    return found;
}

pugi::xml_node firstOf(pugi::xml_node owner, WordList names) {
    const Elements found = descendants(owner, names);
    return found.empty() ? pugi::xml_node() : found.front();
}

/// yEd Live writes attribute names with a capital.
double numberIn(pugi::xml_node element, std::string_view name) {
    return formats::numberIn(
        element.find_attribute([&](pugi::xml_attribute each) { return equalButForCase(each.name(), name); }));
}

Point pointIn(pugi::xml_node element, std::string_view x, std::string_view y) {
    const Point point{numberIn(element, x), numberIn(element, y)};
    requireCoordinate(point, "an element");
    return point;
}

std::optional<Rect> boxOf(pugi::xml_node graphics) {
    const pugi::xml_node geometry = firstOf(graphics, {"Geometry", "RectD"});
    if (!geometry)
        return std::nullopt;
    const Size size{numberIn(geometry, "width"), numberIn(geometry, "height")};
    requireSize(size, "a node");
    return snapped(Rect::at(pointIn(geometry, "x", "y"), size));
}

std::vector<Texts> sectionsOf(pugi::xml_node label) {
    const std::string text = trimmed(concat({label.attribute("Text").value(), label.text().get()}));
    return lowered(text).starts_with("<html") ? sectionsOfHtml(text) : std::vector<Texts>{trimmedLines(text)};
}

std::optional<Head> yedHeadOf(std::string_view arrow) {
    using enum Head;
    static const std::map<std::string_view, Head> heads{{"", None},
                                                        {"none", None},
                                                        {"standard", Open},
                                                        {"plain", Open},
                                                        {"delta", Open},
                                                        {"short", Open},
                                                        {"concave", Open},
                                                        {"convex", Socket},
                                                        {"white_delta", Triangle},
                                                        {"white_delta_bar", Redefines},
                                                        {"diamond", SolidDiamond},
                                                        {"white_diamond", HollowDiamond},
                                                        {"circle", Dot},
                                                        {"transparent_circle", Ring},
                                                        {"cross", Cross},
                                                        {"crows_foot_one", One},
                                                        {"crows_foot_one_mandatory", One},
                                                        {"crows_foot_one_optional", ZeroOrOne},
                                                        {"crows_foot_optional", ZeroOrOne},
                                                        {"crows_foot_many", Many},
                                                        {"crows_foot_many_mandatory", OneOrMany},
                                                        {"crows_foot_many_optional", ZeroOrMany}};
    return drawn::lookUp(heads, arrow);
}

/// By a shape's type, or the last part of a flowchart symbol's configuration, in lower case.
std::optional<NodeShape> yedShapeOf(std::string_view form) {
    using enum NodeShape;
    static const std::map<std::string_view, NodeShape> shapes{{"roundrectangle", Rounded},
                                                              {"ellipse", Oval},
                                                              {"start1", Oval},
                                                              {"start2", Circle},
                                                              {"event", Circle},
                                                              {"onpagereference", Circle},
                                                              {"hexagon", Hexagon},
                                                              {"preparation", Hexagon},
                                                              {"parallelogram", LeanRight},
                                                              {"data", LeanRight},
                                                              {"parallelogram2", LeanLeft},
                                                              {"trapezoid", Trapezoid},
                                                              {"trapezoid2", InvertedTrapezoid},
                                                              {"manualoperation", InvertedTrapezoid},
                                                              {"triangle", Triangle},
                                                              {"triangle2", InvertedTriangle},
                                                              {"rectangle3d", Cube},
                                                              {"terminator", Stadium},
                                                              {"predefinedprocess", Subroutine},
                                                              {"database", Cylinder},
                                                              {"directdata", Queue},
                                                              {"document", Document},
                                                              {"delay", Delay},
                                                              {"card", NotchedCard},
                                                              {"manualinput", ManualInput},
                                                              {"cloud", Cloud},
                                                              {"relationship", Rhombus},
                                                              {"attribute", Oval}};
    return drawn::lookUp(shapes, form.substr(form.rfind('.') + 1));
}

std::optional<Dash> yedDashOf(pugi::xml_node stroke) {
    const std::string_view type = stroke.attribute("type").value();
    return type == "dotted"                 ? Dash::Dotted
           : type.empty() || type == "line" ? std::nullopt
                                            : std::optional(Dash::Dashed);
}

class GraphmlReader {
public:
    GraphmlReader(const XmlDocument& document, Warnings& warnings) : document_(document), warnings_(warnings) {
        for (const pugi::xml_node key : descendants(document.root(), {"key"}))
            keys_[key.attribute("id").value()] = key;
    }

    Diagram read(pugi::xml_node graph) {
        queue(graph, none, {});
        for (; !nodes_.empty(); nodes_.pop_front())
            atLine(document_.lineOf(nodes_.front().element), [&] { addNode(nodes_.front()); });
        drawn::nestByEnclosure(draft_);
        for (const pugi::xml_node edge : edges_)
            atLine(document_.lineOf(edge), [&] { addEdge(edge); });
        drawn::settleKinds(draft_);
        return drawn::finish(draft_);
    }

private:
    struct Waiting {
        pugi::xml_node element;
        NodeIndex parent = none;
        /// What lies in a closed group keeps the coordinates of the open one.
        Point shift;
    };

    void omit(pugi::xml_node where, const std::string& what) { warnings_.omit(document_.lineOf(where), what); }

    void queue(pugi::xml_node graph, NodeIndex parent, Point shift) {
        for (const pugi::xml_node child : graph.children()) {
            const std::string_view tag = localName(child.name());
            if (tag == "node")
                nodes_.push_back({child, parent, shift});
            else if (tag == "edge")
                edges_.push_back(child);
            else if (tag == "hyperedge" || tag == "locator")
                omit(child, concat({"<", tag, ">"}));
            limits::nodeCount.require(nodes_.size(), "the diagram");
            limits::lineCount.require(edges_.size(), "the diagram");
        }
    }

    /// The plain values, by their keys' names in lower case.
    std::map<std::string, std::string> dataOf(pugi::xml_node owner) {
        std::map<std::string, std::string> values;
        for (const pugi::xml_node data : owner.children()) {
            const std::string text = trimmed(data.text().get());
            if (localName(data.name()) != "data" || text.empty())
                continue;
            const char* id = data.attribute("key").value();
            const std::string name = lowered(keys_[id].attribute("attr.name").as_string(id));
            values[name] = text;
            if (!isAnyOf(name, {"label", "name", "x", "y", "color", "zorder", "url"}))
                omit(data, concat({"the data '", name, "'"}));
        }
        return values;
    }

    static std::string formOf(pugi::xml_node graphics) {
        return lowered(concat({firstOf(graphics, {"Shape"}).attribute("type").value(),
                               firstOf(graphics, {"GenericNode"}).attribute("configuration").value()}));
    }

    static NodeKind kindOf(pugi::xml_node graphics, const Node& node, bool isGroup) {
        const std::string form = formOf(graphics);
        if (isGroup)
            return NodeKind::Box;
        if (firstOf(graphics, {"UMLClassNode"}))
            return NodeKind::Class;
        if (form.ends_with("_entity"))
            return NodeKind::Entity;
        if (firstOf(graphics, {"UMLNoteNode"}) || contains(form, "annotation"))
            return NodeKind::Note;
        if (form == "diamond" || contains(form, "decision") || contains(form, "gateway"))
            return NodeKind::Choice;
        if (form != "ellipse" && !contains(form, "start") && !contains(form, "bpmn.event"))
            return NodeKind::Box;
        const bool isDot = node.placed && node.placed->w <= 40 && std::abs(node.placed->w - node.placed->h) < 5;
        const bool isBlack = isAnyOf(firstOf(graphics, {"Fill"}).attribute("color").value(), {"#000000", "#333333"});
        const bool isBlank = sectionsOf(firstOf(graphics, {"NodeLabel"}))[0].empty();
        return isDot && (isBlack || isBlank || contains(form, "start")) ? NodeKind::Initial : NodeKind::Box;
    }

    void addNode(Waiting waiting) {
        const pugi::xml_node element = waiting.element;
        const pugi::xml_node inner = childNamed(element, "graph");
        Node node{.id = element.attribute("id").value(), .parent = waiting.parent};
        if (node.id.empty() || draft_.find(node.id) != none)
            throw Error(node.id.empty() ? "a node has no id" : concat({"the id '", node.id, "' is already taken"}));

        // A group has one look while it is open, and another while it is closed.
        const Elements looks = descendants(element, {"GroupNode", "GenericGroupNode"});
        const pugi::xml_node graphics = looks.empty() ? element : looks.front();
        const bool isFolded = looks.size() > 1 && firstOf(element, {"Realizers"}).attribute("active").as_int() == 1;
        node.placed = boxOf(graphics);
        if (node.placed && node.placed->w > 0 && node.placed->h > 0)
            node.size = node.placed->size();
        Point innerShift = waiting.shift;
        if (const auto closed = isFolded ? boxOf(looks[1]) : std::nullopt; closed && node.placed) {
            innerShift = innerShift + closed->corner() - node.placed->corner();
            node.placed = closed;
        }
        if (node.placed)
            node.placed = node.placed->moved(waiting.shift);

        auto data = dataOf(element);
        if (const auto x = numberOf(data["x"]), y = numberOf(data["y"]); x && y && !node.placed)
            omit(element, "positions without sizes");
        node.kind = kindOf(graphics, node, inner);
        if (node.kind == NodeKind::Box && !inner)
            node.shape = yedShapeOf(formOf(graphics));
        if (const pugi::xml_node border = firstOf(graphics, {"BorderStyle"}); !inner)
            Look{.dash = yedDashOf(border), .isThick = border.attribute("width").as_double() >= thickStroke}.applyTo(
                node);
        describe(node, graphics);
        node.link = data["url"];
        if (node.name.empty() && !node.placed)
            node.name = !data["label"].empty() ? data["label"] : !data["name"].empty() ? data["name"] : node.id;
        node.colour = colourOf(firstOf(graphics, {"Fill"}).attribute("color").as_string(data["color"].c_str()));

        // These are what yEd gives every node and every group.
        if (isAnyOf(node.colour, {"#ffcc00", "#f5f5f5"}) || node.kind == NodeKind::Initial)
            node.colour.clear();

        const NodeIndex index = draft_.add(std::move(node));
        if (isFolded)
            draft_.sheet.view.folded.insert(index);
        shifts_.push_back(waiting.shift);
        queue(inner, index, innerShift);
    }

    /// The first label is the name; any others, and the compartments of a UML class, are listed below it.
    static void describe(Node& node, pugi::xml_node graphics) {
        std::vector<Texts> sections;
        for (const pugi::xml_node label :
             descendants(graphics, {"NodeLabel", "Label", "Label.Text", "AttributeLabel", "MethodLabel"}))
            for (const Texts& section :
                 label.attribute("visible").as_bool(true) ? sectionsOf(label) : std::vector<Texts>{})
                if (!section.empty())
                    sections.push_back(section);
        if (node.kind == NodeKind::Box && sections.size() > 1) {
            for (std::size_t i = 1; i < sections.size(); ++i)
                node.activities.insert(node.activities.end(), sections[i].begin(), sections[i].end());
            sections.resize(1);
        }
        drawn::setSections(node, sections);
        if (const std::string stereotype = trimmed(firstOf(graphics, {"UML"}).attribute("stereotype").value());
            !stereotype.empty())
            applyStereotype(node, stereotype);
    }

    drawn::Course courseOf(pugi::xml_node element, const uml::Relation& relation) {
        drawn::Course course;
        const pugi::xml_node path = firstOf(element, {"Path"});
        const std::array nodes{relation.ends[0].node, relation.ends[1].node};
        if (!path || !draft_.node(nodes[0]).placed || !draft_.node(nodes[1]).placed ||
            shifts_[nodes[0]] != shifts_[nodes[1]])
            return course;
        if (firstOf(element, {"SplineEdge", "BezierEdge", "QuadCurveEdge", "ArcEdge"})) {
            omit(element, "the shapes of curves");
            return course;
        }
        course.ends = {draft_.node(nodes[0]).placed->centre() + pointIn(path, "sx", "sy"),
                       draft_.node(nodes[1]).placed->centre() + pointIn(path, "tx", "ty")};
        for (const pugi::xml_node point : descendants(path, {"Point"}))
            course.waypoints.push_back(pointIn(point, "x", "y") + shifts_[nodes[0]]);
        return course;
    }

    void addEdge(pugi::xml_node element) {
        uml::Relation relation;
        const pugi::xml_node arrows = firstOf(element, {"Arrows"});
        for (const int end : {0, 1}) {
            const char* name = end == 0 ? "source" : "target";
            relation.ends[end].node = draft_.find(element.attribute(name).value());
            if (relation.ends[end].node == none)
                throw Error(concat({"an edge has the unknown ", name, " '", element.attribute(name).value(), "'"}));
            const std::string_view head = arrows.attribute(name).value();
            relation.arrow.heads[end] = drawn::headOr(yedHeadOf(head), head, warnings_, document_.lineOf(element));
        }
        const bool isUndirected = std::string_view(element.parent().attribute("edgedefault").value()) == "undirected";
        if (!arrows && element.attribute("directed").as_bool(!isUndirected))
            relation.arrow.heads[1] = Head::Open;
        const pugi::xml_node stroke = firstOf(element, {"LineStyle"});
        relation.arrow.look = {.colour = colourOf(stroke.attribute("color").value()),
                               .dash = yedDashOf(stroke),
                               .isThick = stroke.attribute("width").as_double() >= thickStroke};
        relation.label = dataOf(element)["label"];

        Edge& edge = draft_.edge(drawn::addLine(draft_, relation, courseOf(element, relation)));
        edge.id = element.attribute("id").as_string(edge.id.c_str());
        for (const pugi::xml_node label : descendants(element, {"EdgeLabel", "Label", "Label.Text"})) {
            const std::string text = joined(sectionsOf(label)[0], "\n");
            const std::string_view position = label.attribute("modelPosition").value();
            const bool isAtSource = isAnyOf(position, {"shead", "stail", "scentr"});
            const bool isAtEnd = isAtSource || isAnyOf(position, {"thead", "ttail", "tcentr"});
            const LabelPlace end =
                isAtSource == (edge.source == relation.ends[0]) ? LabelPlace::Source : LabelPlace::Target;
            if (!text.empty() && text != relation.label && label.attribute("visible").as_bool(true))
                edge.labels.push_back({text, isAtEnd ? end : LabelPlace::Center});
        }
    }

    const XmlDocument& document_;
    Warnings& warnings_;
    Draft draft_;
    std::map<std::string, pugi::xml_node> keys_;
    std::deque<Waiting> nodes_;
    Elements edges_;
    /// By node.
    std::vector<Point> shifts_;
};

} // namespace

Diagram readGraphMl(Input& input) {
    const XmlDocument document(input.text);
    const pugi::xml_node root = document.root();
    Elements graphs;
    Texts names;
    for (const pugi::xml_node child : root.children()) {
        if (localName(child.name()) == "graph") {
            graphs.push_back(child);
            names.emplace_back(child.attribute("id").value());
        }
    }
    if (graphs.empty())
        throw LineError(document.lineOf(root),
                        concat({"this is no GraphML file: its <", root.name(), "> holds no <graph>"}));
    return GraphmlReader(document, input.warnings).read(graphs[input.choosePage(names)]);
}

} // namespace inlay::formats
