#include "formats/plantuml/members.h"

#include "core/member_text.h"
#include "formats/markup.h"
#include "formats/plantuml/creole.h"
#include "formats/uml/scanner.h"

namespace inlay::formats::plantuml {

namespace {

/// Before the name of an attribute that must have a value.
constexpr std::string_view mandatory = "• ";

/// `name : type «PK»` as a row of the entity's table.
std::string tabulated(std::string text) {
    Texts keys;
    constexpr std::string_view opening = "«";
    constexpr std::string_view closing = "»";
    for (std::size_t open = text.rfind(opening); open != std::string::npos && text.ends_with(closing);
         open = text.rfind(opening)) {
        keys.insert(keys.begin(),
                    text.substr(open + opening.size(), text.size() - open - opening.size() - closing.size()));
        text = trimmed(text.substr(0, open));
    }
    const std::size_t colon = std::min(text.find(':'), text.size());
    return attributeOf({trimmed(text.substr(0, colon)), trimmed(text.substr(colon), ": "), joined(keys, ", ")});
}

struct ReadMember {
    Member member;
    bool isOperation = false;
};

ReadMember memberOf(std::string line, const Node& node, Look& look) {
    if (const auto heading = headingOfRule(line))
        return {{.text = plainText(*heading), .isDivider = true}};
    const auto takeModifier = [&](std::string_view modifier) {
        const std::size_t at = lowered(line).find(modifier);
        if (at != std::string::npos)
            line = joined({trimmed(line.substr(0, at)), trimmed(line.substr(at + modifier.size()))}, " ");
        return at != std::string::npos;
    };
    if (const std::size_t link = line.find("[[["); link != std::string::npos && line.ends_with("]]]")) {
        look.link = addressOf(line.substr(link));
        line = trimmed(line.substr(0, link));
    }
    const bool isField = takeModifier("{field}");
    const bool isMethod =
        takeModifier("{method}") || (!isField && contains(line, "(") && node.kind != NodeKind::Entity);
    const bool isStatic = takeModifier("{static}") || takeModifier("{classifier}");
    const bool isAbstract = takeModifier("{abstract}");
    const Member given =
        line.starts_with('\\') && line.find_first_of("+-#~") == 1 ? Member{.text = line.substr(1)} : parseMember(line);
    std::string text = given.text;
    if (node.kind == NodeKind::Enum && text.ends_with(','))
        text.pop_back();
    if (text.starts_with('*') && (!text.starts_with("**") || text.starts_with("***")))
        text = concat({mandatory, trimmed(text.substr(1))});
    text = plainText(text, look);
    return {
        {given.visibility, node.kind == NodeKind::Entity && !isMethod ? tabulated(text) : text, isStatic, isAbstract},
        isMethod};
}

} // namespace

bool addMembers(Node& node, const Texts& lines) {
    Look look;
    std::vector<ReadMember> members;
    for (const std::string& line : lines)
        if (!line.empty())
            members.push_back(memberOf(line, node, look));
    const bool hasLink = !std::exchange(look.link, {}).empty();
    look.applyTo(node);

    const auto isDivider = [](const ReadMember& each) { return each.member.isDivider; };
    const bool isDivided = std::ranges::any_of(members, isDivider);
    const auto lastAttribute = std::find_if(members.rbegin(), members.rend(), [&](const ReadMember& each) {
        return !each.isOperation && !isDivider(each);
    });
    const auto firstOperation = lastAttribute == members.rend()
                                    ? members.begin()
                                    : std::find_if(lastAttribute.base(), members.end(), isDivider);
    for (auto each = members.begin(); each != members.end(); ++each) {
        std::vector<Member>& list =
            (isDivided ? each >= firstOperation : each->isOperation) ? node.operations : node.attributes;
        if (!isDivider(*each) || !each->member.text.empty() || !list.empty())
            list.push_back(std::move(each->member));
    }
    return hasLink;
}

std::string memberLine(const Node& node, const Member& member, bool isOperation) {
    if (member.isDivider)
        return member.text.empty() ? "--" : concat({"-- ", markedText(member.text, "{}"), " --"});
    std::string text = member.text;
    std::string keys;
    if (node.kind == NodeKind::Entity && !isOperation) {
        const auto [name, type, listed, comment] = columnsOf(text);
        text = joined({name, type}, " : ");
        for (const std::string& key : split(listed, ","))
            keys += concat({" <<", markedText(trimmed(key), "<>{}"), ">>"});
    }
    const bool isMandatory = text.starts_with(mandatory) && text.size() > mandatory.size();
    text.erase(0, isMandatory ? mandatory.size() : 0);
    const std::string forbidden =
        concat({"{}", text.find_first_of("+-") == 0 ? "+-" : "", text.starts_with('*') ? "*" : "",
                text.ends_with(',') ? "," : "", headingOfRule(text) ? "._=-" : ""});
    const bool passesForOperation = contains(text, "(");
    return joined({isOperation == passesForOperation && node.kind != NodeKind::Entity ? ""
                   : isOperation                                                      ? "{method}"
                   : passesForOperation                                               ? "{field}"
                                                                                      : "",
                   member.isStatic ? "{static}" : "", member.isAbstract ? "{abstract}" : "",
                   concat({std::string(member.visibility != 0 ? 1 : 0, member.visibility), isMandatory ? "* " : "",
                           withEmphasisTags(text, node.bold, node.italic,
                                            [&](const std::string& piece) { return markedText(piece, forbidden); }),
                           keys})},
                  " ");
}

} // namespace inlay::formats::plantuml
