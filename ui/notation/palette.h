#pragma once

#include <inlay/elements.h>

#include <QColor>

namespace inlay::ui {

/// The colours of a theme.
struct Palette {
    QColor paper;
    /// What cards and hollow symbols are filled with.
    QColor surface;
    QColor ink;
    QColor mutedInk;
    QColor line;
    QColor shadow;
    /// For the selection and its handles.
    QColor accent;
    /// For alignment guides and pins.
    QColor marker;
};

struct NodeColours {
    QColor fill;
    /// Behind the name of a node with compartments.
    QColor header;
    QColor stroke;
    /// For symbols that are filled or lettered.
    QColor solid;
    QColor title;
};

const Palette& paletteOf(Theme theme);
NodeColours leafColours(const Node& node, Theme theme);
/// Deeper containers are tinted more.
NodeColours containerColours(const Node& node, int depth, Theme theme);
QColor lineColour(const Edge& edge, Theme theme);
QColor mixed(const QColor& base, const QColor& other, double share);
QColor translucent(QColor colour, double opacity);

} // namespace inlay::ui
