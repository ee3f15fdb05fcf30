#include "formats/mermaid/parser.h"

#include "formats/markup.h"

namespace inlay::formats::mermaid {

using uml::Scanner;

std::string plainText(std::string_view marked) {
    const std::string text = joined(trimmedLines(withoutFormatting(replaced(marked, "\\n", "\n"))), "\n");

    // Mermaid's entities are HTML's with `#` in place of `&` or `&#`.
    std::string html;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const std::string name = text[i] == '#' ? Scanner(std::string_view(text).substr(i + 1, 10)).takeName() : "";
        const bool isEntity =
            !name.empty() && text.compare(i + 1, name.size() + 1, name + ";") == 0 && !html.ends_with('&');
        if (isEntity && wholeNumberOf(name, 10))
            html += "&#";
        else
            html += isEntity && !entityText(name).empty() ? '&' : text[i];
    }
    return withoutEntities(html);
}

bool Parser::readStatement(Scanner scanner) {
    return readLine(scanner) || readStyling(scanner) || readDeclaration(scanner);
}

void Parser::conclude() {
    for (const auto& [id, name] : classesById_) {
        const NodeIndex index = draft.find(id);
        if (index == none)
            continue;
        // Our own writer names in this way the kinds of state that Mermaid lacks.
        Node& node = draft.node(index);
        if (!fillsByClass_.contains(name) && node.kind == NodeKind::State)
            uml::applyStateKind(node, name);
        else if (fillsByClass_.contains(name))
            node.colour = fillsByClass_[name];
    }
    for (const auto& [id, fill] : fillsById_)
        if (const NodeIndex index = draft.find(id); index != none)
            draft.node(index).colour = fill;
}

void Parser::takeStyleClass(Scanner& scanner, const std::string& id) {
    if (scanner.take(":::"))
        assignStyleClass(id, scanner.takeName({"-"}));
}

void Parser::assignStyleClass(const std::string& ids, const std::string& name) {
    for (const std::string& id : split(ids, ", ")) {
        classUses_.add(sizeof classesById_[0] + id.size() + name.size());
        classesById_.emplace_back(id, name);
    }
}

bool Parser::readStyling(Scanner scanner) {
    const std::string_view word =
        scanner.takeAnyWords({"style", "classDef", "cssClass", "click", "link", "callback", "direction",
                              "hide empty description", "scale", "title", "accTitle", "accDescr"});
    const bool isTitle = word == "title" || word.starts_with("acc");
    // Otherwise it is a class or a state of that name.
    if (word.empty() ||
        (!word.starts_with("acc") && !word.starts_with("hide") && (scanner.atEnd() || scanner.sees(":"))))
        return false;
    if (word == "style" || word == "classDef") {
        const std::string names = scanner.takeUntil(" \t");
        std::string fill;
        for (const std::string& property : split(scanner.takeRest(), ",;")) {
            if (Scanner part(property); part.takeWords("fill") && part.take(":"))
                fill = colourOf(part.takeRest());
            else
                omit("styling");
        }
        for (const std::string& name : split(names, ","))
            (word == "style" ? fillsById_ : fillsByClass_)[name] = fill;
    } else if (word == "cssClass") {
        const std::string ids = scanner.takeQuoted().value_or("");
        assignStyleClass(ids, scanner.takeName({"-"}));
    } else if (isTitle) {
        omit("the title");
        if (scanner.take("{") && !contains(scanner.rest(), "}"))
            statements.takeUntil({"}"});
    } else if (isAnyOf(word, {"click", "link", "callback"})) {
        omit("links");
    }
    return true;
}

} // namespace inlay::formats::mermaid
