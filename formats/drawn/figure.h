#pragma once

#include "formats/text.h"
#include "formats/uml/arrow.h"

/// Makes a model of what general drawing tools save: shapes with text, and lines with arrowheads.
namespace inlay::formats::drawn {

/// Takes a `«stereotype»` line off the title, and makes the rest the name.
void setTitle(Node& node, Texts lines);
/// The first section is the title. If there are more, the node becomes a class and they are its members.
void setSections(Node& node, const std::vector<Texts>& sections);

/// How a line was drawn, in absolute coordinates.
struct Course {
    /// Where it leaves its source and meets its target, if the user fixed that.
    std::array<std::optional<Point>, 2> ends;
    Polyline waypoints;
    /// The tool adds corners so that no segment slants.
    bool isOrthogonal = false;

    void reverse();
};

/// The line through the course, from border to border.
Polyline traced(const Course& course, const Rect& source, const Rect& target);
/// Adds the line as uml::addRelation() does, with its course as an absolute route if the user shaped it.
EdgeIndex addLine(Draft& draft, const uml::Relation& relation, Course course, Warnings& warnings, int line);

/// Puts each node into the smallest sibling that is drawn around it.
void nestByEnclosure(Draft& draft);
/// With an initial or a final state in it, the drawing is a state diagram: boxes are states and arrows transitions.
/// Otherwise a line without heads is an association only between classes.
void settleKinds(Draft& draft);
/// Turns absolute places and routes into relative ones.
Diagram finish(Draft& draft);

} // namespace inlay::formats::drawn
