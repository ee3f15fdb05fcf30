#include "core/member_text.h"

#include "core/emphasis.h"

#include <functional>

namespace inlay {

std::vector<Member> membersIn(const Node& node, MemberList list) {
    if (list != MemberList::Activities)
        return list == MemberList::Attributes ? node.attributes : node.operations;
    std::vector<Member> members;
    members.reserve(node.activities.size());
    for (const std::string& activity : node.activities)
        members.push_back({.text = activity});
    return members;
}

std::string listText(const Node& node, MemberList list) {
    std::string text;
    for (const Member& member : membersIn(node, list))
        text.append(text.empty() ? "" : "\n").append(memberText(member));
    return text;
}

std::string memberText(const Member& member) {
    if (member.isDivider)
        return member.text.empty() ? "--" : std::string("-- ").append(member.text).append(" --");
    std::string text = member.visibility != 0 ? std::string{member.visibility, ' '} : std::string();
    return text + (member.isStatic ? "{static} " : "") + (member.isAbstract ? "{abstract} " : "") + member.text;
}

Member parseMember(std::string_view line) {
    const auto take = [&](std::string_view word) {
        const bool found = line.starts_with(word);
        line.remove_prefix(found ? word.size() : 0);
        return found;
    };
    if (line == "--" || (line.size() > 6 && line.starts_with("-- ") && line.ends_with(" --")))
        return {.text = std::string(line == "--" ? "" : line.substr(3, line.size() - 6)), .isDivider = true};
    Member member;
    while (!line.empty()) {
        if (take("{static}")) {
            member.isStatic = true;
        } else if (take("{abstract}")) {
            member.isAbstract = true;
        } else if (member.visibility == 0 && line.find_first_of("+-#~") == 0) {
            member.visibility = line.front();
            line.remove_prefix(1);
        } else if (!take(" ")) {
            break;
        }
    }
    member.text = line;
    return member;
}

std::optional<std::pair<MemberList, int>> findMember(const Node& node, std::string_view name) {
    for (const std::size_t latest : {std::size_t{0}, std::string_view::npos - 1}) {
        for (const MemberList list : {MemberList::Attributes, MemberList::Operations}) {
            const std::vector<Member>& members = list == MemberList::Attributes ? node.attributes : node.operations;
            const auto found = std::ranges::find_if(members, [&](const Member& member) {
                return !member.isDivider && findWords(member.text, name) <= latest;
            });
            if (found != members.end() && !name.empty())
                return std::pair(list, static_cast<int>(found - members.begin()));
        }
    }
    return std::nullopt;
}

TableRow columnsOf(std::string_view attribute) {
    TableRow cells;
    for (std::string& cell : cells) {
        const std::size_t end = &cell == &cells.back() ? std::string_view::npos : attribute.find('|');
        cell = attribute.substr(0, end);
        cell.erase(cell.find_last_not_of(' ') + 1).erase(0, cell.find_first_not_of(' '));
        attribute.remove_prefix(end == std::string_view::npos ? attribute.size() : end + 1);
    }
    return cells;
}

std::string attributeOf(const TableRow& cells) {
    std::string text = cells[0];
    for (const auto* cell = cells.begin() + 1; std::any_of(cell, cells.end(), std::not_fn(&std::string::empty)); ++cell)
        text.append(cell->empty() ? " |" : " | ").append(*cell);
    return text;
}

} // namespace inlay
