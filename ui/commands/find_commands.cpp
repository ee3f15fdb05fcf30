#include "ui/commands/find_commands.h"

#include "core/member_text.h"
#include "ui/model/names.h"
#include "ui/painting/qt_types.h"
#include "ui/tools/creation.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QTextBrowser>
#include <QVBoxLayout>

namespace inlay::ui {

namespace {

constexpr int mostInPath = 6;

QString keysOf(const QAction& action) {
    return action.shortcut().toString(QKeySequence::NativeText);
}

QString pathTo(const Diagram& diagram, NodeIndex index) {
    QStringList names;
    for (index = diagram.node(index).parent; index != none && names.size() < mostInPath;
         index = diagram.node(index).parent)
        names.prepend(Names::of(diagram.node(index)));
    if (index != none)
        names.prepend("…");
    return names.join(" › ");
}

void uncover(const Diagram& diagram, End element, View& view) {
    if (element.edge != none) {
        const Edge& edge = diagram.edge(element.edge);
        if (const auto aspect = aspectOf(edge.kind))
            view.hidden.erase(*aspect);
        uncover(diagram, edge.source, view);
        uncover(diagram, edge.target, view);
    }
    for (NodeIndex index = element.node; index != none; index = diagram.node(index).parent) {
        if (const auto aspect = aspectOf(diagram.node(index).kind))
            view.hidden.erase(*aspect);
        view.folded.erase(diagram.node(index).parent);
        view.omitted.erase(index);
    }
}

QString tableOf(const QString& heading, const std::vector<std::pair<QString, QString>>& rows) {
    QString table = "<h4>" + heading.toHtmlEscaped() + "</h4><table width='100%' cellpadding='1'>";
    for (const auto& [what, how] : rows)
        table += "<tr><td>" + what.toHtmlEscaped() + "</td><td align='right'>" + how.toHtmlEscaped() + "</td></tr>";
    return rows.empty() ? QString() : table + "</table>";
}

} // namespace

void FindCommands::addToEditMenu(QMenu& menu, Actions& actions) {
    actions.addForCanvas(menu, {"connect-to",
                                tr("C&onnect To…"),
                                {Qt::Key_C},
                                [this] { connectTo(); },
                                [this] { return model_.selection().onlyNode() != none; }});
    actions.add(menu, {"find", tr("&Find…"), {QKeySequence::Find}, [this] { find(); }});
}

void FindCommands::addToHelpMenu(QMenu& menu, Actions& actions) {
    actions.add(menu, {"commands", tr("Find a &Command…"), {Qt::CTRL | Qt::Key_K}, [this, &actions] {
                           offerCommands(actions);
                       }});
    actions.add(
        menu, {"shortcuts", tr("&Shortcuts and Gestures"), {Qt::Key_F1}, [this, &actions] { showShortcuts(actions); }});
}

std::vector<QuickPick::Choice> FindCommands::nodeChoices(const std::function<void(const std::string&)>& pick) const {
    const Diagram& diagram = model_.diagram();
    std::vector<QuickPick::Choice> choices;
    for (const NodeIndex index : diagram.subtree(none)) {
        const Node& node = diagram.node(index);
        QString keywords = toQt(node.name + ' ' + node.stereotype);
        for (const MemberList list : allValues<MemberList>())
            keywords += ' ' + toQt(listText(node, list));
        choices.push_back({Names::of(node), pathTo(diagram, index), [pick, id = node.id] { pick(id); }, keywords});
    }
    return choices;
}

void FindCommands::find() {
    const Diagram& diagram = model_.diagram();
    auto choices = nodeChoices([this](const std::string& id) { goTo({.node = model_.diagram().findNode(id)}); });
    for (const EdgeIndex index : diagram.edges()) {
        const Edge& edge = diagram.edge(index);
        choices.push_back({Names::of(edge), Names::of(diagram, edge.source) + " → " + Names::of(diagram, edge.target),
                           [this, id = edge.id] { goTo({.edge = model_.diagram().findEdge(id)}); }});
    }
    picker_->offer(tr("Find a node, a member or a line"), std::move(choices));
}

void FindCommands::goTo(End element) {
    View view = model_.diagram().sheet.view;
    uncover(model_.diagram(), element, view);
    model_.apply({edit::ShowView{view}});
    model_.select({{element.node}, {element.edge}});
    if (model_.selection().size() > 0)
        canvas_.bringIntoView(element);
}

void FindCommands::connectTo() {
    const Node& source = model_.diagram().node(model_.selection().onlyNode());
    picker_->offer(tr("Connect %1 to").arg(Names::of(source)),
                   nodeChoices([this, from = source.id](const std::string& to) {
                       const std::string id = freshId(model_.diagram(), "line");
                       if (model_.apply({edit::Connect{id, from, to}}))
                           model_.select({.edges = {model_.diagram().findEdge(id)}});
                   }));
}

void FindCommands::offerCommands(const Actions& actions) {
    std::vector<QuickPick::Choice> choices;
    for (const Actions::Entry& entry : actions.entries())
        if (QAction* action = entry.action; action->isEnabled())
            choices.push_back(
                {entry.fullText(), keysOf(*action), [action] { action->trigger(); }, entry.menus.join(' ')});
    picker_->offer(tr("Find a command"), std::move(choices));
}

void FindCommands::showShortcuts(const Actions& actions) {
    const auto keysIn = [&](const QStringList& menus) {
        QString tables;
        for (const QString& menu : menus) {
            std::vector<std::pair<QString, QString>> rows;
            for (const Actions::Entry& entry : actions.entries())
                if (entry.menus.front() == menu && !entry.action->shortcut().isEmpty())
                    rows.emplace_back(entry.fullText(), keysOf(*entry.action));
            tables += tableOf(menu, rows);
        }
        return tables;
    };
    QStringList menus;
    for (const Actions::Entry& entry : actions.entries())
        menus << entry.menus.front();
    menus.removeDuplicates();
    const QString gestures = tableOf(tr("On the canvas"), {{tr("Add a node"), tr("Double-click")},
                                                           {tr("Add a neighbour"), tr("Ctrl+arrow")},
                                                           {tr("Connect"), tr("Drag a blue dot")},
                                                           {tr("Edit text"), tr("Double-click it")},
                                                           {tr("Select more"), tr("Shift+click")},
                                                           {tr("Nudge"), tr("Arrow, Shift+arrow")},
                                                           {tr("Drag freely"), tr("Alt+drag")},
                                                           {tr("Drop into a leaf"), tr("Shift+drop")},
                                                           {tr("Pin a line"), tr("Drag it")},
                                                           {tr("Add a bend"), tr("Ctrl+drag")},
                                                           {tr("Release a pin"), tr("Double-click it")},
                                                           {tr("Pan"), tr("Wheel, Space+drag")},
                                                           {tr("Zoom"), tr("Ctrl+wheel")},
                                                           {tr("Open or close"), tr("Alt+wheel")},
                                                           {tr("Cancel"), tr("Esc")}});
    QDialog dialog(&canvas_);
    dialog.setWindowTitle(tr("Shortcuts and Gestures"));
    dialog.resize(QSize(1000, 720).boundedTo(canvas_.window()->size()));
    auto* sheet = new QTextBrowser;
    sheet->setAccessibleName(dialog.windowTitle());
    sheet->setHtml("<table width='100%' cellspacing='18'><tr><td width='33%'>" + gestures + keysIn(menus.mid(0, 1)) +
                   "</td><td width='33%'>" + keysIn({menus.at(1), menus.at(3)}) + "</td><td>" +
                   keysIn(QStringList{menus.at(2)} + menus.mid(4)) + "</td></tr></table>");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* column = new QVBoxLayout(&dialog);
    column->addWidget(sheet);
    column->addWidget(buttons);
    dialog.exec();
}

} // namespace inlay::ui
