#include "formats/dot/labels.h"

#include "core/member_text.h"
#include "formats/markup.h"
#include <inlay/limits.h>

#include <algorithm>

namespace inlay::formats::dot {

namespace {

std::vector<Texts> sectionsOfPlain(std::string_view text, const std::string& ownerName, bool isRecord) {
    std::vector<Texts> sections(1);
    std::string line;
    const auto endLine = [&] {
        const std::string shown = trimmed(replaced(withoutEntities(line), noBreakSpace, " "));
        if (shown.size() > 2 && trimmed(shown, "-").empty())
            sections.emplace_back();
        else if (!shown.empty())
            sections.back().push_back(shown);
        line.clear();
    };
    for (std::size_t i = 0; i < text.size(); ++i) {
        const bool isEscaped = text[i] == '\\' && i + 1 < text.size();
        const char letter = text[isEscaped ? ++i : i];
        const bool isSyntax = isRecord && !isEscaped;
        if (isEscaped ? letter == 'n' || letter == 'l' || letter == 'r' : letter == '\n' && !isRecord) {
            endLine();
        } else if (isEscaped && (letter == 'N' || letter == 'G' || letter == 'E')) {
            line += ownerName;
        } else if (isSyntax && letter == '|') {
            endLine();
            sections.emplace_back();
        } else if (isSyntax && letter == '<') {
            // A port's name.
            i = std::min(text.size(), text.find('>', i));
        } else if (!isSyntax || (letter != '{' && letter != '}')) {
            line += letter == '\n' ? ' ' : letter;
        }
    }
    endLine();
    // A field that is only a port does not name the record.
    if (isRecord && std::ranges::any_of(sections, [](const Texts& section) { return !section.empty(); }))
        std::erase(sections, Texts{});
    return sections;
}

/// A table's first row is its title.
std::string withRuleAfterTitle(std::string html) {
    const std::string lower = lowered(html);
    const std::size_t end = lower.find("</tr>");
    if (end != std::string::npos && lower.find("<tr", end) != std::string::npos && !contains(lower, "<hr"))
        html.insert(end, "<hr>");
    return html;
}

} // namespace

std::vector<Texts> sectionsOf(const LabelText& label, const std::string& ownerName, bool isRecord) {
    const auto escapes = static_cast<std::size_t>(std::count(label.text.begin(), label.text.end(), '\\'));
    if (contains(label.text, "\\N") || contains(label.text, "\\G") || contains(label.text, "\\E"))
        limits::textLength.require(escapes * ownerName.size(), "a label");
    if (!label.isHtml)
        return sectionsOfPlain(label.text, ownerName, isRecord);
    const std::string html = replaced(label.text, "\\N", escapedMarkup(ownerName));
    if (isRecord && !contains(lowered(html), "<table"))
        return sectionsOfHtml(replaced(trimmed(html, "{} \t\r\n"), "|", "<hr>"));
    return sectionsOfHtml(withRuleAfterTitle(html));
}

std::string textOf(const LabelText& label, const std::string& ownerName) {
    return textOfSections(sectionsOf(label, ownerName, false));
}

std::string fieldAt(const LabelText& label, const std::string& port) {
    const std::string_view text = label.text;
    const std::size_t at = label.isHtml ? lowered(text).find(concat({"port=\"", lowered(port), "\""}))
                                        : text.find(concat({"<", port, ">"}));
    const std::size_t start = at == std::string_view::npos ? at : text.find('>', at);
    if (port.empty() || start == std::string_view::npos)
        return {};
    const std::string_view rest = text.substr(start + 1);
    const std::string field(rest.substr(0, label.isHtml ? lowered(rest).find("</td") : rest.find_first_of("|}")));
    const Texts lines = split(textOf({field, label.isHtml}, {}), "\n");
    return lines.empty() ? "" : parseMember(lines.front()).text;
}

} // namespace inlay::formats::dot
