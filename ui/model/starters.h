#pragma once

#include <inlay/diagram.h>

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

    static std::vector<Starter> all();
};

/// One of the examples among the resources, in the desktop's theme.
Diagram exampleDiagram(const QString& name);

} // namespace inlay::ui
