#include "formats/plantuml/parser.h"

#include "formats/markup.h"
#include "formats/plantuml/creole.h"

namespace inlay::formats::plantuml {

using uml::Scanner;

namespace {

/// Of a gradient such as `red-green`, the first.
std::string fillOf(std::string_view colours) {
    return colourOf(colours.substr(0, colours.find_first_of("-/|\\")));
}

void readStroke(const std::string& word, Look& look) {
    look.isThick = look.isThick || word == "bold";
    if (word == "dashed" || word == "dotted")
        look.dash = word == "dashed" ? Dash::Dashed : Dash::Dotted;
}

/// Such as `red` or `back:red;line:blue;line.dashed;text:green`.
void readColours(const std::string& style, Look& look) {
    for (const std::string& part : split(lowered(style), ";")) {
        const std::string key = part.substr(0, part.find(':'));
        const std::string value = contains(part, ":") ? fillOf(part.substr(part.find(':') + 1)) : "";
        if (key == "line" || key.starts_with("line.")) {
            readStroke(key.substr(key.find('.') + 1), look);
            look.borderColour = value.empty() ? look.borderColour : value;
        } else if (key == "text") {
            look.textColour = value;
        } else if (key == "back" || key == part) {
            look.colour = key == part ? fillOf(part) : value;
        }
    }
}

} // namespace

Parser::Parser(Lines lines, Input& input, NodeKind containerKind)
    : uml::Parser(std::move(lines), input), names(draft, containerKind) {
    for (const NumberedLine& line : statements.all())
        if (const std::string_view words =
                Scanner(line.text).takeAnyWords({"left to right direction", "top to bottom direction"});
            !words.empty())
            draft.sheet.settings.flow = words.starts_with("left") ? FlowDirection::Right : FlowDirection::Down;
}

bool Parser::readStatement(Scanner scanner) {
    if (!Scanner(scanner).takeWords("end state"))
        return (readLine(scanner) && isRelation()) || readNote(scanner) || readJson(scanner) ||
               readDeclaration(scanner) || readStyling(scanner) || readSheetText(scanner);
    scopes.close();
    return true;
}

void Parser::conclude() {
    for (const auto& [index, stereotype] : stereotypes_)
        if (Node& node = draft.node(index); node.colour.empty())
            node.colour = fillsByStereotype_[stereotype];
    visibility_.applyTo(draft, warnings);
}

std::string Parser::textOf(std::string_view marked, Look& look) {
    if (contains(marked, "<$") || contains(marked, "<&") || contains(marked, "<img:"))
        omit("icons and images");
    return plainText(marked, look);
}

std::optional<uml::Arrow> Parser::takeTurnedArrow(Scanner& scanner) const {
    using enum FlowDirection;
    std::optional<uml::Arrow> arrow = uml::takeArrow(scanner);
    if (!arrow)
        return arrow;
    FlowDirection& way = arrow->way;
    if (arrow->isHidden && way == Auto)
        way = arrow->length == 1 ? Right : Down;
    if (draft.sheet.settings.flow == Right && way != Auto)
        way = way == Down ? Right : way == Right ? Down : way == Up ? Left : Up;
    return arrow;
}

Parser::Word Parser::takeWord(Scanner& scanner, bool greedily) const {
    if (const auto quoted = scanner.takeQuoted())
        return {*quoted};
    if (hasShortForms) {
        if (scanner.take("()"))
            return {scanner.sees("\"") ? scanner.takeQuoted().value_or("") : scanner.takeName({"."}), "interface"};
        for (const auto& [open, close, keyword] :
             {std::tuple("[", "]", "component"), {"(", ")", "usecase"}, {":", ":", "actor"}}) {
            if (const auto inner = scanner.sees("[[") ? std::nullopt : scanner.takeBetween(open, close)) {
                scanner.take("/");
                return {trimmed(*inner), keyword};
            }
        }
    }
    const std::string_view separator = names.separator.empty() ? std::string_view(".") : names.separator;
    Scanner ahead = scanner;
    std::string text(ahead.take(separator) ? separator : "");
    const std::string name =
        greedily ? ahead.takeName({"::", ".", "\\\\", separator, "-", "/", "&", "+", "@", "!", "~", "|", "'", "=", "%"})
                 : ahead.takeName({"::", ".", "\\\\", separator});
    if (name.empty())
        return {};
    text += name;
    while (greedily && ahead.rest().find_first_of("+*&!?'") == 0) {
        text += ahead.rest()[0];
        ahead.skip(1);
    }
    if (ahead.rest().starts_with("::\"") && ahead.take("::"))
        text.append("::").append(ahead.takeQuoted().value_or(""));
    scanner = ahead;
    return {text, {}, true};
}

Parser::Heading Parser::takeHeading(Scanner& scanner) {
    Heading heading;
    Word id = takeWord(scanner, true);
    heading.keyword = id.keyword;
    takeDecoration(scanner, heading);
    if (Scanner ahead = scanner; ahead.takeWords("as")) {
        Word shown = takeWord(ahead, true);
        if (!shown.text.empty() || !ahead.sees("\"")) {
            scanner = ahead;
            heading.keyword = heading.keyword.empty() ? shown.keyword : heading.keyword;
            if (shown.isBare || (!shown.keyword.empty() && !id.isBare))
                std::swap(id, shown);
            heading.shown = textOf(shown.text, heading.look);
            heading.escapesAngles = contains(shown.text, "<U+003C>");
            takeDecoration(scanner, heading);
        }
    } else {
        textOf(id.text, heading.look);
    }
    heading.id = id.text;
    return heading;
}

void Parser::takeDecoration(Scanner& scanner, Heading& heading) {
    for (;;) {
        if (const auto stereotype = scanner.takeBetween("<<", ">>")) {
            // A spot such as (S,#FF7700) may come first.
            Scanner inner(*stereotype);
            inner.takeBetween("(", ")");
            if (!inner.atEnd() && !inner.sees("$"))
                heading.stereotypes.push_back(plainText(inner.takeRest()));
        } else if (const auto generics = scanner.takeBetween("<", ">")) {
            heading.generics = plainText(*generics);
        } else if (const auto link = scanner.takeBetween("[[", "]]")) {
            heading.look.link = addressOf(*link);
        } else if (scanner.take("##")) {
            readStroke(lowered(scanner.takeBetween("[", "]").value_or("")), heading.look);
            if (!scanner.rest().starts_with(' '))
                heading.look.borderColour = fillOf(scanner.takeUntil(" \t{"));
        } else if (scanner.sees("$")) {
            heading.tags.push_back(scanner.takeUntil(" \t{"));
        } else if (scanner.take("#")) {
            const std::string_view word = scanner.rest().substr(0, scanner.rest().find_first_of(" \t{["));
            // A colon at its end starts a label.
            const std::string style(word.substr(0, word.size() - (word.ends_with(':') ? 1 : 0)));
            scanner.skip(style.size());
            readColours(style, heading.look);
        } else {
            return;
        }
    }
}

bool Parser::takeOpeningBrace(Scanner& scanner) {
    return scanner.take("{") || (scanner.atEnd() && statements.takeNext("{"));
}

void Parser::decorate(NodeIndex index, const Heading& heading) {
    heading.look.applyTo(draft.node(index));
    for (const std::string& stereotype : heading.stereotypes) {
        stereotypes_.emplace_back(index, lowered(stereotype));
        visibility_.addSubject(index, concat({"<<", stereotype}));
    }
    for (const std::string& tag : heading.tags)
        visibility_.addSubject(index, tag);
}

bool Parser::readNote(Scanner scanner) {
    if (!scanner.takeWords("note"))
        return false;
    Heading heading;
    takeDecoration(scanner, heading);
    std::optional<std::string> text = scanner.takeQuoted();
    Reference owner;
    EdgeIndex line = none;
    const bool hasSide = !scanner.takeAnyWords({"left", "right", "top", "bottom"}).empty();
    if (!scanner.takeAnyWords({"on link", "of link"}).empty())
        line = lastLine != none && draft.edge(lastLine).target.node != none ? lastLine : none;
    else if (scanner.takeWords("of"))
        owner = mention(takeWord(scanner, true));
    else if (hasSide)
        owner.node = lastNode;
    else if (scanner.takeWords("as"))
        heading.id = takeWord(scanner).text;
    takeDecoration(scanner, heading);
    if (scanner.take(":"))
        text = scanner.takeRest();
    if (!text)
        text = joined(scanner.take("{") ? statements.takeUntil({"}"}) : statements.takeUntil({"end note"}), "\n");

    const NodeIndex parent = owner.node != none ? draft.node(owner.node).parent : scopes.current();
    const std::string plain = textOf(*text, heading.look);
    const NodeIndex note = heading.id.empty() ? draft.addNote(plain, parent, {owner.node, line})
                                              : draft.add(Node{heading.id, plain, NodeKind::Note, parent});
    if (!heading.id.empty())
        names.enter(heading.id, note);
    if (!owner.member.empty())
        draft.edge(draft.edgeCount() - 1).targetMember = owner.member;
    decorate(note, heading);
    return true;
}

/// An object that lists the lines of its data.
bool Parser::readJson(Scanner scanner) {
    if (!scanner.takeWords("json") || scanner.sees(":"))
        return false;
    const Heading heading = takeHeading(scanner);
    if (heading.id.empty())
        return false;
    const NodeIndex index = lastNode = mention({heading.id}).node;
    decorate(index, heading);
    Node& node = draft.node(index);
    node.kind = NodeKind::Object;
    node.name = heading.shown.value_or(node.name);
    long depth = 0;
    const int start = statements.number();
    for (std::string line = scanner.takeRest();; line = statements.text()) {
        depth += std::ranges::count(line, '{') + std::ranges::count(line, '[') - std::ranges::count(line, '}') -
                 std::ranges::count(line, ']');
        if (!trimmed(line, "{}[], ").empty())
            node.attributes.push_back({.text = trimmed(replaced(line, "\"", ""), ", {")});
        if (depth <= 0 && !line.empty())
            return true;
        statements.advanceInBrace(start);
    }
}

bool Parser::readStyling(Scanner scanner) {
    if (const std::string_view verb = scanner.takeAnyWords({"hide", "remove", "show", "restore"}); !verb.empty()) {
        visibility_.addRule(scanner.takeRest(), verb == "hide" || verb == "remove", statements.number());
        return true;
    }
    if (scanner.take("<style>")) {
        omit("styling");
        if (!contains(scanner.rest(), "</style>"))
            statements.takeUntil({"</style>"});
        return true;
    }
    if (!scanner.takeAnyWords({"skinparam", "skin", "sprite", "style"}).empty()) {
        omit("styling");
        readSkin();
        return true;
    }
    if (!scanner.takeAnyWords({"set separator", "set namespaceSeparator"}).empty()) {
        names.separator = scanner.takeWords("none") ? "" : scanner.takeRest();
        return true;
    }
    if (scanner.takeWords("newpage")) {
        warnings.add(statements.number(), "there is no page break here: what follows is part of the same diagram");
        return true;
    }
    return !scanner
                .takeAnyWords({"left to right direction", "top to bottom direction", "scale", "page", "allow_mixing",
                               "allowmixing"})
                .empty();
}

/// A header joins the title, and a footer the caption.
bool Parser::readSheetText(Scanner scanner) {
    scanner.takeAnyWords({"left", "right", "center"});
    const std::string part(scanner.takeAnyWords({"title", "legend", "header", "footer", "caption", "mainframe"}));
    if (part.empty())
        return false;
    while (part == "legend" && !scanner.takeAnyWords({"top", "bottom", "left", "right", "center"}).empty()) {
    }
    scanner.take(":");
    Look dropped;
    const std::string given =
        scanner.atEnd() ? joined(statements.takeUntil({"end " + part}), "\n") : scanner.takeRest();
    const bool isQuoted = given.size() > 1 && given.starts_with('"') && given.find('"', 1) == given.size() - 1;
    Settings& settings = draft.sheet.settings;
    std::string& text = part == "legend"                       ? settings.legend
                        : isAnyOf(part, {"caption", "footer"}) ? settings.caption
                                                               : settings.title;
    text = joined({text, textOf(isQuoted ? trimmed(given, "\"") : given, dropped)}, "\n");
    limits::textLength.require(text.size(), concat({"the ", part}));
    return true;
}

/// Of all styling only `BackgroundColor<<stereotype>> colour` counts, since that tells elements apart.
void Parser::readSkinLine(const std::string& line) {
    const std::string lower = lowered(line);
    constexpr std::string_view key = "backgroundcolor";
    Scanner scanner(contains(lower, key) ? std::string_view(lower).substr(lower.find(key) + key.size()) : "");
    if (const auto stereotype = scanner.takeBetween("<<", ">>"))
        fillsByStereotype_[trimmed(*stereotype)] = fillOf(scanner.takeRest());
}

void Parser::readSkin() {
    const int start = statements.number();
    readSkinLine(statements.text());
    for (int depth = statements.text().ends_with('{') || statements.takeNext("{") ? 1 : 0; depth > 0;) {
        statements.advanceInBrace(start);
        readSkinLine(statements.text());
        depth += statements.text().ends_with('{') ? 1 : statements.text().starts_with('}') ? -1 : 0;
    }
}

} // namespace inlay::formats::plantuml
