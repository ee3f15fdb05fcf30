#include "formats/plantuml/parser.h"

#include "formats/markup.h"
#include "formats/plantuml/creole.h"

namespace inlay::formats::plantuml {

using uml::Scanner;

namespace {

/// Of `red`, `red-green` or `back:red;line:blue`, the fill.
std::string fillOf(const std::string& style) {
    for (const std::string& part : split(lowered(style), ";"))
        if (!contains(part, ":") || part.starts_with("back:"))
            return colourOf(part.substr(part.find(':') + 1, part.find_first_of("-/|\\") - part.find(':') - 1));
    return {};
}

} // namespace

bool Parser::readStatement(Scanner scanner) {
    if (!Scanner(scanner).takeWords("end state"))
        return readLine(scanner) || readNote(scanner) || readDeclaration(scanner) || skipStyling(scanner);
    scopes.close();
    return true;
}

void Parser::conclude() {
    for (const auto& [index, stereotype] : stereotypes_)
        if (Node& node = draft.node(index); node.colour.empty())
            node.colour = fillsByStereotype_[stereotype];
    applyHidings();
}

std::string Parser::takeId(Scanner& scanner) {
    if (const auto quoted = scanner.takeQuoted())
        return *quoted;
    return scanner.takeName({"::", ".", "\\\\"});
}

Parser::Heading Parser::takeHeading(Scanner& scanner) {
    const auto takeWord = [&] {
        const auto quoted = scanner.takeQuoted();
        return quoted ? *quoted : scanner.takeName({"::", ".", "-", "/", "\\\\"});
    };
    Heading heading;
    const bool isQuoted = scanner.sees("\"");
    heading.id = takeWord();
    if (isQuoted)
        heading.shown = plainText(heading.id);
    takeDecoration(scanner, heading);
    if (scanner.takeWords("as")) {
        const bool showsSecond = !isQuoted && scanner.sees("\"");
        const std::string second = takeWord();
        heading.shown = plainText(showsSecond ? second : heading.id);
        if (!showsSecond)
            heading.id = second;
        takeDecoration(scanner, heading);
    }
    return heading;
}

void Parser::takeDecoration(Scanner& scanner, Heading& heading) {
    for (;;) {
        if (const auto stereotype = scanner.takeBetween("<<", ">>")) {
            // A spot such as (S,#FF7700) may come first.
            Scanner inner(*stereotype);
            inner.takeBetween("(", ")");
            if (!inner.atEnd())
                heading.stereotypes.push_back(plainText(inner.takeRest()));
        } else if (const auto generics = scanner.takeBetween("<", ">")) {
            heading.generics = plainText(*generics);
        } else if (scanner.takeBetween("[[", "]]")) {
            omit("links");
        } else if (scanner.take("##") || scanner.take("$")) {
            scanner.takeUntil(" \t{");
        } else if (scanner.take("#")) {
            const bool endsAtColon = !contains(scanner.rest().substr(0, scanner.rest().find(": ")), " ") &&
                                     !contains(scanner.rest(), ";") && contains(scanner.rest(), ": ");
            heading.colour = fillOf(scanner.takeUntil(endsAtColon ? ":" : " \t{"));
        } else {
            return;
        }
    }
}

bool Parser::takeOpeningBrace(Scanner& scanner) {
    return scanner.take("{") || (scanner.atEnd() && statements.takeNext("{"));
}

bool Parser::readNote(Scanner scanner) {
    if (!scanner.takeWords("note"))
        return false;
    Heading heading;
    takeDecoration(scanner, heading);
    std::optional<std::string> text = scanner.takeQuoted();
    End about;
    const bool hasSide = !scanner.takeAnyWords({"left", "right", "top", "bottom"}).empty();
    if (!scanner.takeAnyWords({"on link", "of link"}).empty())
        about.edge = lastLine != none && draft.edge(lastLine).target.node != none ? lastLine : none;
    else if (scanner.takeWords("of"))
        about.node = mention(takeId(scanner));
    else if (hasSide)
        about.node = lastNode;
    else if (scanner.takeWords("as"))
        heading.id = takeId(scanner);
    takeDecoration(scanner, heading);
    if (scanner.take(":"))
        text = scanner.takeRest();
    if (!text)
        text = joined(scanner.take("{") ? statements.takeUntil({"}"}) : statements.takeUntil({"end note"}), "\n");

    NodeIndex parent = scopes.current();
    if (about.node != none)
        parent = draft.node(about.node).parent;
    const NodeIndex note = heading.id.empty() ? draft.addNote(plainText(*text), parent, about)
                                              : draft.add(Node{heading.id, plainText(*text), NodeKind::Note, parent});
    draft.node(note).colour = heading.colour;
    return true;
}

bool Parser::skipStyling(Scanner scanner) {
    if (const std::string_view verb = scanner.takeAnyWords({"hide", "remove", "show", "restore"}); !verb.empty()) {
        hidings_.push_back({scanner.takeRest(), verb == "hide" || verb == "remove", statements.number()});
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
    if (!scanner
             .takeAnyWords({"left to right direction", "top to bottom direction", "scale", "page", "allow_mixing",
                            "allowmixing", "newpage"})
             .empty())
        return true;

    scanner.takeAnyWords({"left", "right", "center"});
    const std::string part(scanner.takeAnyWords({"title", "legend", "header", "footer", "caption", "mainframe"}));
    if (part.empty())
        return false;
    omit("the " + part);
    while (part == "legend" && !scanner.takeAnyWords({"top", "bottom", "left", "right", "center"}).empty()) {
    }
    if (scanner.atEnd())
        statements.takeUntil({"end " + part});
    return true;
}

void Parser::noteStereotypes(NodeIndex index, const Heading& heading) {
    for (const std::string& stereotype : heading.stereotypes)
        stereotypes_.emplace_back(index, lowered(stereotype));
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

void Parser::applyHidings() {
    // By subject and part, the last statement about it.
    std::map<std::pair<std::string, std::string>, const Hiding*> latest;
    for (const Hiding& hiding : hidings_) {
        const std::string& whole = hiding.subject;
        const std::string last = lowered(whole.substr(whole.rfind(' ') + 1));
        Texts parts;
        if (isAnyOf(last, {"members", "member", "fields", "field", "attributes", "attribute"}))
            parts.emplace_back("attributes");
        if (isAnyOf(last, {"members", "member", "methods", "method"}))
            parts.emplace_back("operations");
        if (isAnyOf(last, {"stereotype", "stereotypes"}))
            parts.emplace_back("stereotypes");
        const std::string subject = parts.empty() ? whole : trimmed(whole.substr(0, whole.size() - last.size()));
        if (parts.empty() && !whole.empty())
            parts.emplace_back("elements");
        for (const std::string& part : parts)
            latest[{subject.starts_with("<<") ? concat({"<<", trimmed(subject, "<> ")}) : trimmed(subject, "\""),
                    part}] = &hiding;
    }
    for (NodeIndex index = 0; index < draft.nodeCount() && !latest.empty(); ++index) {
        const Node& node = draft.node(index);
        const Texts subjects{"", node.id, std::string(wordFor(node.kind)), concat({"<<", node.stereotype})};
        for (const char* part : {"attributes", "operations", "stereotypes", "elements"}) {
            const Hiding* decisive = nullptr;
            for (const std::string& subject : subjects)
                if (const auto found = latest.find({subject, part}); found != latest.end())
                    decisive = decisive ? std::max(decisive, found->second) : found->second;
            if (decisive && decisive->hides)
                hide(index, part, decisive->line);
        }
    }
}

void Parser::hide(NodeIndex index, const std::string& part, int line) {
    warnings.omit(line, "hidden " + part);
    if (part == "elements")
        draft.remove(index);
    else if (part == "stereotypes")
        draft.node(index).stereotype.clear();
    else
        (part == "attributes" ? draft.node(index).attributes : draft.node(index).operations).clear();
}

} // namespace inlay::formats::plantuml
