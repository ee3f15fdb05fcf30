#include "core/spatial_index.h"
#include "core/validation.h"
#include "formats/bytes.h"
#include "formats/decoding.h"
#include "formats/drawio/drawio.h"
#include "formats/drawio/shapes.h"
#include "formats/drawio/styles.h"
#include "formats/drawn/figure.h"
#include "formats/markup.h"

namespace inlay::formats {

namespace {

using namespace drawio;

/// How near a loose end must be to a shape, and loose text to a line, to belong to it.
constexpr double reach = 12;

class PageReader {
public:
    PageReader(Cells cells, Warnings& warnings)
        : cells_(std::move(cells)), warnings_(warnings), standIns_(cells_.all.size()),
          owners_(cells_.all.size(), none) {}

    Diagram read() {
        for (const Cell& cell : cells_.all)
            for (const char* end : {"source", "target"})
                connected_.insert(cell.element.attribute(end).value());
        forEachCell([&](int index) { addVertex(index); });
        drawn::nestByEnclosure(draft_);
        for (const bool onLines : {false, true})
            forEachCell([&](int index) {
                if (const Cell& cell = cells_.all[index]; cell.isEdge && !cell.isHidden && endsOnLine(cell) == onLines)
                    addEdge(index);
            });
        for (const int index : looseTexts_)
            atLine(cells_.all[index].line, [&] { addLooseText(cells_.all[index], owners_[index]); });
        if (std::none_of(cells_.all.begin(), cells_.all.end(), [](const Cell& cell) { return cell.is("inlay"); }))
            drawn::settleKinds(draft_);
        return drawn::finish(draft_);
    }

private:
    template <class Action>
    void forEachCell(const Action& action) {
        for (int index = 0; index < std::ssize(cells_.all); ++index)
            atLine(cells_.all[index].line, [&] { action(index); });
    }

    void addVertex(int index) {
        const Cell& cell = cells_.all[index];
        if (cell.parent == none)
            return;
        const Cell& parent = cells_.all[cell.parent];
        const NodeIndex owner = owners_[index] = owners_[cell.parent];
        if (!cell.isVertex || parent.isEdge)
            return;
        if (cell.isHidden)
            return warnings_.omit(cell.line, "hidden cells");

        const bool isRow = owner != none && holdingRows_.contains(cell.parent);
        if (isRow || hasRows(cell, cells_))
            holdingRows_.insert(index);
        if (isRow) {
            standIns_[index].node = owner;
            return;
        }
        // Text across the top of a container is what it does.
        if (owner != none && parent.is("swimlane") && cell.box.x == parent.box.x &&
            (isBare(cell) || cell.value("inlay") == "activity")) {
            for (const std::string& line : isBare(cell) ? split(cell.text(), "\n") : Texts{cell.text()})
                draft_.node(owner).activities.push_back(line);
            standIns_[index].node = owner;
            return;
        }
        if (isBare(cell) && !connected_.contains(cell.id)) {
            if (!cell.text().empty())
                looseTexts_.push_back(index);
            return;
        }
        Node node = nodeOf(cell, cells_, warnings_);
        node.parent = owner;
        const bool isPort = std::max(cell.box.w, cell.box.h) <= 40 && parent.box.overlaps(cell.box) &&
                            !parent.box.grown(2).contains(cell.box);
        if (owner != none && !isBare(parent) && isPort && !cell.is("inlay") && node.kind != NodeKind::Exit)
            node.kind = NodeKind::Entry;
        const pugi::xml_node open = cell.geometry().find_child_by_attribute("as", "alternateBounds");
        const bool isFolded = cell.element.attribute("collapsed").as_bool() && !holdingRows_.contains(index);
        if (isFolded && open) {
            node.size = Size{open.attribute("width").as_double(), open.attribute("height").as_double()};
            requireSize(*node.size, concat({"cell '", cell.id, "'"}));
        }
        shapes_.insert(cell.box, index);
        standIns_[index].node = owners_[index] = draft_.add(std::move(node));
        if (isFolded && !cell.children.empty())
            draft_.sheet.view.folded.insert(owners_[index]);
    }

