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
/// Takes the visibility and the modifiers in any order. A divider is `--`, or `-- heading --`.
Member parseMember(std::string_view line);
/// The first member of that name: one that starts with it, or else has it as a word.
std::optional<std::pair<MemberList, int>> findMember(const Node& node, std::string_view name);

/// An entity's attribute is a row of its table: `name | type | keys | comment`, of which the last ones may be missing.
using TableRow = std::array<std::string, 4>;
TableRow columnsOf(std::string_view attribute);
std::string attributeOf(const TableRow& cells);

} // namespace inlay
