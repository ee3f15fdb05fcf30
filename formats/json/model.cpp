#include "formats/json/model.h"

#include "core/member_text.h"
#include "core/validation.h"

namespace inlay::formats {

namespace {

using Flow = JsonWriter::Flow;

constexpr auto visibilities = std::to_array<std::string_view>({"+", "-", "#", "~"});

/// Calls `visit(key, member pointer)` for each setting, so that reading and writing cannot disagree.
template <class Visit>
void forEachSetting(const Visit& visit) {
    visit("style", &Settings::style);
    visit("crossing-cost", &Settings::crossingCost);
    visit("bend-cost", &Settings::bendCost);
    visit("node-gap", &Settings::nodeGap);
    visit("line-gap", &Settings::lineGap);
    visit("rounded-corners", &Settings::roundedCorners);
    visit("hops", &Settings::hops);
    visit("theme", &Settings::theme);
    visit("direction", &Settings::direction);
    visit("hierarchy", &Settings::hierarchy);
    visit("trunks", &Settings::trunks);
    visit("fidelity", &Settings::fidelity);
}

template <class Visit>
void forEachNodeDetail(const Visit& visit) {
    visit("locked", &Node::locked);
    visit("stereotype", &Node::stereotype);
    visit("generics", &Node::generics);
    visit("abstract", &Node::isAbstract);
    visit("colour", &Node::colour);
}

template <class Visit>
void forEachEdgeDetail(const Visit& visit) {
    visit("source-arrow", &Edge::sourceArrow);
    visit("target-arrow", &Edge::targetArrow);
    visit("colour", &Edge::colour);
}

std::vector<Member> readMembers(const Json& node, std::string_view name) {
    std::vector<Member> members;
    for (const Json item : node.itemsOf(name)) {
        if (item.type() != Json::Type::Object) {
            members.push_back(parseMember(item.text()));
            continue;
        }
        Member& member = members.emplace_back();
        if (const auto visibility = item.find("visibility"))
            member.visibility = visibilities.at(visibility->choice(visibilities))[0];
        item.read("text", member.text);
        item.read("static", member.isStatic);
        item.read("abstract", member.isAbstract);
    }
    return members;
}

void writeMembers(JsonWriter& out, std::string_view name, const std::vector<Member>& members) {
    out.listField(name, Flow::OnePerLine, members, [&](const Member& member) {
        if (const std::string text = memberText(member); parseMember(text) == member)
            return out.value(text);
        out.object(Flow::Inline, [&] {
            out.field("visibility", std::string(member.visibility != 0 ? 1 : 0, member.visibility));
            out.field("text", member.text);
            out.field("static", member.isStatic);
            out.field("abstract", member.isAbstract);
        });
    });
}

Node readNode(const Json& item) {
    Node node{.id = item.at("id").text()};
    item.read("name", node.name);
    item.read("kind", node.kind);
    forEachNodeDetail([&](std::string_view key, auto member) { item.read(key, node.*member); });
    node.attributes = readMembers(item, "attributes");
    node.operations = readMembers(item, "operations");
    item.read("activities", node.activities);
    requireColour(node.colour, "node '" + node.id + "'");
    return node;
}

Edge readEdge(const Json& item) {
    Edge edge{.id = item.at("id").text()};
    item.read("kind", edge.kind);
    item.read("trunk", edge.trunk);
    item.read("style", edge.style);
    forEachEdgeDetail([&](std::string_view key, auto member) { item.read(key, edge.*member); });
    for (const Json given : item.itemsOf("labels")) {
        Label& label = edge.labels.emplace_back();
        if (given.type() != Json::Type::Object) {
            label.text = given.text();
            continue;
        }
        given.read("text", label.text);
        given.read("at", label.at);
    }
    requireColour(edge.colour, "line '" + edge.id + "'");
    return edge;
}

/// An id names a node if one has it, else a line; `{"line": id}` always names a line.
End readEnd(const Json& given, const Diagram& diagram, const Edge& owner) {
    const bool onlyLine = given.type() == Json::Type::Object;
    const std::string& id = onlyLine ? given.at("line").text() : given.text();
    if (const NodeIndex node = onlyLine ? none : diagram.findNode(id); node != none)
        return {.node = node};
    if (const EdgeIndex edge = diagram.findEdge(id); edge != none)
        return {.edge = edge};
    given.fail("line '" + owner.id + "' has the unknown " + given.key() + " '" + id + "'");
}

void readNodes(const std::vector<Json>& items, Diagram& diagram) {
    for (const Json& item : items)
        item.blaming([&] { diagram.add(readNode(item)); });
    // Backwards, so that each node leaves the top level from the cheap end of its list.
    for (NodeIndex index = diagram.nodeSlots() - 1; index >= 0; --index) {
        if (const auto folded = items[index].find("folded"); folded && folded->truth())
            diagram.sheet.view.folded.insert(index);
        const auto parent = items[index].find("parent");
        if (!parent || parent->text().empty())
            continue;
        Node node = diagram.node(index);
        node.parent = diagram.findNode(parent->text());
        if (node.parent == none)
            parent->fail("node '" + node.id + "' has the unknown parent '" + parent->text() + "'");
        diagram.exchange(index, std::move(node));
    }
}

void readEdges(const std::vector<Json>& items, Diagram& diagram) {
    for (const Json& item : items)
        item.blaming([&] { diagram.add(readEdge(item)); });
    for (const EdgeIndex index : diagram.edges()) {
        Edge edge = diagram.edge(index);
        edge.source = readEnd(items[index].at("source"), diagram, edge);
        edge.target = readEnd(items[index].at("target"), diagram, edge);
        diagram.exchange(index, std::move(edge));
    }
}

std::set<Aspect> readHidden(const Json& owner) {
    std::set<Aspect> hidden;
    for (const Json aspect : owner.itemsOf("hidden"))
        hidden.insert(aspect.word<Aspect>());
    return hidden;
}

void writeHidden(JsonWriter& out, const View& view) {
    out.listField("hidden", Flow::Inline, view.hidden, [&](Aspect aspect) { out.value(aspect); });
}

View readView(const Json& given, const Diagram& diagram) {
    View view{.hidden = readHidden(given)};
    for (const Json id : given.itemsOf("folded"))
        view.folded.insert(readNodeId(id, diagram));
    return view;
}

void writeView(JsonWriter& out, const View& view, const Diagram& diagram) {
    std::set<NodeIndex> folded = view.folded;
    std::erase_if(folded, [&](NodeIndex index) { return !diagram.hasNode(index); });
    out.object(Flow::OnePerLine, [&] {
        writeHidden(out, view);
        out.listField("folded", Flow::OnePerLine, folded, [&](NodeIndex index) { out.value(diagram.node(index).id); });
    });
}

void readSheet(const Json& root, Diagram& diagram) {
    Sheet& sheet = diagram.sheet;
    if (const auto settings = root.find("settings")) {
        forEachSetting([&](std::string_view key, auto member) { settings->read(key, sheet.settings.*member); });
        settings->blaming([&] { requireSettings(sheet.settings); });
    }
    root.read("mode", diagram.mode);
    sheet.view.hidden = readHidden(root);
    if (const auto edited = root.find("edited-view"))
        sheet.editedView = readView(*edited, diagram);
    if (const auto views = root.find("views"))
        for (const Json view : views->fields())
            sheet.namedViews[view.key()] = readView(view, diagram);
}

} // namespace

Diagram readModel(const Json& root) {
    Diagram diagram;
    readNodes(root.at("nodes").items(), diagram);
    readEdges(root.itemsOf("edges"), diagram);
    readSheet(root, diagram);
    diagram.validate();
    return diagram;
}

NodeIndex readNodeId(const Json& id, const Diagram& diagram) {
    const NodeIndex index = diagram.findNode(id.text());
    if (index == none)
        id.fail("the node '" + id.text() + "' is unknown");
    return index;
}

void writeSheet(JsonWriter& out, const Diagram& diagram) {
    const Settings& settings = diagram.sheet.settings;
    const Settings usual;
    if (settings != usual)
        out.key("settings").object(Flow::OnePerLine, [&] {
            forEachSetting([&](std::string_view key, auto member) { out.field(key, settings.*member, usual.*member); });
        });
    out.field("mode", diagram.mode, Mode::Adapt);
    writeHidden(out, diagram.sheet.view);
}

void writeViews(JsonWriter& out, const Diagram& diagram) {
    const Sheet& sheet = diagram.sheet;
    if (sheet.editedView)
        writeView(out.key("edited-view"), *sheet.editedView, diagram);
    if (!sheet.namedViews.empty())
        out.key("views").object(Flow::OnePerLine, [&] {
            for (const auto& [name, view] : sheet.namedViews)
                writeView(out.key(name), view, diagram);
        });
}

void writeNodeDetails(JsonWriter& out, const Node& node) {
    forEachNodeDetail([&](std::string_view key, auto member) { out.field(key, node.*member); });
    writeMembers(out, "attributes", node.attributes);
    writeMembers(out, "operations", node.operations);
    out.listField("activities", Flow::OnePerLine, node.activities, [&](const std::string& text) { out.value(text); });
}

void writeEnds(JsonWriter& out, const Diagram& diagram, End source, End target) {
    const auto writeEnd = [&](std::string_view name, End end) {
        const std::string& id = diagram.idOf(end);
        if (end.node == none && diagram.findNode(id) != none)
            out.key(name).object(Flow::Inline, [&] { out.key("line").value(id); });
        else
            out.key(name).value(id);
    };
    writeEnd("source", source);
    writeEnd("target", target);
}

void writeEdgeDetails(JsonWriter& out, const Edge& edge) {
    forEachEdgeDetail([&](std::string_view key, auto member) { out.field(key, edge.*member); });
}

} // namespace inlay::formats