    int endCell(const Cell& edge, int end) const {
        const auto found = cells_.byId.find(edge.element.attribute(end == 0 ? "source" : "target").value());
        return found == cells_.byId.end() || found->first.empty() ? none : found->second;
    }
    bool endsOnLine(const Cell& edge) const {
        const auto isLine = [&](int index) { return index != none && cells_.all[index].isEdge; };
        return isLine(endCell(edge, 0)) || isLine(endCell(edge, 1));
    }

    /// The smallest shape whose border the point is near, or which is a leaf that the point is in.
    NodeIndex shapeAt(Point point) const {
        std::vector<int> near;
        shapes_.query(Rect::around(point, {2 * reach, 2 * reach}), near);
        std::sort(near.begin(), near.end());
        const Cell* best = nullptr;
        for (const int index : near) {
            const Cell& cell = cells_.all[index];
            const bool isDeepInside = std::min(cell.box.w, cell.box.h) > 100 && cell.box.grown(-reach).contains(point);
            if (!isDeepInside && (!best || cell.box.w * cell.box.h < best->box.w * best->box.h))
                best = &cell;
        }
        return best ? owners_[best - cells_.all.data()] : none;
    }

    /// Finds what one end belongs to, and notes in the course where it is fixed.
    End readEnd(const Cell& edge, int end, drawn::Course& course) const {
        const int index = endCell(edge, end);
        if (index == none) {
            const pugi::xml_node given =
                edge.geometry().find_child_by_attribute("as", end == 0 ? "sourcePoint" : "targetPoint");
            course.ends[end] = edge.box.corner() + pointOf(given);
            return {given ? shapeAt(*course.ends[end]) : none};
        }
        const std::string key = end == 0 ? "exit" : "entry";
        if (const Rect& box = cells_.all[index].box; edge.is(key + "X") && edge.is(key + "Y"))
            course.ends[end] = box.corner() + Point{box.w * std::clamp(edge.number(key + "X"), 0.0, 1.0),
                                                    box.h * std::clamp(edge.number(key + "Y"), 0.0, 1.0)};
        return standIns_[index];
    }

    void readWaypoints(const Cell& edge, const uml::Relation& relation, drawn::Course& course) {
        for (const pugi::xml_node point : edge.geometry().find_child_by_attribute("as", "points").children("mxPoint"))
            course.waypoints.push_back(edge.box.corner() + pointOf(point));
        course.isOrthogonal = !isAnyOf(edge.value("edgeStyle"), {"", "none"});
        if (edge.value("curved") == "1" && !std::exchange(course.waypoints, {}).empty())
            warnings_.omit(edge.line, "the shapes of curves");
        if (edge.value("edgeStyle") != "elbowEdgeStyle" || course.waypoints.empty() || relation.ends[0].node == none ||
            relation.ends[1].node == none)
            return;
        // An elbow has one handle, on its middle segment.
        const Point handle = course.waypoints.front();
        const int along = edge.value("elbow") == "vertical" ? 0 : 1;
        course.waypoints = {handle, handle};
        for (const int end : {0, 1}) {
            const Rect& box = *draft_.node(relation.ends[end].node).placed;
            const bool faces = handle[along] >= box.low(along) && handle[along] <= box.high(along);
            course.waypoints[end][along] = course.ends[end].value_or(faces ? handle : box.centre())[along];
        }
    }

