#pragma once

#include "core/emphasis.h"
#include "core/member_text.h"
#include "notation/text_layout.h"

namespace inlay {

inline constexpr Font labelFont{12};
inline constexpr Font memberFont{12};
/// What the fold icon takes at the right of a container.
inline constexpr double foldIconRoom = 22;

/// A label or an activity; if it is abbreviated, with an ellipsis for the end of a long guard and of long actions.
std::string paintedText(const std::string& text, bool abbreviates);

enum class TextRole : std::uint8_t { Name, Stereotype, Member, Visibility };

/// One line of text in its place.
struct TextLine {
    std::string text;
    Font font;
    /// As wide as the text, and one line high.
    Rect box;
    TextRole role = TextRole::Name;
    bool centred = false;
    bool underlined = false;
    /// Empty unless some of it is bolder than its font, or slanted.
    std::vector<TextSpan> spans;
};

/// Where one member stands, however many lines it takes.
struct MemberRow {
    MemberList list = MemberList::Attributes;
    int index = 0;
    Rect box;
};

/// The text of a node, inside the box it was arranged for.
struct NodeText {
    std::vector<TextLine> lines;
    /// The y of the rule above each compartment.
    std::vector<double> dividers;
    std::vector<MemberRow> rows;
};

/// A node is written in one of these ways.
enum class NodeFace : std::uint8_t { Leaf, LeafWithMembers, Folded, Title, TitleWithMembers };

/// The size of the box in which arrangeText() neither shrinks nor elides, padding included. Long text counts as
/// wrapped. It is zero if there is no text.
Size textSize(const Node& node, NodeFace face, const TextMetrics& plain);
/// The box is the node's rectangle, or for a title its title box. No line leaves it.
NodeText arrangeText(const Node& node, NodeFace face, const Rect& box, const TextMetrics& plain);
/// A label's text, centred in its box and never leaving it.
std::vector<TextLine> arrangeLabel(const Edge& edge, const std::string& text, const Rect& box,
                                   const TextMetrics& plain);

} // namespace inlay
