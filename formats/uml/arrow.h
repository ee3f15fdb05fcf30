#pragma once

#include "formats/draft.h"
#include "formats/look.h"
#include "formats/problems.h"
#include "formats/uml/scanner.h"

namespace inlay::formats::uml {

/// Such as `<|--`, `*..>` or `-down[#red]->`.
struct Arrow {
    /// At the left and at the right. A plain arrowhead is `Open`.
    std::array<Head, 2> heads{};
    /// The end is the lollipop of an interface.
    std::array<bool, 2> lollipops{};
    Look look;
    bool isHidden = false;
    /// Where its right end is to lie, seen from its left one.
    FlowDirection way = FlowDirection::Auto;
    int length = 0;

    bool isDashed() const { return look.dash.value_or(Dash::Solid) != Dash::Solid; }
};

std::optional<Arrow> takeArrow(Scanner& scanner);
/// How PlantUML spells a head at the left (0) or the right (1) end; Mermaid has some of the same.
std::string_view spellingOf(Head head, int end);

/// A line as it was written, with plain text.
struct Relation {
    std::array<End, 2> ends;
    Arrow arrow;
    std::array<std::string, 2> endLabels;
    std::string label;
    std::array<std::string, 2> qualifiers;
    std::array<std::string, 2> members;
    /// Its ends are no classes, so a solid line is an arrow and no association.
    bool isPlain = false;
};

/// Turns the line the way that its kind has it. A hidden one becomes a hint, and `none` is returned.
EdgeIndex addRelation(Draft& draft, const Relation& relation);

} // namespace inlay::formats::uml
