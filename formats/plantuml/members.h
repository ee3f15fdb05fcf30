#pragma once

#include "formats/look.h"

namespace inlay::formats::plantuml {

/// Adds the lines of a class's body to its members. Without dividers, those with brackets are operations; with them,
/// all keep their order, and only the last compartments that have nothing else are. Returns whether one had a link,
/// which is dropped.
bool addMembers(Node& node, const Texts& lines);
/// A line that addMembers() reads as that member.
std::string memberLine(const Node& node, const Member& member, bool isOperation);

} // namespace inlay::formats::plantuml
