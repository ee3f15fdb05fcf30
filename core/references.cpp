#include "core/references.h"

namespace inlay {

namespace {

constexpr std::size_t absent = std::string_view::npos;

bool isNameLetter(char letter) {
    return std::isalnum(static_cast<unsigned char>(letter)) != 0 || letter == '_' || letter == '$' ||
           static_cast<unsigned char>(letter) >= 0x80;
}

bool isIdentifier(std::string_view text) {
    return std::ranges::all_of(text, isNameLetter);
}

std::size_t skipBlanks(std::string_view text, std::size_t at) {
    return std::min(text.find_first_not_of(" \t\r\n", at), text.size());
}

/// A stretch of a text, and what takes its place.
struct Replacement {
    std::size_t from = 0;
    std::size_t to = 0;
    std::string text;
};

std::string quotedName(const std::string& name, char quote) {
    std::string text(1, quote);
    for (const char letter : name)
        text.append(letter == quote || letter == '\\' ? "\\" : "").push_back(letter);
    return text + quote;
}

/// The argument of `In(…)`, with or without quotes, if that starts here.
std::optional<Replacement> inPredicate(std::string_view text, std::size_t at, const NewNames& names) {
    if (!text.substr(at).starts_with("In") || !text.substr(at = skipBlanks(text, at + 2)).starts_with('('))
        return std::nullopt;
    const std::size_t from = skipBlanks(text, at + 1);
    const bool isQuoted = text.find_first_of("'\"", from) == from;
    std::string name;
    std::size_t to = isQuoted ? from + 1 : from;
    for (; to < text.size() && text[to] != (isQuoted ? text[from] : ')') && (isQuoted || text[to] != '('); ++to)
        name += text[text[to] == '\\' && to + 1 < text.size() ? ++to : to];
    if (!isQuoted)
        name.erase(name.find_last_not_of(' ') + 1);
    const auto found = names.find(name);
    if (to == text.size() || found == names.end())
        return std::nullopt;
    if (isQuoted)
        return Replacement{from, to + 1, quotedName(found->second, text[from])};
    return Replacement{from, from + name.size(),
                       isIdentifier(found->second) ? found->second : quotedName(found->second, '\'')};
}

/// The state in the name of its completion event, if that starts here.
std::optional<Replacement> completionEvent(std::string_view text, std::size_t at, const NewNames& names) {
    constexpr std::string_view prefix = "done.state.";
    if (!text.substr(at).starts_with(prefix))
        return std::nullopt;
    const std::string_view rest = text.substr(at += prefix.size());
    std::optional<Replacement> longest;
    for (auto name = names.lower_bound(rest.substr(0, 1)); name != names.end() && name->first <= rest; ++name) {
        const std::string_view after = rest.substr(std::min(rest.size(), name->first.size()));
        const bool ends =
            after.empty() || after.starts_with(".*") || (!isNameLetter(after[0]) && after[0] != '.' && after[0] != '-');
        if (rest.starts_with(name->first) && ends)
            longest = {at, at + name->first.size(), name->second};
    }
    return longest;
}

/// Asks `find` at the start of each word.
template <class Find>
std::string withReplacements(std::string_view text, const Find& find) {
    std::string result;
    for (std::size_t at = 0; at < text.size();) {
        const bool startsWord = isNameLetter(text[at]) && (at == 0 || !isNameLetter(text[at - 1]));
        if (const std::optional<Replacement> found = startsWord ? find(at) : std::nullopt) {
            result.append(text.substr(at, found->from - at)).append(found->text);
            at = found->to;
        } else {
            result += text[at++];
        }
    }
    return result;
}

/// A member's own name is no type, unless it is a constructor's; nor is what follows a dot or stands in a value.
std::string withTypesRenamed(std::string_view text, const NewNames& names, bool isOwnMember) {
    return withReplacements(text, [&](std::size_t at) -> std::optional<Replacement> {
        const std::size_t end = std::find_if_not(text.begin() + at, text.end(), isNameLetter) - text.begin();
        const auto found = names.find(text.substr(at, end - at));
        if (found == names.end())
            return std::nullopt;
        const std::string_view before = text.substr(0, at);
        const std::string_view after = text.substr(skipBlanks(text, end));
        const bool isName = after.starts_with(':') || (after.starts_with('(') && !isOwnMember) ||
                            ((after.empty() || after.starts_with('=')) && before.find(':') == absent);
        const bool isQuoted = std::ranges::count(before, '"') % 2 != 0;
        if (isName || isQuoted || before.ends_with('.'))
            return std::nullopt;
        return Replacement{at, end, found->second};
    });
}

} // namespace

std::string withStatesRenamed(std::string_view text, const NewNames& names) {
    return withReplacements(text, [&](std::size_t at) {
        const std::optional<Replacement> found = inPredicate(text, at, names);
        return found ? found : completionEvent(text, at, names);
    });
}

Renaming::Renaming(const Diagram& diagram, NodeIndex renamed, const std::string& oldName)
    : id_(diagram.node(renamed).id) {
    const Node& node = diagram.node(renamed);
    const auto isReferable = [](const Node& each) {
        return std::pair(aspectOf(each.kind) == Aspect::Behaviour,
                         kind_table::rowOf(each.kind).is(kind_table::classifier));
    };
    const auto [isState, isType] = isReferable(node);
    if (oldName.empty() || node.name.empty() || node.name == oldName || node.name.find('\n') != absent)
        return;
    // Of namesakes, the name means the one that has it as its id: a copy has another.
    for (const NodeIndex index : diagram.nodes())
        if (const Node& other = diagram.node(index);
            other.name == oldName && isReferable(other) == isReferable(node) && node.id != oldName)
            return;
    if (isState)
        states_ = {{oldName, node.name}};
    if (isType && isIdentifier(oldName) && isIdentifier(node.name))
        types_ = {{oldName, node.name}};
}

std::optional<Node> Renaming::applied(const Node& node) const {
    Node changed = node;
    for (std::string& activity : changed.activities)
        activity = withStatesRenamed(activity, states_);
    for (std::vector<Member>* members : {&changed.attributes, &changed.operations})
        for (Member& member : *members)
            member.text = withTypesRenamed(member.text, types_, node.id == id_);
    return changed == node ? std::nullopt : std::optional(std::move(changed));
}

std::optional<Edge> Renaming::applied(const Edge& edge) const {
    std::optional<Edge> changed;
    for (std::size_t i = 0; i < edge.labels.size(); ++i) {
        if (std::string text = withStatesRenamed(edge.labels[i].text, states_); text != edge.labels[i].text) {
            Label& label = (changed ? *changed : changed.emplace(edge)).labels[i];
            label.text = std::move(text);
            label.size.reset();
        }
    }
    return changed;
}

} // namespace inlay
