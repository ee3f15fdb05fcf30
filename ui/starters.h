#pragma once

#include "core/kinds.h"

#include <QCoreApplication>

namespace inlay::ui {

/// A kind of diagram that the user can begin, and the example of it.
struct Starter {
    Q_DECLARE_TR_FUNCTIONS(Starter)

public:
    QString name;
    NodeKind firstKind = NodeKind::State;
    /// The name of its file among the resources.
    QString example;
    QString exampleTitle;

    static std::vector<Starter> all() {
        return {{tr("State Diagram"), NodeKind::State, "media-player", tr("Media Player")},
                {tr("Class Diagram"), NodeKind::Class, "library", tr("Library")},
                {tr("ADORA Model"), NodeKind::Object, "heating-control", tr("Heating Control")}};
    }
};

} // namespace inlay::ui
