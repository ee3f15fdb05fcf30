#pragma once

#include "routing/box.h"
#include <inlay/scene.h>

namespace inlay::routing {

/// One end of a line, as the router sees it.
struct Terminal {
    Box box;
    /// `none` if the line ends on another line; the box is then a piece of that.
    NodeIndex node = none;
    /// The node contains the line's other end, so the line meets its border from within.
    bool inner = false;
    Outline outline = Outline::Rectangle;
    NodeShape shape = NodeShape::Card;

    /// Lines go on inside its box.
    bool isInset() const { return kind_table::rowOf(shape).is(kind_table::inset); }
    bool isPointed() const { return kind_table::rowOf(shape).isPointed(); }
    bool operator==(const Terminal&) const = default;
    /// The border through which a line leaves with that heading.
    Coord border(Heading leaving) const { return box[leaving.axis].end(inner ? -leaving.sign : leaving.sign); }
    /// Where on an axis a line may meet the sides that run along it: clear of the corners.
    Span ports(int axis) const;
    /// Where it had best: the middle of a small node, and anywhere but near the corners of a large one.
    Span bestPorts(int axis) const;
};

/// What the nesting prescribes for a line: the containers it passes, each once, from source to target.
struct Connection {
    EdgeIndex edge = none;
    std::array<Terminal, 2> ends;
    /// The interior of each leg; `none` is the top level. They climb to `interiors[summit]`, then descend.
    std::vector<NodeIndex> interiors;
    int summit = 0;

    int legs() const { return static_cast<int>(interiors.size()); }
    bool passes(NodeIndex interior) const {
        return std::find(interiors.begin(), interiors.end(), interior) != interiors.end();
    }
    /// Whether the line crosses this container's border.
    bool hasDoor(NodeIndex node) const { return node != interiors[summit] && passes(node); }
    bool endsOn(NodeIndex node) const { return ends[0].node == node || ends[1].node == node; }
    bool isLoop() const { return ends[0].node != none && ends[0].node == ends[1].node; }
    Box extent() const { return ends[0].box | ends[1].box; }
};

/// The connection of a visible line. A line that it ends on must have its route.
Connection connectionOf(const Scene& scene, EdgeIndex edge);
/// The leg in whose interior a point lies, not counting the interiors within that one.
int legAt(const Scene& scene, const Connection& connection, Point point);

} // namespace inlay::routing
