#pragma once

#include "core/contour.h"
#include "notation/node_text.h"

namespace inlay {

/// The default is wholly transparent, and paints nothing.
struct Colour {
    std::uint8_t red = 0;
    std::uint8_t green = 0;
    std::uint8_t blue = 0;
    std::uint8_t alpha = 0;

    /// From 0xrrggbb.
    static constexpr Colour of(std::uint32_t rgb, std::uint8_t alpha = 255) {
        return {static_cast<std::uint8_t>(rgb >> 16), static_cast<std::uint8_t>(rgb >> 8),
                static_cast<std::uint8_t>(rgb), alpha};
    }
    bool paints() const { return alpha > 0; }
    bool operator==(const Colour&) const = default;
};

/// A contour with round joins and flat ends.
struct Primitive {
    Contour path;
    Colour fill;
    Colour stroke;
    double width = 1.2;
    /// The length of a dash, and of the gap after it; zero for a solid line.
    double dash = 0;
    double gap = 0;
    /// A shadow or a compartment, which the window leaves out from far away.
    bool isDetail = false;

    /// As its element has chosen.
    void restyle(std::optional<Dash> chosen, bool isThick);
};

struct TextRun {
    TextLine line;
    Colour colour;
};

/// How one element looks, in scene coordinates: its shapes, then its text. Every back end draws from this.
struct DisplayList {
    /// `node`, `edge` or `text`.
    std::string_view category;
    std::string id;
    /// Words for style sheets, such as `state folded`.
    std::string classes;
    /// What it says and does not show.
    std::string tooltip;
    std::vector<Primitive> shapes;
    std::vector<TextRun> texts;
    std::string link;
};

/// Around all its ink.
Rect bounds(const DisplayList& drawing);
double baselineOf(const TextLine& line);

} // namespace inlay
