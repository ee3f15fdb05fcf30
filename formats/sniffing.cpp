#include "formats/sniffing.h"

#include "formats/mermaid/mermaid.h"
#include "formats/native.h"
#include "formats/uml/scanner.h"

namespace inlay::formats {

namespace {

/// Without what lies between any of these pairs of marks at its start.
std::string_view afterComments(std::string_view text,
                               std::initializer_list<std::pair<std::string_view, std::string_view>> marks) {
    for (std::size_t before = 0; before != text.size();) {
        before = text.size();
        text = afterBlanks(text);
        for (const auto& [open, close] : marks)
            if (const std::size_t end = text.starts_with(open) ? text.find(close) : std::string_view::npos;
                end != std::string_view::npos)
                text.remove_prefix(end + close.size());
    }
    return text;
}

std::optional<Format> formatOfXml(std::string_view text) {
    for (std::size_t at = text.find('<'); at != std::string_view::npos; at = text.find('<', 1)) {
        text = afterComments(text.substr(at), {{"<!--", "-->"}});
        if (text.size() < 2 || !isWordLetter(text[1]))
            continue;
        const std::string name = uml::Scanner(text.substr(1)).takeName({":"});
        const std::string root = name.substr(name.find(':') + 1);
        if (root == "mxfile" || root == "mxGraphModel")
            return Format::Drawio;
        return isAnyOf(root, {"scxml", "graphml", "svg"}) ? parseWord<Format>(root) : std::nullopt;
    }
    return std::nullopt;
}

/// Mermaid's flowcharts start with `graph` too, but have no brace there.
bool looksLikeDot(std::string_view text) {
    uml::Scanner scanner(afterComments(text, {{"/*", "*/"}, {"//", "\n"}, {"#", "\n"}}));
    scanner.takeWords("strict");
    if (scanner.takeAnyWords({"digraph", "graph"}).empty())
        return false;
    if (!scanner.takeQuoted())
        scanner.takeName({"."});
    return scanner.sees("{");
}

bool looksLikePlantUml(std::string_view text) {
    const Lines lines = linesOf(text);
    return std::any_of(lines.begin(), lines.end(),
                       [](const NumberedLine& line) { return lowered(line.text).starts_with("@start"); });
}

} // namespace

std::optional<Format> formatOfContent(std::string_view text) {
    constexpr std::size_t telling = 1'000'000;
    const std::string_view start = afterBlanks(text).substr(0, telling);
    if (start.empty())
        throw Error("the file is empty");
    if (afterComments(start, {{"/*", "*/"}, {"//", "\n"}}).starts_with('{'))
        return looksNative(text) ? Format::Inlay : Format::Scene;
    if (const auto format = start[0] == '<' ? formatOfXml(start) : std::nullopt)
        return format;
    if (looksLikeDot(start))
        return Format::Dot;
    if (looksLikeMermaid(start))
        return Format::Mermaid;
    return looksLikePlantUml(start) ? std::optional(Format::PlantUml) : std::nullopt;
}

} // namespace inlay::formats
