#include "ui/model/names.h"

namespace inlay::ui {

namespace {

constexpr int longestName = 120;

template <class... Kinds>
bool isOneOf(const Edit& edit) {
    return (std::holds_alternative<Kinds>(edit) || ...);
}

} // namespace

QString Names::of(const Node& node) {
    const QString name = QString::fromStdString(node.name).simplified();
    return name.isEmpty() ? of(node.kind) : shortened(name, longestName);
}

QString Names::of(const Edge& edge) {
    QStringList labels;
    for (const Label& label : edge.labels)
        labels << QString::fromStdString(label.text).simplified();
    return labels.isEmpty() ? of(edge.kind) : labels.join(", ");
}

QString Names::of(const Diagram& diagram, End end) {
    if (end.node == none)
        return shortened(of(diagram.edge(end.edge)), longestName);
    const Node& node = diagram.node(end.node);
    return node.name.empty() && node.parent != none ? tr("%1 of %2").arg(of(node), of(diagram.node(node.parent)))
                                                    : of(node);
}

QString Names::of(const std::vector<Edit>& edits) {
    // These may only prepare for the edit that the user meant.
    const auto meant = std::ranges::find_if_not(edits, isOneOf<edit::Move, edit::Fold, edit::ShowAspect>);
    const Edit& chief = meant == edits.end() ? edits.at(0) : *meant;
    if (const auto* add = std::get_if<edit::Add>(&chief))
        return tr("Add %1").arg(of(add->kind));
    if (const auto* fold = std::get_if<edit::Fold>(&chief))
        return fold->folded ? tr("Fold") : tr("Unfold");
    if (const auto* show = std::get_if<edit::ShowAspect>(&chief))
        return (show->visible ? tr("Show %1") : tr("Hide %1")).arg(of(show->aspect));
    if (const auto* set = std::get_if<edit::Set>(&chief))
        return set->name == "name" || set->name == "label"
                   ? tr("Rename")
                   : tr("Change %1").arg(QString::fromStdString(set->name).replace('-', ' '));
    using namespace edit;
    const std::vector<std::pair<bool, QString>> names{
        {isOneOf<Connect, Reconnect>(chief), tr("Connect")},
        {isOneOf<Group>(chief), tr("Group")},
        {isOneOf<Ungroup>(chief), tr("Ungroup")},
        {isOneOf<Insert>(chief), tr("Paste")},
        {isOneOf<Reverse>(chief), tr("Reverse")},
        {isOneOf<Remove>(chief), tr("Delete")},
        {isOneOf<Rename>(chief), tr("Rename")},
        {isOneOf<Move, Reparent>(chief), tr("Move")},
        {isOneOf<MoveEach, Align>(chief), tr("Align")},
        {isOneOf<Distribute>(chief), tr("Distribute")},
        {isOneOf<Resize>(chief), tr("Resize")},
        {isOneOf<Fit>(chief), tr("Fit to Content")},
        {isOneOf<Lock>(chief), tr("Lock")},
        {isOneOf<Focus, Around, ShowDepth, ShowView, ShowNamedView>(chief), tr("Change View")},
        {isOneOf<NameView>(chief), tr("Name View")},
        {isOneOf<Bend, Split, AnchorEnd, Alternative>(chief), tr("Shape Line")},
        {isOneOf<MoveLabel>(chief), tr("Move Label")},
        {isOneOf<Release>(chief), tr("Release Pins")},
        {isOneOf<RouteAll>(chief), tr("Reroute")},
        {isOneOf<AddHint, DropHints>(chief), tr("Change Hints")},
        {isOneOf<Tidy>(chief), tr("Tidy")},
        {isOneOf<LayOut, ApplyLayout>(chief), tr("Lay Out")}};
    const auto found = std::ranges::find(names, true, &std::pair<bool, QString>::first);
    return found == names.end() ? tr("Edit") : found->second;
}

} // namespace inlay::ui
