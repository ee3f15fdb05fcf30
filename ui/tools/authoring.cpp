#include "ui/tools/authoring.h"

#include "core/properties.h"
#include "notation/node_drawing.h"

namespace inlay::ui {

void Authoring::add(const NewNode& node, NodeIndex connectedFrom) {
    const Diagram& diagram = model_.diagram();
    std::vector<Edit> edits;
    // What is added must be seen.
    if (const auto aspect = aspectOf(node.node.kind); aspect && !diagram.sheet.view.shows(*aspect))
        edits.emplace_back(edit::ShowAspect{*aspect, true});
    if (diagram.sheet.view.folded.contains(node.node.parent))
        edits.emplace_back(edit::Fold{diagram.node(node.node.parent).id, false});
    edits.emplace_back(node.addition(diagram));
    if (connectedFrom != none)
        edits.emplace_back(edit::Connect{freshId(diagram, "line"), diagram.node(connectedFrom).id, node.node.id});
    if (!model_.apply(edits))
        return;
    model_.select({.nodes = {model_.diagram().findNode(node.node.id)}});
    if (!isSymbol(node.node.kind))
        renameSelection();
}

void Authoring::group(const std::vector<NodeIndex>& nodes) {
    const Node around = NewNode(model_, {kindAround(model_.diagram().node(nodes.front()).kind)}, none, {}).node;
    if (!model_.apply({edit::Group{around.id, around.kind, around.name, model_.idsOf(nodes)}}))
        return;
    model_.select({.nodes = {model_.diagram().findNode(around.id)}});
    renameSelection();
}

void Authoring::renameNode(NodeIndex index) {
    const Node& node = model_.diagram().node(index);
    const SceneNode& shown = model_.scene().nodes[index];
    InlineEditor::Request request{
        node.name, Rect::around(shown.rect.centre(), {}), {}, !shown.open && node.kind != NodeKind::Note};
    if (shown.open)
        request.box = Rect::at(shown.rect.corner() + Point{12, 6}, {});
    bool isFirst = true;
    for (const TextLine& line : textOf(model_.diagram(), index, shown, model_.metrics()).lines) {
        if (line.role != TextRole::Name)
            continue;
        request.box = std::exchange(isFirst, false) ? line.box : request.box.united(line.box);
        request.font = line.font;
    }
    request.accept = [this, id = node.id](const std::string& text) { model_.apply({edit::Rename{id, text}}); };
    editor_->start(std::move(request));
}

void Authoring::editTextAt(NodeIndex index, Point at) {
    const std::vector<MemberRow> rows =
        textOf(model_.diagram(), index, model_.scene().nodes[index], model_.metrics()).rows;
    const auto hit = std::ranges::find_if(rows, [&](const MemberRow& row) { return row.box.contains(at); });
    if (hit == rows.end())
        return renameNode(index);
    editList(index, hit->list, hit->index);
}

void Authoring::editList(NodeIndex index, MemberList list, std::optional<int> line) {
    const Node& node = model_.diagram().node(index);
    const SceneNode& shown = model_.scene().nodes[index];
    const std::vector<MemberRow> rows = textOf(model_.diagram(), index, shown, model_.metrics()).rows;
    const auto first = std::ranges::find(rows, list, &MemberRow::list);
    const double top =
        shown.open ? shown.title.value_or(Rect::at(shown.rect.corner(), {})).bottom() : shown.rect.bottom();
    const Rect box =
        first != rows.end() ? first->box : Rect{shown.rect.x + 6, top + 6, std::min(shown.rect.w, 200.0), 16};
    std::string text = listText(node, list);
    if (!line && !text.empty())
        text += '\n';
    const auto accept = [this, id = node.id, list](const std::string& typed) {
        model_.apply({edit::ShowAspect{Aspect::Members, true}, edit::Set{std::string(wordFor(list)), typed, id}});
    };
    editor_->start(
        {text, box, memberFont, false, accept, line.value_or(static_cast<int>(std::ranges::count(text, '\n')))});
}

void Authoring::editLabel(EdgeIndex index, std::optional<int> label) {
    const Edge& edge = model_.diagram().edge(index);
    const SceneEdge& shown = model_.scene().edges[index];
    // The label of merged lines is their count, which is not the user's to change.
    if (!shown.members.empty() || shown.route.points.empty())
        return;
    const LabelPlace place = label ? shown.labels.at(*label).at : LabelPlace::Center;
    const std::string name = place == LabelPlace::Center ? "label" : std::string(wordFor(place)) + "-labels";
    InlineEditor::Request request{propertyNamed<Edge>(name, edge.id).textOf(edge),
                                  Rect::at(labelOrigin(shown.route.points, place), {}), labelFont};
    for (std::size_t i = std::min(shown.labels.size(), shown.route.labels.size()); i-- > 0;)
        if (shown.labels[i].at == place)
            request.box = shown.route.labels[i];
    request.accept = [this, id = edge.id, name](const std::string& text) {
        model_.apply({edit::Set{name, text, id, true}});
    };
    editor_->start(std::move(request));
}

void Authoring::renameSelection() {
    if (const NodeIndex node = model_.selection().onlyNode(); node != none)
        renameNode(node);
    else if (const EdgeIndex edge = model_.selection().onlyEdge(); edge != none)
        editLabel(edge);
}

bool usuallyHas(NodeKind kind, MemberList list) {
    return kind_table::rowOf(kind).is(list == MemberList::Activities ? kind_table::withActivities
                                                                     : kind_table::withMembers);
}

} // namespace inlay::ui
