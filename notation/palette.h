#pragma once

#include "notation/display_list.h"

namespace inlay {

/// The colours of a theme.
struct Palette {
    Colour paper;
    /// What cards and hollow symbols are filled with.
    Colour surface;
    Colour ink;
    Colour mutedInk;
    Colour line;
    Colour shadow;
    /// For the selection and its handles.
    Colour accent;
    /// For alignment guides and pins.
    Colour marker;
};

struct NodeColours {
    Colour fill;
    /// Behind the name of a node with compartments.
    Colour header;
    Colour stroke;
    /// For symbols that are filled or lettered.
    Colour solid;
    Colour title;
};

const Palette& paletteOf(Theme theme);
NodeColours leafColours(const Node& node, Theme theme);
/// Deeper containers are tinted more.
NodeColours containerColours(const Node& node, int depth, Theme theme);
Colour lineColour(const Edge& edge, Theme theme);
/// The chosen one if there is one, dark or light enough to be read.
Colour textColour(const std::string& chosen, Colour usual, Theme theme);
Colour mixed(Colour base, Colour other, double share);
Colour translucent(Colour colour, double opacity);

} // namespace inlay
