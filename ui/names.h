#pragma once

#include "core/kinds.h"

#include <QCoreApplication>

namespace inlay::ui {

/// What the window calls the values of the model's enumerations.
class Names {
    Q_DECLARE_TR_FUNCTIONS(Names)

public:
    static QString of(NodeKind kind);
    static QString of(EdgeKind kind);
    static QString of(LineStyle style);
    static QString of(Aspect aspect);
    static QString of(Theme theme);
};

template <class Enum>
std::vector<Enum> allValues() {
    std::vector<Enum> values;
    for (std::size_t i = 0; i < Words<Enum>::all.size(); ++i)
        values.push_back(static_cast<Enum>(i));
    return values;
}

} // namespace inlay::ui
