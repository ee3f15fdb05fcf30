#include "core/member_text.h"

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
    std::string text = member.visibility != 0 ? std::string{member.visibility, ' '} : std::string();
    return text + (member.isStatic ? "{static} " : "") + (member.isAbstract ? "{abstract} " : "") + member.text;
}

Member parseMember(std::string_view line) {
    const auto take = [&](std::string_view word) {
        const bool found = line.starts_with(word);
        line.remove_prefix(found ? word.size() : 0);
        return found;
    };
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

} // namespace inlay
