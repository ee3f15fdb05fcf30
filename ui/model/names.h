#pragma once

#include <inlay/edit.h>

#include <QCoreApplication>

namespace inlay::ui {

/// What the window calls the values of the model's enumerations, its nodes and its edits.
class Names {
    Q_DECLARE_TR_FUNCTIONS(Names)

public:
    /// A title from one of the model's tables.
    static QString of(std::string_view title) { return tr(std::string(title).c_str()); }
    template <class Enum, class = decltype(Words<Enum>::titles)>
    static QString of(Enum value) {
        return of(Words<Enum>::titles.at(static_cast<std::size_t>(value)));
    }
    /// On one short line; its kind's if it has none.
    static QString of(const Node& node);
    /// Its labels; its kind's if it has none.
    static QString of(const Edge& edge);
    /// One end of a line. A node without a name is told by its container.
    static QString of(const Diagram& diagram, End end);
    static QString andMore(std::size_t count) { return tr("and %1 more").arg(count); }
    /// For the undo step that the edits make.
    static QString of(const std::vector<Edit>& edits);
};

/// Menus, tabs and buttons take an ampersand for a mnemonic, and a tab for the start of a shortcut.
inline QString menuText(const QString& text) {
    return text.simplified().replace('&', "&&");
}

/// At most so many characters, and an ellipsis if there were more.
inline QString shortened(const QString& text, int most) {
    return text.size() > most ? text.left(most) + "…" : text;
}

template <class Enum>
std::vector<Enum> allValues() {
    std::vector<Enum> values;
    for (std::size_t i = 0; i < Words<Enum>::all.size(); ++i)
        values.push_back(static_cast<Enum>(i));
    return values;
}

} // namespace inlay::ui
