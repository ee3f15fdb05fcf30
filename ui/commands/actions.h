#pragma once

#include <inlay/kinds.h>

#include <QAction>
#include <QMenu>

namespace inlay::ui {

/// Makes a window's actions, and keeps their states and icons current.
class Actions {
public:
    struct Spec {
        /// The action's object name, and its icon's if there is one of that name.
        QString name;
        QString text;
        QList<QKeySequence> keys;
        std::function<void()> run;
        /// Always, if empty.
        std::function<bool()> isEnabled;
        /// Makes it checkable.
        std::function<bool()> isChecked;
        /// For a text that changes.
        std::function<QString()> currentText;
    };
    struct Entry {
        Spec spec;
        QAction* action = nullptr;
        /// The titles of the menus that lead to it.
        QStringList menus;

        /// With its submenu's title, so that it can be understood alone.
        QString fullText() const;
    };

    Actions(QWidget& window, QWidget& canvas) : window_(window), canvas_(canvas) {}

    QAction* add(QMenu& menu, Spec spec);
    /// Its keys work only on the canvas, since they mean something else in a text field.
    QAction* addForCanvas(QMenu& menu, Spec spec);
    QMenu* addMenu(QMenu& menu, const QString& name, const QString& text);
    /// The name must have been added.
    QAction* operator[](const QString& name) const { return named_.at(name); }

    const std::vector<Entry>& entries() const { return entries_; }

    void refresh();
    void setTheme(Theme theme);

private:
    QWidget& window_;
    QWidget& canvas_;
    std::map<QString, QAction*> named_;
    std::vector<Entry> entries_;
};

} // namespace inlay::ui
