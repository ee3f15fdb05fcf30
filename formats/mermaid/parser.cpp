#include "formats/mermaid/parser.h"

#include "formats/markup.h"

namespace inlay::formats::mermaid {

using uml::Scanner;

std::string plainText(std::string_view marked, Look& look) {
    const std::string text = joined(trimmedLines(withoutFormatting(replaced(marked, "\\n", "\n"), look)), "\n");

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
    return withoutMarks(withoutEntities(html), look);
}

std::string plainText(std::string_view marked) {
    Look dropped;
    return plainText(marked, dropped);
}

std::string plainMarkdown(std::string_view marked, Look& look) {
    const std::string strong = withPairsMarked(withPairsMarked(marked, "**", boldMarks, true), "__", boldMarks);
    return plainText(withPairsMarked(withPairsMarked(strong, "*", italicMarks, true), "_", italicMarks), look);
}

std::optional<FlowDirection> flowNamed(std::string_view word) {
    using enum FlowDirection;
    for (const auto& [flow, words] :
         {std::pair(Down, " TB TD v "), {Right, " LR > "}, {Up, " BT ^ "}, {Left, " RL < "}})
        if (contains(words, concat({" ", word, " "})))
            return flow;
    return std::nullopt;
}

bool Parser::readStatement(Scanner scanner) {
    return (readLine(scanner) && isRelation()) || readStyling(scanner) || readDeclaration(scanner);
}

void Parser::conclude() {
    if (const auto usual = looksByClass_.find("default"); usual != looksByClass_.end())
        for (NodeIndex index = 0; index < draft.nodeCount(); ++index)
            usual->second.applyTo(draft.node(index));
    for (const auto& [id, name] : classesById_) {
        const NodeIndex index = draft.find(id);
        if (index == none)
            continue;
        // Our own writer names in this way the kinds of state that Mermaid lacks.
        Node& node = draft.node(index);
        if (const auto look = looksByClass_.find(name); look != looksByClass_.end())
            look->second.applyTo(node);
        else if (node.kind == NodeKind::State)
            uml::applyStateKind(node, name);
    }
    for (const auto& [id, look] : looksById_)
        if (const NodeIndex index = draft.find(id); index != none)
            look.applyTo(draft.node(index));
}

std::string Parser::markdownOf(NodeIndex index, std::string_view marked) {
    Look look;
    std::string text = plainMarkdown(marked, look);
    look.applyTo(draft.node(index));
    return text;
}

void Parser::takeStyleClass(Scanner& scanner, const std::string& id) {
    if (scanner.take(":::"))
        for (const std::string& name : split(scanner.takeName({"-", ","}), ","))
            assignStyleClass(id, name);
}

void Parser::readStyleClasses(Scanner& scanner) {
    const std::string rest = trimmed(scanner.takeRest(), "; ");
    for (const std::string& name : split(rest.substr(rest.rfind(' ') + 1), ","))
        assignStyleClass(rest.substr(0, rest.rfind(' ')), name);
}

void Parser::assignStyleClass(const std::string& ids, const std::string& name) {
    for (const std::string& id : split(ids, ", ")) {
        classUses_.add(sizeof classesById_[0] + id.size() + name.size());
        classesById_.emplace_back(id, name);
    }
}

Look Parser::lookOf(const std::string& style) {
    Look look;
    for (const std::string& property : split(style, ",;")) {
        const std::string key = lowered(trimmed(property.substr(0, property.find(':'))));
        const std::string value = trimmed(replaced(property.substr(property.find(':') + 1), "!important", ""));
        const std::optional<double> amount = numberOf(value.substr(0, value.find_first_of(" p\\")));
        if (key == "fill" || key == "stroke" || key == "color")
            (key == "fill" ? look.colour : key == "stroke" ? look.borderColour : look.textColour) = colourOf(value);
        else if (key == "stroke-width")
            look.isThick = amount >= thickStroke;
        else if (key == "stroke-dasharray" && amount)
            look.dash = *amount == 0 ? Dash::Solid : *amount <= 2 ? Dash::Dotted : Dash::Dashed;
        else if (contains(property, ":") && !(key == "opacity" && amount == 1))
            omit("styling");
    }
    return look;
}

void Parser::readLink(Scanner& scanner) {
    const std::string id = scanner.takeUntil(" \t");
    scanner.takeWords("href");
    if (const auto address = scanner.takeQuoted())
        looksById_.emplace_back(id, Look{.link = *address});
    if (!scanner.atEnd() && !scanner.sees("_") && !scanner.sees(";"))
        omit("tooltips and callbacks");
}

bool Parser::readStyling(Scanner scanner) {
    const std::string_view word =
        scanner.takeAnyWords({"style", "classDef", "cssClass", "click", "link", "callback", "direction",
                              "hide empty description", "scale", "title", "accTitle", "accDescr"});
    // Otherwise it is an element of that name.
    if (word.empty() ||
        (!word.starts_with("acc") && !word.starts_with("hide") &&
         (!scanner.rest().starts_with(' ') || scanner.sees(":") || scanner.sees("{") || scanner.sees("["))))
        return false;
    if (word == "style" || word == "classDef") {
        const std::string names = scanner.takeUntil(" \t");
        const Look look = lookOf(scanner.takeRest());
        for (const std::string& name : split(names, ",")) {
            classUses_.add(sizeof looksById_[0]);
            (word == "style" ? looksById_.emplace_back(name, Look{}).second : looksByClass_[name]) = look;
        }
    } else if (word == "cssClass") {
        const std::string ids = scanner.takeQuoted().value_or("");
        assignStyleClass(ids, scanner.takeName({"-"}));
    } else if (word == "direction") {
        const std::optional<FlowDirection> flow = flowNamed(scanner.takeName());
        const NodeIndex scope = scopes.current();
        (scope == none ? draft.sheet.settings.flow : draft.node(scope).flow) = flow.value_or(FlowDirection::Auto);
        return flow.has_value();
    } else if (word == "title") {
        draft.sheet.settings.title = plainText(scanner.takeRest());
    } else if (word.starts_with("acc")) {
        omit("descriptions for screen readers");
        if (scanner.take("{") && !contains(scanner.rest(), "}"))
            statements.takeUntil({"}"});
    } else if (word == "callback") {
        omit("tooltips and callbacks");
    } else if (word == "click" || word == "link") {
        readLink(scanner);
    }
    return true;
}

} // namespace inlay::formats::mermaid