    void addEdge(int index) {
        const Cell& cell = cells_.all[index];
        drawn::Course course;
        uml::Relation relation{{readEnd(cell, 0, course), readEnd(cell, 1, course)}};
        const auto isUsable = [&](End end) {
            return end.node != none || (end.edge != none && draft_.edge(end.edge).target.node != none);
        };
        const auto [source, target] = relation.ends;
        const bool isStray = source == target && (endCell(cell, 0) == none || endCell(cell, 1) == none);
        if (!isUsable(source) || !isUsable(target) || (source.node == none && target.node == none) || isStray)
            return warnings_.omit(cell.line, "lines with a loose end");
        relation.arrow.look = lookOf(cell);
        relation.arrow.look.colour = colourOf(cell.value("strokeColor"));
        for (const int end : {0, 1}) {
            relation.arrow.heads[end] = drawn::headOr(
                headOf(cell, end), cell.value(end == 0 ? "startArrow" : "endArrow"), warnings_, cell.line);
            if (const int row = endCell(cell, end); row != none && holdingRows_.contains(cells_.all[row].parent) &&
                                                    !cell.is("inlay") &&
                                                    draft_.node(relation.ends[end].node).kind != NodeKind::State)
                relation.members[end] = nameOfRow(cells_.all[row], cells_);
        }
        readWaypoints(cell, relation, course);

        const EdgeIndex added = standIns_[index].edge = drawn::addLine(draft_, relation, course);
        Edge& edge = draft_.edge(added);
        if (!cell.id.empty())
            edge.id = cell.id;
        const bool isReversed = edge.source != source;
        addLabel(edge, cell, isReversed);
        for (const int child : cell.children)
            addLabel(edge, cells_.all[child], isReversed);
        if (const auto own = parseWord<EdgeKind>(cell.value("inlay"));
            (own == EdgeKind::Line || own == EdgeKind::Transition) && edge.target.node != none &&
            edge.source.node != none) {
            std::array<Head, 2> heads = headsOf(edge);
            std::ranges::replace(heads, Head::Open, Head::Dart);
            edge.kind = *own;
            setHeads(edge, heads);
            relation.arrow.look.applyTo(edge);
        }
        if (source.node != none && target.node != none) {
            Polyline& way = ways_[added] =
                drawn::traced(course, *draft_.node(source.node).placed, *draft_.node(target.node).placed);
            if (isReversed)
                std::reverse(way.begin(), way.end());
            lines_.insert(bounds(way), added);
        }
    }

    /// A label's `x` runs from -1 at the start of its line to 1 at the end.
    static void addLabel(Edge& edge, const Cell& cell, bool isReversed) {
        const double along = cell.geometry().attribute("x").as_double() * (isReversed ? -1 : 1);
        if (const std::string text = cell.text(); !text.empty())
            edge.labels.push_back({text, along < -0.7  ? LabelPlace::Source
                                         : along > 0.7 ? LabelPlace::Target
                                                       : LabelPlace::Center});
    }

    /// It names a nameless shape that it lies in, else labels a line that it touches, else stands free.
    void addLooseText(const Cell& cell, NodeIndex owner) {
        const Point centre = cell.box.centre();
        std::vector<int> near;
        shapes_.query(Rect::at(centre, {}), near);
        const auto area = [&](int index) {
            return std::pair(cells_.all[index].box.w * cells_.all[index].box.h, index);
        };
        std::erase_if(near, [&](int index) {
            return !draft_.holds(owner, owners_[index]) || isFoldedAway(owners_[index], owner);
        });
        const auto inner = std::min_element(near.begin(), near.end(), [&](int a, int b) { return area(a) < area(b); });
        const NodeIndex host = inner == near.end() ? owner : owners_[*inner];
        if (host != none && isTitleOf(draft_.node(host), cell.box))
            return drawn::setSections(draft_.node(host), cell.sections());
        if (addToNearestLine(cell))
            return;
        if (host != none && !canContain(draft_.node(host).kind))
            return draft_.node(host).attributes.push_back({.text = cell.text()});
        const Rect box = snapped(inkOf(cell));
        draft_.add(Node{.id = cell.id,
                        .name = cell.text(),
                        .kind = NodeKind::Note,
                        .parent = host,
                        .placed = box,
                        .size = box.size(),
                        .shape = NodeShape::Text});
    }

    /// The boxes of loose texts are unseen, so people let them overlap. This is about what one line of text takes.
    static Rect inkOf(const Cell& cell) {
        const Size line{8.0 * static_cast<double>(cell.text().size()) + 24, 18};
        if (contains(cell.text(), "\n") || line.w > 1.5 * cell.box.w || cell.box.h > 3 * line.h)
            return cell.box;
        Rect ink = Rect::around(cell.box.centre(), {std::min(line.w, cell.box.w), std::min(line.h, cell.box.h)});
        if (cell.value("align", "left") == "left")
            ink.x = cell.box.x;
        return ink;
    }

