#include "formats/scxml/actions.h"

#include <algorithm>
#include <array>
#include <utility>

namespace inlay::formats::scxml {

namespace {

/// Stands for a line break that matters to a script.
constexpr std::string_view lineBreak = "↵";
constexpr std::size_t notFound = std::string_view::npos;
constexpr int deepestBlock = 20;
/// What may follow `send EVENT`, in this order.
constexpr auto sendClauses = std::to_array<std::pair<std::string_view, const char*>>(
    {{"to", "target"}, {"after", "delay"}, {"as", "id"}, {"with", "namelist"}});

/// Past the string, comment or bracket that starts here; else past this one byte.
std::size_t pastToken(std::string_view text, std::size_t at) {
    int depth = 0;
    do {
        const char letter = text[at++];
        if (letter == '\'' || letter == '"' || letter == '`') {
            while (at < text.size() && text[at++] != letter)
                at += text[at - 1] == '\\' ? 1 : 0;
        } else if (letter == '/' && text.substr(at).starts_with('/')) {
            at = text.find(lineBreak, at);
        }
        depth += contains("([{", {&letter, 1}) ? 1 : contains(")]}", {&letter, 1}) ? -1 : 0;
    } while (depth > 0 && at < text.size());
    return std::min(at, text.size());
}

/// Past the element that starts here.
std::size_t pastElement(std::string_view text, std::size_t at) {
    for (int depth = 0; at < text.size(); at = text.find('<', at)) {
        const bool closes = text.substr(at).starts_with("</");
        while (at < text.size() && text[at] != '>')
            at = text[at] == '"' || text[at] == '\'' ? std::min(text.find(text[at], at + 1), text.size()) + 1 : at + 1;
        if (at >= text.size() || (depth += closes ? -1 : text[at - 1] == '/' ? 0 : 1) <= 0)
            return std::min(at + 1, text.size());
    }
    return text.size();
}

/// A script on one line.
std::string codeLine(std::string_view code) {
    std::string line;
    const Texts lines = trimmedLines(code);
    for (const std::string& next : lines) {
        const bool goesOn = contains(";{,", next.substr(next.size() - 1)) || &next == &lines.back();
        line.append(line.empty() ? "" : " ").append(next);
        if (!goesOn || contains(next, "//") || (contains(code, "`") && &next != &lines.back()))
            line.append(" ").append(lineBreak);
    }
    return line;
}

std::string codeOf(std::string_view line) {
    return replaced(replaced(replaced(line, concat({" ", lineBreak}), lineBreak), concat({lineBreak, " "}), lineBreak),
                    lineBreak, "\n");
}

bool isBlankText(const Action& action) {
    return action.name.empty() && trimmed(action.text).empty();
}

Action script(std::string_view line) {
    Action action{"script", {}, {{.text = codeOf(line)}}};
    std::erase_if(action.children, isBlankText);
    return action;
}

std::string valueOf(const Action& action, std::string_view name) {
    const auto found = std::ranges::find(action.attributes, name, &std::pair<std::string, std::string>::first);
    return found == action.attributes.end() ? "" : compacted(found->second);
}

/// Leaves out the attributes that are empty.
Action elementWith(std::string name, std::vector<std::pair<std::string, std::string>> attributes) {
    std::erase_if(attributes, [](const auto& attribute) { return attribute.second.empty(); });
    return {std::move(name), std::move(attributes)};
}

/// Without what makes no difference to what it does. Scripts that follow each other are one.
std::vector<Action> essence(const std::vector<Action>& actions) {
    std::vector<Action> all;
    for (Action action : actions) {
        std::erase_if(action.attributes, [](const auto& attribute) { return trimmed(attribute.second).empty(); });
        for (auto& attribute : action.attributes)
            attribute.second = compacted(attribute.second);
        std::ranges::sort(action.attributes);
        if (action.name == "assign" && action.children.empty() && action.attributes.size() == 2)
            action = script(concat({valueOf(action, "location"), " = ", valueOf(action, "expr")}));
        action.children = essence(action.children);
        action.text = trimmed(codeLine(action.text), "; ");
        const auto isCode = [](const Action& one) { return one.name == "script" && one.children.size() == 1; };
        if (!all.empty() && isCode(all.back()) && isCode(action))
            all.back().children[0].text += "; " + action.children[0].text;
        else
            all.push_back(std::move(action));
    }
    return all;
}

std::vector<Action> parseBlock(std::string_view text, int depth);

/// `if A { … } elseif B { … } else { … }`, or `foreach ITEM, INDEX in ARRAY { … }`.
std::optional<Action> parseBranches(std::string_view text, int depth) {
    std::optional<Action> whole;
    for (std::size_t from = 0, at = 0; from < text.size(); at = pastToken(text, at)) {
        if (at == text.size())
            return std::nullopt;
        if (text[at] != '{')
            continue;
        const std::string head = trimmed(text.substr(from, at - from));
        const std::string word = head.substr(0, head.find(' '));
        const std::string rest = trimmed(head.substr(word.size()));
        const std::size_t in = rest.find(" in ");
        from = pastToken(text, at);
        if (!whole && word == "foreach" && in != notFound) {
            Texts names = split(rest.substr(0, in), ", ");
            names.resize(2);
            whole = elementWith(word, {{"item", names[0]}, {"index", names[1]}, {"array", rest.substr(in + 4)}});
        } else if (!whole && word == "if" && !rest.empty()) {
            whole = elementWith(word, {{"cond", rest}});
        } else if (whole && whole->name == "if" && word == (rest.empty() ? "else" : "elseif")) {
            whole->children.push_back(elementWith(word, {{"cond", rest}}));
        } else {
            return std::nullopt;
        }
        if (text[from - 1] != '}')
            return std::nullopt;
        std::ranges::move(parseBlock(text.substr(at + 1, from - at - 2), depth + 1),
                          std::back_inserter(whole->children));
    }
    return whole;
}

bool isEventName(std::string_view word) {
    return std::ranges::all_of(word, [](char letter) { return isWordLetter(letter) || contains(".-:", {&letter, 1}); });
}

std::optional<Action> parseSend(const Texts& words) {
    Action send = elementWith("send", {{"event", words[1]}});
    auto word = words.begin() + 2;
    for (const auto& [keyword, attribute] : sendClauses) {
        if (words.end() - word < 2 || *word != keyword)
            continue;
        const auto end = keyword == "with" ? words.end() : word + 2;
        send.attributes.emplace_back(attribute, joined({word + 1, end}, " "));
        word = end;
    }
    return word == words.end() && isEventName(words[1]) ? std::optional(send) : std::nullopt;
}

void restoreLineBreaks(Action& action) {
    action.text = codeOf(action.text);
    std::ranges::for_each(action.children, restoreLineBreaks);
    std::erase_if(action.children, isBlankText);
}

std::optional<Action> parseStatement(std::string_view text, int depth) {
    if (text.starts_with('<')) {
        try {
            Action action = actionOf(XmlDocument(text).root());
            restoreLineBreaks(action);
            return action;
        } catch (const Error&) {
            return std::nullopt;
        }
    }
    const std::string word(text.substr(0, text.find(' ')));
    const std::string rest = trimmed(text.substr(word.size()));
    if (rest.empty() || rest.starts_with('='))
        return std::nullopt;
    if ((word == "raise" || word == "cancel") && isEventName(rest))
        return elementWith(word, {{word == "raise" ? "event" : "sendid", rest}});
    if (word == "send")
        return parseSend(split(text));
    if (const std::size_t end = rest.starts_with('[') ? rest.find(']') : notFound; word == "log")
        return elementWith(
            word, {{"label", end == notFound ? "" : rest.substr(1, end - 1)}, {"expr", trimmed(rest.substr(end + 1))}});
    return (word == "if" || word == "foreach") && depth < deepestBlock ? parseBranches(text, depth) : std::nullopt;
}

std::vector<Action> parseBlock(std::string_view text, int depth) {
    std::vector<Action> actions;
    std::string_view code;
    const auto endCode = [&] {
        if (!code.empty())
            actions.push_back(script(std::exchange(code, {})));
    };
    for (const std::string_view statement : statementsIn(text)) {
        if (std::optional<Action> action = parseStatement(statement, depth)) {
            endCode();
            actions.push_back(std::move(*action));
        } else {
            code = {code.empty() ? statement.begin() : code.begin(), statement.end()};
        }
    }
    endCode();
    return actions;
}

std::string describeAt(const Action& action, int depth);

std::string branchesOf(const Action& action, std::string text, int depth) {
    Texts block;
    const auto endBlock = [&] { text += concat({" { ", joined(std::exchange(block, {}), "; "), " }"}); };
    for (const Action& child : action.children) {
        if (child.name != "elseif" && child.name != "else") {
            block.push_back(describeAt(child, depth + 1));
            continue;
        }
        endBlock();
        text.append(" ").append(joined({child.name, valueOf(child, "cond")}, " "));
    }
    endBlock();
    return text;
}

/// It may leave something out.
std::string shortForm(const Action& action, int depth) {
    const auto value = [&](std::string_view name) { return valueOf(action, name); };
    const std::string& name = action.name;
    if (name == "script" && action.children.size() == 1)
        return trimmed(codeLine(action.children[0].text), "; ");
    if (name == "assign")
        return concat({value("location"), " = ", value("expr")});
    if (name == "if" && depth < deepestBlock)
        return branchesOf(action, concat({"if ", value("cond")}), depth);
    if (name == "foreach" && depth < deepestBlock)
        return branchesOf(
            action, concat({"foreach ", joined({value("item"), value("index")}, ", "), " in ", value("array")}), depth);
    Texts words{name, value("event"), value("sendid"), value("label").empty() ? "" : concat({"[", value("label"), "]"}),
                value("expr")};
    for (const auto& [keyword, attribute] : sendClauses)
        if (!value(attribute).empty())
            words.push_back(concat({keyword, " ", value(attribute)}));
    return joined(words, " ");
}

std::string describeAt(const Action& action, int depth) {
    const std::string text = shortForm(action, depth);
    // With an action after it, which a text that is left open would swallow.
    const bool saysAll = essence(parseBlock(text + "; raise next", depth)) ==
                         essence({action, elementWith("raise", {{"event", "next"}})});
    return saysAll ? text : asXml(action);
}

Action actionWithout(std::string_view prefix, pugi::xml_node element) {
    const std::string_view name = element.name();
    Action action{std::string(name.substr(name.starts_with(prefix) ? prefix.size() : 0))};
    for (const pugi::xml_attribute attribute : element.attributes())
        action.attributes.emplace_back(attribute.name(), attribute.value());
    for (const pugi::xml_node child : element.children()) {
        const bool isText = child.type() == pugi::node_pcdata || child.type() == pugi::node_cdata;
        if (child.type() == pugi::node_element)
            action.children.push_back(actionWithout(prefix, child));
        else if (isText && !action.children.empty() && action.children.back().name.empty())
            action.children.back().text += child.value();
        else if (isText)
            action.children.push_back({.text = child.value()});
    }
    std::erase_if(action.children, isBlankText);
    return action;
}

} // namespace

bool isAction(pugi::xml_node node) {
    const std::string_view name = localName(node.name());
    return node.type() == pugi::node_element && name != "editorinfo" && (name != "target" || !node.attribute("next"));
}

Action actionOf(pugi::xml_node element) {
    const std::string_view root =
        element.root().find_child([](pugi::xml_node top) { return top.type() == pugi::node_element; }).name();
    return actionWithout(localName(root) == "scxml" ? root.substr(0, root.find(':') + 1) : "", element);
}

std::string describe(const Action& action) {
    return describeAt(action, 0);
}

std::string asXml(const Action& action) {
    const auto escaped = [](const std::string& text) { return replaced(replaced(text, "&", "&amp;"), "<", "&lt;"); };
    if (action.name.empty())
        return escaped(codeLine(action.text));
    std::string text = "<" + action.name;
    for (const auto& [name, value] : action.attributes)
        text += concat({" ", name, "=\"", replaced(escaped(compacted(value)), "\"", "&quot;"), "\""});
    if (action.children.empty())
        return text + "/>";
    text += ">";
    for (const Action& child : action.children)
        text += asXml(child);
    return concat({text, "</", action.name, ">"});
}

std::string compacted(std::string_view expression) {
    std::string text;
    for (std::size_t at = 0; at < expression.size();) {
        const std::size_t end = contains("'\"`", expression.substr(at, 1)) ? pastToken(expression, at) : at + 1;
        if (!contains(blanks, expression.substr(at, 1)))
            text += replaced(expression.substr(at, end - at), "\n", " ");
        else if (!text.ends_with(' '))
            text += ' ';
        at = end;
    }
    return trimmed(text);
}

std::vector<std::string_view> statementsIn(std::string_view text) {
    std::vector<std::string_view> statements;
    for (std::size_t from = 0; (from = text.find_first_not_of("; \t\n", from)) != notFound;) {
        std::size_t to = text[from] == '<' ? pastElement(text, from) : from;
        while (to < text.size() && text[to] != ';')
            to = pastToken(text, to);
        const std::string_view statement = text.substr(from, to - from);
        statements.push_back(statement.substr(0, statement.find_last_not_of(blanks) + 1));
        from = to;
    }
    return statements;
}

std::vector<Action> parseActions(std::string_view text) {
    return parseBlock(text, 0);
}

std::optional<Action> parseAssignment(std::string_view statement) {
    const std::size_t sign = statement.find(" = ");
    if (sign == notFound)
        return std::nullopt;
    return elementWith(
        "assign", {{"location", trimmed(statement.substr(0, sign))}, {"expr", trimmed(statement.substr(sign + 3))}});
}

} // namespace inlay::formats::scxml
