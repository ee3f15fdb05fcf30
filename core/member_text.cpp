#include "core/member_text.h"

namespace inlay {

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
