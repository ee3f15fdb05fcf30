#include "formats/plantuml/parser.h"
#include "formats/plantuml/plantuml.h"
#include "formats/plantuml/source.h"
#include "formats/uml/plantuml_elements.h"

namespace inlay::formats {

namespace {

using uml::Scanner;

/// What a line shows the diagram to be. PlantUML has no keyword for that: it tries one kind after another. Here a later
/// sign outweighs any earlier one.
enum class Sign : std::uint8_t {
    None,
    /// A message or a participant, which the other kinds have too.
    MaybeSequence,
    /// No sequence diagram has it.
    Structure,
    Description,
    Activity,
    Timing,
    Sequence,
    Class,
    State,
    /// A class diagram that may have the elements of any other.
    Mixed
};

bool startsShortForm(Scanner scanner) {
    return (scanner.sees("[") && !scanner.sees("[H") && !scanner.sees("[[") && contains(scanner.rest(), "]")) ||
           (scanner.sees("(") && !scanner.sees("()") && !contains(scanner.takeBetween("(", ")").value_or(","), ",")) ||
           (scanner.sees(":") && scanner.takeBetween(":", ":"));
}

Sign signOfLine(Scanner scanner) {
    if (scanner.take("[*]"))
        return Sign::State;
    if (!scanner.takeQuoted() && scanner.takeName({".", "::"}).empty())
        return Sign::None;
    const bool hasEndLabel = scanner.takeQuoted() || scanner.takeBetween("[", "]");
    const auto arrow = uml::takeArrow(scanner);
    if (!arrow)
        return Sign::None;
    if (scanner.take("[*]"))
        return Sign::State;
    if (scanner.sees("(*)"))
        return Sign::Activity;
    if (scanner.rest().find_first_of("\\/") == 0)
        return Sign::Sequence;
    if (Scanner ahead = scanner;
        startsShortForm(scanner) && !(ahead.takeBetween("[", "]") && !ahead.takeName().empty()))
        return Sign::Description;
    const auto isMessageHead = [](Head head) {
        return head == Head::None || head == Head::Open || head == Head::SolidTriangle;
    };
    const bool isMessage = !hasEndLabel && !arrow->isDashed() && !arrow->look.isThick && !arrow->isHidden &&
                           arrow->way == FlowDirection::Auto && arrow->heads != std::array<Head, 2>{} &&
                           std::ranges::all_of(arrow->heads, isMessageHead) &&
                           !(scanner.takeQuoted() && !scanner.takeName().empty());
    return isMessage ? Sign::MaybeSequence : Sign::Structure;
}

Sign signOfKeyword(const std::string& word, Scanner rest) {
    if (word == "state")
        return Sign::State;
    if (isAnyOf(word, {"allow_mixing", "allowmixing"}))
        return Sign::Mixed;
    if (plantuml::isClassKeyword(word))
        return Sign::Class;
    if (isAnyOf(word,
                {"participant", "activate", "deactivate", "autonumber", "loop", "alt", "opt", "par", "ref", "box"}))
        return Sign::Sequence;
    if (isAnyOf(word, {"robust", "concise", "clock", "binary"}))
        return Sign::Timing;
    if (rest.rest().ends_with('{') && word == "entity")
        return Sign::Class;
    if (isAnyOf(word, {"actor", "boundary", "control", "entity", "database", "collections", "queue"}) &&
        !rest.rest().ends_with('{') && !rest.rest().ends_with('[') && !startsShortForm(rest) && !rest.sees("/"))
        return Sign::MaybeSequence;
    const plantuml::Element* element = plantuml::elementNamed(word);
    if (element == nullptr)
        return isAnyOf(word, {"together", "json"}) || (isAnyOf(word, {"left", "top"}) && rest.takeWords("to"))
                   ? Sign::Structure
                   : Sign::None;
    const bool suitsClasses = isAnyOf(word, {"interface", "circle", "package", "namespace"}) ||
                              (element->nests && contains(rest.rest(), "{"));
    return suitsClasses && !startsShortForm(rest) ? Sign::Structure : Sign::Description;
}

Sign signOf(const std::string& line) {
    Scanner scanner(line);
    if (line.starts_with("(*)") || (line.starts_with(':') && line.ends_with(';')) || line == "start")
        return Sign::Activity;
    if (line.starts_with("==") && line.ends_with("==") && line.size() > 4)
        return Sign::Sequence;
    if (line.starts_with("()"))
        return Sign::Description;
    if (const Sign sign = signOfLine(scanner); sign != Sign::None)
        return sign;
    if (startsShortForm(scanner))
        return Sign::Description;
    if (scanner.takeQuoted())
        return scanner.takeWords("as") ? Sign::Description : scanner.sees(":") ? Sign::Structure : Sign::None;
    const std::string word = lowered(scanner.takeName());
    if (word.empty() || (scanner.atEnd() && !word.starts_with("allow")))
        return Sign::None;
    if (scanner.sees(":") && !startsShortForm(scanner))
        return word == "title" ? Sign::None : Sign::Structure;
    return signOfKeyword(word, scanner);
}

/// Prose may start with any keyword, and so may a class's members. If the line opens either, this closes it.
std::string endOfTextAfter(const std::string& line) {
    Scanner scanner(line);
    const std::string first = lowered(scanner.takeName());
    if (line.ends_with('{') &&
        (plantuml::isClassKeyword(first) || isAnyOf(first, {"interface", "entity", "skinparam", "json"})))
        return "}";
    if (first == "note" && replaced(line, "::", "").find_first_of(":\"") == std::string::npos)
        return line.ends_with('{') ? "}" : "endnote";
    if (line.ends_with('[') || line == "<style>")
        return line.ends_with('[') ? "]" : "</style>";
    return first == "legend" || (isAnyOf(first, {"title", "header", "footer", "caption"}) && scanner.atEnd())
               ? "end" + first
               : "";
}

} // namespace

Diagram readPlantUml(Input& input) {
    Lines lines = plantuml::preprocess(input);
    Sign surest = Sign::None;
    int where = 1;
    bool hasParticipants = false;
    std::string textEnd;
    for (const auto& [text, number] : lines) {
        if (!textEnd.empty()) {
            if (lowered(replaced(oneLine(text), " ", "")) == textEnd)
                textEnd.clear();
            continue;
        }
        const Sign sign = signOf(text);
        const std::string first = lowered(Scanner(text).takeName());
        hasParticipants = hasParticipants || (sign == Sign::MaybeSequence && first != "entity" &&
                                              plantuml::elementNamed(first) != nullptr);
        if (sign > surest) {
            surest = sign;
            where = number;
        }
        textEnd = endOfTextAfter(text);
    }
    if (surest == Sign::State)
        return plantuml::readStates(std::move(lines), input);
    if (surest == Sign::Description || (surest == Sign::Structure && hasParticipants))
        return plantuml::readDescriptions(std::move(lines), input);
    if (surest == Sign::Class || surest == Sign::Mixed || surest == Sign::Structure || surest == Sign::None)
        return plantuml::readClasses(std::move(lines), input);
    throw unreadKind(where, surest == Sign::Activity ? "an activity diagram"
                            : surest == Sign::Timing ? "a timing diagram"
                                                     : "a sequence diagram");
}

} // namespace inlay::formats
