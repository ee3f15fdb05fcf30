#include "ui/commands/actions.h"

#include "ui/panels/appearance.h"

#include <QFile>

namespace inlay::ui {

namespace {

QString plain(QString text) {
    return text.remove('&');
}

} // namespace

QString Actions::Entry::fullText() const {
    return (menus.size() > 1 ? menus.back() + ": " : QString()) + plain(spec.text);
}

QAction* Actions::add(QMenu& menu, Spec spec) {
    auto* action = new QAction(spec.text, &window_);
    action->setObjectName(spec.name);
    action->setShortcuts(spec.keys);
    action->setCheckable(static_cast<bool>(spec.isChecked));
    action->setIconVisibleInMenu(false);
    if (!spec.keys.isEmpty())
        action->setToolTip(
            QStringLiteral("%1 (%2)").arg(action->toolTip(), spec.keys.front().toString(QKeySequence::NativeText)));
    QObject::connect(action, &QAction::triggered, &window_, [this, run = spec.run] {
        // Text that is being typed is accepted when it loses the focus, and the command should see it.
        canvas_.setFocus();
        run();
        refresh();
    });
    menu.addAction(action);
    named_[spec.name] = action;
    QStringList menus;
    for (const QMenu* outer = &menu; outer != nullptr; outer = qobject_cast<QMenu*>(outer->parent()))
        menus.prepend(plain(outer->title()));
    entries_.push_back({std::move(spec), action, menus});
    return action;
}

QAction* Actions::addForCanvas(QMenu& menu, Spec spec) {
    QAction* action = add(menu, std::move(spec));
    action->setShortcutContext(Qt::WidgetShortcut);
    canvas_.addAction(action);
    return action;
}

QMenu* Actions::addMenu(QMenu& menu, const QString& name, const QString& text) {
    QMenu* inner = menu.addMenu(text);
    inner->setObjectName(name);
    inner->menuAction()->setIconVisibleInMenu(false);
    named_[name] = inner->menuAction();
    return inner;
}

void Actions::refresh() {
    for (const auto& [spec, action, menus] : entries_) {
        if (spec.currentText)
            action->setText(spec.currentText());
        action->setEnabled(!spec.isEnabled || spec.isEnabled());
        if (spec.isChecked)
            action->setChecked(spec.isChecked());
    }
}

void Actions::setTheme(Theme theme) {
    for (const auto& [name, action] : named_)
        if (QFile::exists(":/icons/" + name + ".svg"))
            action->setIcon(themedIcon(name, theme));
}

} // namespace inlay::ui
