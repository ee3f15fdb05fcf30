#include "formats/json/model.h"

#include "core/member_text.h"
#include "core/properties.h"
#include "core/validation.h"
#include "formats/json/unknown_fields.h"
#include "formats/text.h"

namespace inlay::formats {

namespace {

using Wrapping = JsonWriter::Wrapping;

constexpr auto visibilities = std::to_array<std::string_view>({"+", "-", "#", "~"});

/// Each counts toward its owner's text length, even if it is empty.
std::vector<Json> rowsOf(const Json& owner, std::string_view name) {
    std::vector<Json> rows = owner.itemsOf(name);
    limits::textLength.require(rows.size(), concat({"'", name, "'"}));
    return rows;
}

std::vector<Member> readMembers(const Json& node, std::string_view name) {
    std::vector<Member> members;
    for (const Json item : rowsOf(node, name)) {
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

void writeMembers(JsonWriter& out, std::string_view name, const std::vector<Member>& members,
                  const UnknownFields& unknown) {
    const Texts places = placesOfMembers(name, members);
    out.listField(name, Wrapping::OnePerLine, members, [&](const Member& member) {
        const std::string& place = places[&member - members.data()];
        if (const std::string text = memberText(member); parseMember(text) == member && !hasUnknown(unknown, place))
            return out.value(text);
        out.object(Wrapping::Inline, [&] {
            out.field("visibility", std::string(member.visibility != 0 ? 1 : 0, member.visibility));
            out.field("text", member.text);
            out.field("static", member.isStatic);
            out.field("abstract", member.isAbstract);
            writeUnknown(out, unknown, place);
        });
    });
}

template <class Owner>
void readProperties(const Json& item, Owner& owner) {
    for (const Property<Owner>& property : propertiesOf<Owner>()) {
        const std::string_view key = property.fileKey();
        std::visit(Overloaded{[&](std::vector<Member> Owner::*member) { owner.*member = readMembers(item, key); },
                              [&](Texts Owner::*member) {
                                  for (const Json row : rowsOf(item, key))
                                      (owner.*member).push_back(row.text());
                              },
                              [&](field::Colour<Owner> colour) { item.read(key, owner.*colour.member); },
                              [&](field::Word<Owner> word) {
                                  if (const auto given = item.find(key))
                                      word.set(owner, static_cast<int>(given->choice(word.words)));
                              },
                              [](field::Labels) {}, [&](auto member) { item.read(key, owner.*member); }},
                   property.field);
    }
}

Node readNode(const Json& item) {
    Node node{.id = item.at("id").text()};
    readProperties(item, node);
    return node;
}

Edge readEdge(const Json& item) {
    Edge edge{.id = item.at("id").text()};
    readProperties(item, edge);
    for (const Json given : rowsOf(item, "labels")) {
        Label& label = edge.labels.emplace_back();
        if (given.type() != Json::Type::Object) {
            label.text = given.text();
            continue;
        }
        given.read("text", label.text);
        given.read("at", label.at);
    }
    return edge;
}

using Places = std::unordered_map<std::string, int>;

/// Where in the list each id first stands.
Places placesOfIds(const std::vector<Json>& items) {
    Places places;
    for (int place = 0; place < std::ssize(items); ++place) {
        items[place].requireUnrepeated("id", "if these are two elements, put '}, {' between them");
        places.emplace(items[place].at("id").text(), place);
    }
    return places;
}

int placeOf(const Places& places, const std::string& id) {
    const auto found = places.find(id);
    return found == places.end() ? none : found->second;
}

/// Two branches may each have moved a container into the other.
void breakCycles(std::vector<NodeIndex>& parents, Model& model, const StaleReferences& stale) {
    std::vector<NodeIndex> reachedFrom(parents.size(), none);
    for (NodeIndex start = 0; start < std::ssize(parents); ++start) {
        NodeIndex index = start;
        for (; index != none && reachedFrom[index] == none; index = parents[index])
            reachedFrom[index] = start;
        if (index == none || reachedFrom[index] != start)
            continue;
        const Json& item = model.nodes[index];
        stale.report(item.at("parent"),
                     concat({"node '", item.at("id").text(), "' is its own ancestor: its parents form a cycle"}),
                     "it is put at the top level");
        parents[index] = none;
        model.orphans.push_back(index);
    }
}

std::vector<NodeIndex> readParents(Model& model, const StaleReferences& stale) {
    const Places places = placesOfIds(model.nodes);
    std::vector<NodeIndex> parents(model.nodes.size(), none);
    for (NodeIndex index = 0; index < std::ssize(parents); ++index) {
        const Json& item = model.nodes[index];
        const auto parent = item.find("parent");
        if (!parent || parent->text().empty())
            continue;
        parents[index] = placeOf(places, parent->text());
        if (parents[index] != none)
            continue;
        stale.report(*parent,
                     concat({"node '", item.at("id").text(), "' has the unknown parent '", parent->text(), "'"}),
                     "it is put at the top level");
        model.orphans.push_back(index);
    }
    breakCycles(parents, model, stale);
    return parents;
}

void readNodes(const Json& list, Model& model, const StaleReferences& stale) {
    Diagram& diagram = model.diagram;
    model.nodes = list.items();
    list.blaming([&] { limits::nodeCount.require(model.nodes.size(), "the diagram"); });
    for (const NodeIndex parent : readParents(model, stale)) {
        const Json& item = model.nodes[diagram.nodeSlots()];
        item.blaming([&] {
            Node node = readNode(item);
            node.parent = parent;
            const NodeIndex index = diagram.add(std::move(node));
            if (const auto folded = item.find("folded"); folded && folded->truth())
                diagram.sheet.view.folded.insert(index);
            if (const auto omitted = item.find("omitted"); omitted && omitted->truth())
                diagram.sheet.view.omitted.insert(index);
        });
    }
    for (const NodeIndex index : diagram.nodes())
        model.nodes[index].blaming([&] { requireNode(diagram, diagram.node(index)); });
}

/// Reads the lines, and leaves out those that have lost an end, as removing that end in the editor would have.
class EdgeReader {
public:
    EdgeReader(std::vector<Json> items, const StaleReferences& stale)
        : items_(std::move(items)), places_(placesOfIds(items_)), stale_(stale) {}

    void readInto(Model& model) {
        Diagram& diagram = model.diagram;
        std::vector<Edge> edges;
        for (const Json& item : items_) {
            item.blaming([&] { edges.push_back(readEdge(item)); });
            edges.back().source = readEnd(item.at("source"), diagram, edges.back());
            edges.back().target = readEnd(item.at("target"), diagram, edges.back());
        }
        const std::vector<EdgeIndex> slots = slotsFor(edges);
        for (std::size_t place = 0; place < edges.size(); ++place) {
            if (slots[place] == none)
                continue;
            for (End* end : {&edges[place].source, &edges[place].target})
                end->edge = end->edge == none ? none : slots[end->edge];
            items_[place].blaming([&] { diagram.add(std::move(edges[place])); });
            model.edges.push_back(items_[place]);
        }
        for (const EdgeIndex index : diagram.edges())
            model.edges[index].blaming([&] { requireEdge(diagram, diagram.edge(index)); });
    }

private:
    /// An id names a node if one has it, else a line; `{"line": id}` always names a line.
    End readEnd(const Json& given, const Diagram& diagram, const Edge& owner) const {
        const bool onlyLine = given.type() == Json::Type::Object;
        const std::string id = onlyLine ? given.at("line").text() : given.text();
        if (const NodeIndex node = onlyLine ? none : diagram.findNode(id); node != none)
            return {.node = node};
        // A node that is gone may have shared its id with a line.
        const bool meantNode = stale_.areRepaired() && !onlyLine && owner.kind != EdgeKind::Connector;
        if (const int place = placeOf(places_, id); place != none && !meantNode)
            return {.edge = place};
        stale_.report(given, concat({"line '", owner.id, "' has the unknown ", given.key(), " '", id, "'"}),
                      "the line is left out");
        return {};
    }

    /// `none` for a line that is left out.
    std::vector<EdgeIndex> slotsFor(const std::vector<Edge>& edges) const {
        const auto isLoose = [](const Edge& edge) { return edge.source == End{} || edge.target == End{}; };
        const auto isOnLoose = [&](End end) { return end.edge != none && isLoose(edges[end.edge]); };
        std::vector<EdgeIndex> slots;
        int kept = 0;
        for (const Edge& edge : edges) {
            const bool losesHost = isOnLoose(edge.source) || isOnLoose(edge.target);
            if (losesHost)
                stale_.report(items_[slots.size()], concat({"line '", edge.id, "' ends on a line that is left out"}),
                              "it goes with that");
            slots.push_back(losesHost || isLoose(edge) ? none : kept++);
        }
        return slots;
    }

    std::vector<Json> items_;
    Places places_;
    const StaleReferences& stale_;
};

std::set<Aspect> readHidden(const Json& owner) {
    std::set<Aspect> hidden;
    for (const Json aspect : owner.itemsOf("hidden"))
        hidden.insert(aspect.word<Aspect>());
    return hidden;
}

void writeHidden(JsonWriter& out, const View& view) {
    out.listField("hidden", Wrapping::Inline, view.hidden, [&](Aspect aspect) { out.value(aspect); });
}

View readView(const Json& given, const Diagram& diagram, const StaleReferences& stale) {
    View view{.hidden = readHidden(given)};
    for (const Json id : given.itemsOf("folded")) {
        if (const NodeIndex node = diagram.findNode(id.text()); node != none)
            view.folded.insert(node);
        else
            stale.report(id, concat({"a view folds the unknown node '", id.text(), "'"}), "that fold is dropped");
    }
    // A node that is gone is left out anyway.
    for (const Json id : given.itemsOf("omitted"))
        view.omitted.insert(diagram.findNode(id.text()));
    view.omitted.erase(none);
    return view;
}

void writeView(JsonWriter& out, const View& view, const Diagram& diagram, const std::string& place) {
    const auto writeNodes = [&](std::string_view name, std::set<NodeIndex> nodes) {
        std::erase_if(nodes, [&](NodeIndex index) { return !diagram.hasNode(index); });
        out.listField(name, Wrapping::OnePerLine, nodes, [&](NodeIndex index) { out.value(diagram.node(index).id); });
    };
    out.object(Wrapping::OnePerLine, [&] {
        writeHidden(out, view);
        writeNodes("folded", view.folded);
        writeNodes("omitted", view.omitted);
        writeUnknown(out, diagram.sheet.unknown, place);
    });
}

void readSheet(const Json& root, Diagram& diagram, const StaleReferences& stale) {
    Sheet& sheet = diagram.sheet;
    if (const auto settings = root.find("settings")) {
        readProperties(*settings, sheet.settings);
        settings->blaming([&] { requireSettings(sheet.settings); });
    }
    root.read("mode", diagram.mode);
    sheet.view.hidden = readHidden(root);
    if (const auto edited = root.find("edited-view"))
        sheet.editedView = readView(*edited, diagram, stale);
    if (const auto wider = root.find("wider-view"))
        sheet.widerView = readView(*wider, diagram, stale);
    if (const auto views = root.find("views"))
        for (const Json view : views->fields())
            sheet.namedViews[view.key()] = readView(view, diagram, stale);
}

} // namespace

void StaleReferences::report(const Json& where, const std::string& fault, const std::string& remedy) const {
    if (!warnings_)
        where.fail(fault);
    warnings_->add(where.line(), concat({fault, "; ", remedy}));
}

Model readModel(const Json& root, const StaleReferences& stale) {
    for (const char* list : {"nodes", "edges"})
        root.requireUnrepeated(list, "join the two lists");
    const std::vector<Json> edges = root.itemsOf("edges");
    limits::lineCount.require(edges.size(), "the diagram");
    Model model;
    readNodes(root.at("nodes"), model, stale);
    EdgeReader(edges, stale).readInto(model);
    readSheet(root, model.diagram, stale);
    model.diagram.validate();
    return model;
}

void warnOfRepeats(const JsonDocument& document, Warnings& warnings) {
    for (const Json field : document.overriddenFields())
        warnings.add(field.line(),
                     concat({"'", field.key(), "' is given again further on, so ", field.json(), " is dropped"}));
}

void writeSheet(JsonWriter& out, const Diagram& diagram, const UnknownFields& unknown) {
    const Settings& settings = diagram.sheet.settings;
    if (settings != Settings{} || hasUnknown(unknown, "settings"))
        out.key("settings").object(Wrapping::OnePerLine, [&] {
            writeProperties(out, settings);
            writeUnknown(out, unknown, "settings");
        });
    out.field("mode", diagram.mode, Mode::Adapt);
    writeHidden(out, diagram.sheet.view);
}

void writeViews(JsonWriter& out, const Diagram& diagram) {
    const Sheet& sheet = diagram.sheet;
    if (sheet.editedView)
        writeView(out.key("edited-view"), *sheet.editedView, diagram, "edited-view");
    if (sheet.widerView)
        writeView(out.key("wider-view"), *sheet.widerView, diagram, "wider-view");
    if (!sheet.namedViews.empty())
        out.key("views").object(Wrapping::OnePerLine, [&] {
            for (const auto& [name, view] : sheet.namedViews)
                writeView(out.key(name), view, diagram, placeOfView(name));
        });
}

template <class Owner>
void writeProperties(JsonWriter& out, const Owner& owner, const UnknownFields& unknown) {
    for (const Property<Owner>& property : propertiesOf<Owner>()) {
        const std::string_view key = property.fileKey();
        if (property.isInHead || property.isDefault(owner))
            continue;
        std::visit(
            Overloaded{[&](std::vector<Member> Owner::*member) { writeMembers(out, key, owner.*member, unknown); },
                       [&](Texts Owner::*member) {
                           out.listField(key, Wrapping::OnePerLine, owner.*member,
                                         [&](const std::string& row) { out.value(row); });
                       },
                       [&](field::Colour<Owner> colour) { out.key(key).value(owner.*colour.member); },
                       [&](field::Word<Owner> word) { out.key(key).value(word.words[word.get(owner)]); },
                       [](field::Labels) {}, [&](auto member) { out.key(key).value(owner.*member); }},
            property.field);
    }
}

template void writeProperties(JsonWriter&, const Node&, const UnknownFields&);
template void writeProperties(JsonWriter&, const Edge&, const UnknownFields&);

void writeEnds(JsonWriter& out, const Diagram& diagram, End source, End target, const UnknownFields& unknown) {
    const auto writeEnd = [&](const std::string& name, End end) {
        const std::string& id = diagram.idOf(end);
        if (end.node == none && (diagram.findNode(id) != none || hasUnknown(unknown, name)))
            out.key(name).object(Wrapping::Inline, [&] {
                out.key("line").value(id);
                writeUnknown(out, unknown, name);
            });
        else
            out.key(name).value(id);
    };
    writeEnd("source", source);
    writeEnd("target", target);
}

} // namespace inlay::formats
