#include "formats/plantuml/parser.h"
#include "formats/plantuml/plantuml.h"
#include "formats/plantuml/source.h"

namespace inlay::formats {

namespace {

using uml::Scanner;

/// What a line shows the diagram to be. PlantUML has no keyword for that; a surer sign outweighs any less sure.
struct Sign {
    std::string_view kind;
    int sureness = 0;
};

Sign signOfLine(Scanner scanner) {
    if (scanner.take("[*]"))
        return {"state", 5};
    if (!scanner.takeQuoted() && scanner.takeName({".", "::"}).empty())
        return {};
    const bool hasMultiplicity = scanner.takeQuoted().has_value();
    const auto arrow = uml::takeArrow(scanner);
    if (!arrow)
        return {};
    if (scanner.take("[*]"))
        return {"state", 5};
    if ((scanner.sees("[") && !scanner.sees("[H")) || (scanner.sees("(") && !contains(scanner.rest(), ",")))
        return {scanner.sees("[") ? "component" : "use case", 3};
    const std::string heads = arrow->heads[0] + arrow->heads[1];
    const bool isMessage =
        !hasMultiplicity && !scanner.sees("\"") && !arrow->isDotted && isAnyOf(heads, {"<", ">", "<>"});
    return isMessage ? Sign{"sequence", 1} : Sign{"class", 2};
}

Sign signOf(const std::string& line) {
    Scanner scanner(line);
    if (const Sign sign = signOfLine(scanner); sign.sureness > 0)
        return sign;
    if (line.starts_with("(*)") || (line.starts_with(':') && line.ends_with(';')))
        return {"activity", 3};
    if ((line.starts_with('[') && !line.starts_with("[H") && contains(line, "]")) ||
        (line.starts_with('(') && !contains(line, ",") && !line.starts_with("()")))
        return {line.starts_with('[') ? "component" : "use case", 3};
    const std::string word = lowered(scanner.takeName());
    if (word.empty() || scanner.atEnd())
        return {};
    if (scanner.sees(":"))
        return word == "title" ? Sign{} : Sign{"class", 2};
    if (word == "state")
        return {"state", 5};
    if (isAnyOf(word, {"class", "abstract", "enum", "object", "annotation", "struct", "allow_mixing"}))
        return {"class", 4};
    if (isAnyOf(word, {"participant", "activate", "deactivate", "autonumber", "boundary", "control"}))
        return {"sequence", 3};
    if (isAnyOf(word, {"usecase", "component", "robust", "concise"}))
        return {word == "usecase" ? "use case" : word == "component" ? "component" : "timing", 3};
    if (isAnyOf(word, {"interface", "package", "namespace"}) || (word == "entity" && line.ends_with('{')))
        return {"class", 2};
    return {};
}

/// Prose may start with any keyword, and so may a class's members. If the line opens either, this closes it.
std::string_view endOfTextAfter(const std::string& line) {
    const std::string first = lowered(Scanner(line).takeName());
    if (line.ends_with('{') && isAnyOf(first, {"class", "abstract", "enum", "interface", "entity", "object"}))
        return "}";
    if (first == "note" && replaced(line, "::", "").find_first_of(":\"") == std::string::npos)
        return line.ends_with('{') ? "}" : "endnote";
    return first == "legend" ? "endlegend" : "";
}

} // namespace

Diagram readPlantUml(Input& input) {
    Lines lines = plantuml::preprocess(input);
    Sign surest{"class"};
    int where = 1;
    std::string_view textEnd;
    for (const auto& [text, number] : lines) {
        if (!textEnd.empty()) {
            if (lowered(replaced(oneLine(text), " ", "")) == textEnd)
                textEnd = {};
            continue;
        }
        if (const Sign sign = signOf(text); sign.sureness > surest.sureness) {
            surest = sign;
            where = number;
        }
        textEnd = endOfTextAfter(text);
    }
    if (surest.kind == "state")
        return plantuml::readStates(std::move(lines), input.warnings);
    if (surest.kind == "class")
        return plantuml::readClasses(std::move(lines), input.warnings);
    throw LineError(where, concat({"this is ", surest.kind == "activity" ? "an " : "a ", surest.kind,
                                   " diagram; Inlay reads class and state diagrams"}));
}

} // namespace inlay::formats
