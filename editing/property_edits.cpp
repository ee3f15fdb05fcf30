// Edits that set a text or a setting.

#include "core/member_text.h"
#include "core/validation.h"
#include "editing/arranger.h"
#include "editing/operations.h"
#include "layout/view/arrangement.h"
#include "notation/sizing.h"
#include <inlay/error.h>

#include <charconv>
#include <sstream>

namespace inlay {

namespace {

[[noreturn]] void refuseValue(const edit::Set& set, const std::string& expected) {
    throw Error("'" + set.name + "' must be " + expected + ", not '" + set.value + "'");
}

[[noreturn]] void refuseName(const edit::Set& set, const std::string& owner, const std::string& known) {
    throw Error(owner + " has no setting '" + set.name + "'; it has " + known);
}

template <class Enum>
Enum wordIn(const edit::Set& set) {
    if (const auto value = parseWord<Enum>(set.value))
        return *value;
    std::string words;
    for (const std::string_view word : Words<Enum>::all)
        words += (words.empty() ? "one of " : ", ") + std::string(word);
    refuseValue(set, words);
}

bool choiceIn(const edit::Set& set, const std::string& yes = "true", const std::string& no = "false") {
    if (set.value != yes && set.value != no)
        refuseValue(set, yes + " or " + no);
    return set.value == yes;
}

double numberIn(const edit::Set& set) {
    double value = 0;
    const char* end = set.value.data() + set.value.size();
    if (const auto result = std::from_chars(set.value.data(), end, value);
        result.ec != std::errc{} || result.ptr != end)
        refuseValue(set, "a number");
    return value;
}

std::vector<std::string> linesIn(const edit::Set& set) {
    std::vector<std::string> lines;
    std::istringstream text(set.value);
    for (std::string line; std::getline(text, line);)
        if (const auto last = line.find_last_not_of(" \t\r"); last != std::string::npos)
            lines.push_back(line.substr(0, last + 1));
    return lines;
}

std::vector<Member> membersIn(const edit::Set& set) {
    std::vector<Member> members;
    for (const std::string& line : linesIn(set))
        members.push_back(parseMember(line));
    return members;
}

void setOnDiagram(Transaction& transaction, const edit::Set& set) {
    const Settings before = transaction.diagram().sheet.settings;
    Settings settings = before;
    if (set.name == "style")
        settings.style = wordIn<LineStyle>(set);
    else if (set.name == "crossing-cost")
        settings.crossingCost = numberIn(set);
    else if (set.name == "bend-cost")
        settings.bendCost = numberIn(set);
    else if (set.name == "node-gap")
        settings.nodeGap = numberIn(set);
    else if (set.name == "line-gap")
        settings.lineGap = numberIn(set);
    else if (set.name == "corners")
        settings.roundedCorners = choiceIn(set, "rounded", "sharp");
    else if (set.name == "hops")
        settings.hops = choiceIn(set);
    else if (set.name == "theme")
        settings.theme = wordIn<Theme>(set);
    else if (set.name == "direction")
        settings.direction = wordIn<Direction>(set);
    else if (set.name == "hierarchy")
        settings.hierarchy = wordIn<Hierarchy>(set);
    else if (set.name == "trunks")
        settings.trunks = choiceIn(set);
    else if (set.name == "fidelity")
        settings.fidelity = numberIn(set);
    else
        refuseName(set, "a diagram",
                   "style, crossing-cost, bend-cost, node-gap, line-gap, corners, hops, theme, direction, hierarchy, "
                   "trunks and fidelity");
    requireSettings(settings);

    const auto costs = [](const Settings& s) { return std::tuple(s.crossingCost, s.bendCost, s.lineGap); };
    if (costs(settings) != costs(before))
        perform(transaction, edit::RouteAll{});
    else if (settings.style != before.style || settings.nodeGap != before.nodeGap)
        transaction.beginEdit();
    transaction.changeSheet().settings = settings;
}

/// Makes room in a container for a title that has grown.
void fitTitle(Transaction& transaction, Arranger& arranger, NodeIndex container) {
    const NodeExtent& extent = transaction.extent(container);
    const Rect title = titleBox(transaction.diagram().node(container), maxCoordinate,
                                transaction.diagram().sheet.view.shows(Aspect::Members), transaction.metrics());
    Rect frame = Rect::at({}, extent.frame);
    if (title.w > extent.fullTitle.w)
        frame.w = std::max(frame.w, widthForTitle(title));
    double lack = 0;
    for (const NodeIndex child : transaction.diagram().children(container)) {
        const Rect& rect = transaction.extent(child).local;
        if (!sitsOnBorder(transaction.diagram().node(child).kind) && rect.w > 0 && rect.overlaps(title.grown(4)) &&
            !rect.overlaps(extent.fullTitle))
            lack = std::max(lack, title.bottom() + 8 - rect.y);
    }
    frame = frame.united(frame.moved({0, -lack}));
    if (frame.size() != extent.frame)
        arranger.reframe(container, frame);
}

/// Gives a node other text or another kind, and the room that this takes.
void rewrite(Transaction& transaction, NodeIndex index, Node node) {
    if (node == transaction.diagram().node(index))
        return;
    transaction.beginEdit();
    // Beginning an edit may have stored the node's place, and a container's frame, anew.
    const Node& stored = transaction.diagram().node(index);
    node.placed = stored.placed;
    node.viewShift = stored.viewShift;
    if (!transaction.diagram().children(index).empty())
        node.size = stored.size;
    const Node before = std::exchange(transaction.changeNode(index), std::move(node));
    const NodeKind kind = transaction.diagram().node(index).kind;
    Arranger arranger(transaction);
    if (!transaction.diagram().children(index).empty())
        fitTitle(transaction, arranger, index);
    if (sitsOnBorder(kind) != sitsOnBorder(before.kind))
        arranger.putNewcomer(index, Rect::around(transaction.extent(index).local.centre(), arranger.sizeOf(index)));
    else
        arranger.refit(index);
    arranger.finish();
    if (outlineOf(kind) != outlineOf(before.kind) || sitsOnBorder(kind) != sitsOnBorder(before.kind))
        for (const EdgeIndex edge : transaction.diagram().edgesAt({index}))
            transaction.live().propose(edge, {});
}

void setOnNode(Transaction& transaction, NodeIndex index, const edit::Set& set) {
    const Node& before = transaction.diagram().node(index);
    const std::string owner = "node '" + before.id + "'";
    const bool isLeaf = transaction.diagram().children(index).empty();
    if (set.name == "colour") {
        transaction.changeNode(index).colour = set.value;
        return;
    }
    Node node = before;
    if (set.name == "kind")
        node.kind = wordIn<NodeKind>(set);
    else if (set.name == "stereotype")
        node.stereotype = set.value;
    else if (set.name == "generics")
        node.generics = set.value;
    else if (set.name == "abstract")
        node.isAbstract = choiceIn(set);
    else if (set.name == "attributes")
        node.attributes = membersIn(set);
    else if (set.name == "operations")
        node.operations = membersIn(set);
    else if (set.name == "activities")
        node.activities = linesIn(set);
    else
        refuseName(set, owner, "colour, kind, stereotype, generics, abstract, attributes, operations and activities");

    if (node.kind != before.kind && !isLeaf && !canContain(node.kind))
        throw Error(owner + " holds other nodes, which one of the kind '" + set.value + "' cannot");
    if (isLeaf && node.kind != before.kind && !(canContain(node.kind) && canContain(before.kind)))
        node.size.reset();
    if (isLeaf && node.size) {
        const Size was = naturalSize(before, true, transaction.metrics());
        const Size needed = naturalSize(node, true, transaction.metrics());
        for (const int axis : {0, 1})
            if (needed[axis] > was[axis])
                (*node.size)[axis] = std::max((*node.size)[axis], snapped(needed[axis]));
    }
    rewrite(transaction, index, std::move(node));
}

/// Replaces the labels at one place. One whose text stays keeps its size; all keep where they were dragged.
void setLabels(Edge& edge, LabelPlace at, const std::vector<std::string>& texts) {
    auto text = texts.begin();
    std::vector<Label> labels;
    for (Label& label : edge.labels) {
        if (label.at == at && text == texts.end())
            continue;
        if (label.at == at && std::exchange(label.text, *text) != *text)
            label.size.reset();
        text += label.at == at ? 1 : 0;
        labels.push_back(std::move(label));
    }
    for (; text != texts.end(); ++text)
        labels.push_back({*text, at});
    edge.labels = std::move(labels);
}

template <class Change>
void rewriteLine(Transaction& transaction, EdgeIndex index, Change change) {
    Edge edge = transaction.diagram().edge(index);
    change(edge);
    if (edge == transaction.diagram().edge(index))
        return;
    transaction.beginEdit();
    // Beginning an edit may have changed the stored routes.
    const Edge& before = transaction.diagram().edge(index);
    edge.route = before.route;
    edge.viewRoute.reset();
    const auto hasTrunk = [](const Edge& line) { return line.trunk || isInheritance(line.kind); };
    if (hasTrunk(edge) != hasTrunk(before) || (hasTrunk(edge) && edge.kind != before.kind))
        transaction.live().propose(index, {});
    transaction.replaceLine(index, std::move(edge));
}

void setOnLine(Transaction& transaction, EdgeIndex index, const edit::Set& set) {
    const std::string owner = "line '" + set.id + "'";
    if (set.name == "colour") {
        transaction.changeLine(index).colour = set.value;
        return;
    }
    rewriteLine(transaction, index, [&](Edge& edge) {
        if (set.name == "kind")
            edge.kind = wordIn<EdgeKind>(set);
        else if (set.name == "style")
            edge.style = set.value.empty() ? std::nullopt : std::optional(wordIn<LineStyle>(set));
        else if (set.name == "trunk")
            edge.trunk = choiceIn(set);
        else if (set.name == "source-arrow")
            edge.sourceArrow = choiceIn(set);
        else if (set.name == "target-arrow")
            edge.targetArrow = choiceIn(set);
        else if (set.name == "source-labels")
            setLabels(edge, LabelPlace::Source, linesIn(set));
        else if (set.name == "target-labels")
            setLabels(edge, LabelPlace::Target, linesIn(set));
        else
            refuseName(set, owner,
                       "colour, kind, style, trunk, source-arrow, target-arrow, source-labels and target-labels");
    });
}

} // namespace

void perform(Transaction& transaction, const edit::Rename& rename) {
    const End element = transaction.elementWithId(rename.id, rename.isLine);
    if (element.node != none) {
        Node node = transaction.diagram().node(element.node);
        node.name = rename.name;
        rewrite(transaction, element.node, std::move(node));
        return;
    }
    rewriteLine(transaction, element.edge, [&](Edge& edge) {
        // Further centre labels, which other programs' files may have, stay.
        std::vector<std::string> texts;
        for (const Label& label : edge.labels)
            if (label.at == LabelPlace::Center)
                texts.push_back(label.text);
        texts.resize(std::max<std::size_t>(texts.size(), 1));
        texts.front() = rename.name;
        std::erase(texts, "");
        setLabels(edge, LabelPlace::Center, texts);
    });
}

void perform(Transaction& transaction, const edit::Set& set) {
    if (set.id.empty())
        setOnDiagram(transaction, set);
    else if (const End element = transaction.elementWithId(set.id, set.isLine); element.node != none)
        setOnNode(transaction, element.node, set);
    else
        setOnLine(transaction, element.edge, set);
}

} // namespace inlay
