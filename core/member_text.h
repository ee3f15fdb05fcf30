#pragma once

#include <inlay/elements.h>

#include <string_view>

namespace inlay {

/// The lists that a node shows below its name, in their order.
enum class MemberList : std::uint8_t { Attributes, Operations, Activities };

template <>
struct Words<MemberList> {
    static constexpr auto all = std::to_array<std::string_view>({"attributes", "operations", "activities"});
};

/// An activity counts as a member with nothing but its text.
std::vector<Member> membersIn(const Node& node, MemberList list);
/// The list as the user types it, one member a line.
std::string listText(const Node& node, MemberList list);
/// A member as the user types it: `+ {static} {abstract} name: Type`, where all but the last part is optional.
std::string memberText(const Member& member);
/// Takes the visibility and the modifiers in any order.
Member parseMember(std::string_view line);

} // namespace inlay
