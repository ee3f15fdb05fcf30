#pragma once

#include "formats/draft.h"
#include "formats/problems.h"
#include "formats/uml/scanner.h"

namespace inlay::formats::uml {

/// Such as `<|--`, `*..>` or `-down[#red]->`.
struct Arrow {
    /// At the left and at the right, as spelled.
    std::array<std::string, 2> heads;
    bool isDotted = false;
    bool isHidden = false;
    std::string colour;
};

std::optional<Arrow> takeArrow(Scanner& scanner);

/// A line between classes as it was written, with plain text.
struct Relation {
    std::array<End, 2> ends;
    Arrow arrow;
    std::array<std::string, 2> endLabels;
    std::string label;
};

/// Turns the line the way that its kind has it. Returns `none` for a hidden one.
EdgeIndex addRelation(Draft& draft, const Relation& relation, Warnings& warnings, int line);
/// The arrow that says the same as the line, from its source to its target.
std::string arrowText(const Edge& edge);
/// Takes a line's ends, their labels and its arrow in the middle. Both languages draw the left end higher.
void putSupertypeFirst(const Edge& edge, Texts& pieces);

} // namespace inlay::formats::uml
