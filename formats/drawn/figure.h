#pragma once

#include "formats/text.h"
#include "formats/uml/arrow.h"

/// Makes a model of what general drawing tools save: shapes with text, and lines with arrowheads.
namespace inlay::formats::drawn {

/// Takes a `«stereotype»` line off the title, and makes the rest the name.
void setTitle(Node& node, Texts lines);
/// The first section is the title. If there are more, the node becomes a class and they are its members.
void setSections(Node& node, const std::vector<Texts>& sections);

/// By another tool's word for it, from its table; nothing for a word that is not there.
template <class Value>
std::optional<Value> lookUp(const std::map<std::string_view, Value>& table, std::string_view word) {
    const auto found = table.find(word);
    return found == table.end() ? std::nullopt : std::optional(found->second);
}
/// The head, or with a warning a plain one.
Head headOr(std::optional<Head> head, std::string_view word, Warnings& warnings, int line);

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
EdgeIndex addLine(Draft& draft, const uml::Relation& relation, Course course);

/// Puts each node into the smallest sibling that is drawn around it.
void nestByEnclosure(Draft& draft);
/// With an initial or a final state in it, the drawing is a state diagram: boxes are states and arrows transitions.
/// Otherwise diamonds and ellipses are shapes of boxes, or use cases where there are actors; classes with crow's feet
/// are entities; and only a line at a class is an association.
void settleKinds(Draft& draft);
/// Turns absolute places and routes into relative ones.
Diagram finish(Draft& draft);

} // namespace inlay::formats::drawn