    static bool isTitleOf(const Node& node, const Rect& text) {
        const Rect& box = *node.placed;
        const bool fits = text.centre().y - box.y < 3 * reach || distance(text.centre(), box.centre()) < 2 * reach;
        return fits && node.name.empty() && (canContain(node.kind) || node.kind == NodeKind::Note);
    }

    bool isFoldedAway(NodeIndex node, NodeIndex within) const {
        for (; node != within; node = draft_.node(node).parent)
            if (draft_.sheet.view.folded.contains(node))
                return true;
        return false;
    }

    bool addToNearestLine(const Cell& cell) {
        constexpr std::size_t longestLabel = 60;
        // A multiplicity says nothing by itself, so it looks farther.
        const Rect around = cell.box.grown(trimmed(cell.text(), "0123456789.*nN ").empty() ? 4 * reach : reach);
        std::vector<int> near;
        if (cell.text().size() <= longestLabel)
            lines_.query(around, near);
        std::sort(near.begin(), near.end());
        EdgeIndex best = none;
        double least = maxCoordinate;
        for (const EdgeIndex index : near) {
            const Point point = pointAlong(ways_[index], positionAlong(ways_[index], cell.box.centre()));
            if (around.contains(point) && distance(point, cell.box.centre()) < least) {
                least = distance(point, cell.box.centre());
                best = index;
            }
        }
        if (best == none)
            return false;
        const double total = length(ways_[best]);
        const double along = positionAlong(ways_[best], cell.box.centre());
        const bool isAtEnd = std::min(along, total - along) < std::min(40.0, total * 0.35);
        draft_.edge(best).labels.push_back({cell.text(), !isAtEnd            ? LabelPlace::Center
                                                         : along < total / 2 ? LabelPlace::Source
                                                                             : LabelPlace::Target});
        return true;
    }

    Cells cells_;
    Warnings& warnings_;
    Draft draft_;
    /// By cell: what a line that ends on it ends on, and the node that its children lie in.
    std::vector<End> standIns_;
    std::vector<NodeIndex> owners_;
    /// Classes and tables, and all that is in them.
    std::set<int> holdingRows_;
    std::set<std::string> connected_;
    std::vector<int> looseTexts_;
    /// The cells that are nodes, and the lines as draw.io roughly draws them.
    SpatialIndex shapes_;
    SpatialIndex lines_;
    std::map<EdgeIndex, Polyline> ways_;
};

} // namespace

Diagram readDrawio(Input& input) {
    const XmlDocument document(input.text);
    const pugi::xml_node root = document.root();
    if (!isAnyOf(root.name(), {"mxfile", "mxGraphModel"}))
        throw LineError(document.lineOf(root),
                        concat({"this is no draw.io file: its root element is <", root.name(), ">"}));
    std::vector<pugi::xml_node> pages;
    Texts names;
    for (const pugi::xml_node page : root.children("diagram")) {
        pages.push_back(page);
        names.emplace_back(page.attribute("name").value());
    }
    if (pages.empty()) {
        pages.push_back(root.parent());
        names.emplace_back();
    }
    const pugi::xml_node page = pages[input.choosePage(names)];
    const std::string packed = trimmed(page.text().get());
    if (page.child("mxGraphModel") || packed.empty())
        return PageReader(cellsOf(document, page.child("mxGraphModel"), {}), input.warnings).read();

    const int line = document.lineOf(page);
    try {
        // Its own lines mean nothing to the user.
        const XmlDocument unpacked(decodeText(fromPercentEncoding(inflated(fromBase64(packed), true)), input.warnings));
        return PageReader(cellsOf(unpacked, unpacked.root(), line), input.warnings).read();
    } catch (const Error& error) {
        throw LineError(line, error.what());
    }
}

} // namespace inlay::formats
