#pragma once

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

/// Straight and cubic pieces, in any number of figures. A figure that ends where it began is closed.
struct Contour {
    /// A cubic is `Curve` to its first control point, and then twice `More`.
    enum class Verb : std::uint8_t { Move, Line, Curve, More };
    struct Step {
        Verb verb = Verb::Move;
        Point to;
    };
    std::vector<Step> steps;

    void lineTo(Point to);
    /// On to `from`, and then in a quarter of an ellipse round the corner.
    void turn(Point from, Point corner, Point to);
    void add(const Contour& more) { steps.insert(steps.end(), more.steps.begin(), more.steps.end()); }
    Contour moved(Point by) const;
    bool empty() const { return steps.size() < 2; }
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
};

struct TextRun {
    TextLine line;
    Colour colour;
};

/// How one element looks, in scene coordinates: its shapes, then its text. Every back end draws from this.
struct DisplayList {
    /// `node` or `edge`.
    std::string_view category;
    std::string id;
    /// Words for style sheets, such as `state folded`.
    std::string classes;
    /// What it says and does not show.
    std::string tooltip;
    std::vector<Primitive> shapes;
    std::vector<TextRun> texts;
};

/// Around its control points. It must not be empty.
Rect bounds(const Contour& path);
/// Around all its ink.
Rect bounds(const DisplayList& drawing);
double baselineOf(const TextLine& line);

Contour pathThrough(const Polyline& points);
Contour polygon(const Polyline& corners);
Contour roundedRectangle(const Rect& box, double radius);
Contour ellipse(const Rect& box);

} // namespace inlay
