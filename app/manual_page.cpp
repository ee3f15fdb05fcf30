#include "app/manual_page.h"

#include "formats/text.h"

#include <algorithm>

namespace inlay::app {

namespace {

using formats::concat;
using Option = std::pair<std::string, std::string>;

constexpr const char* description = R"(.SH DESCRIPTION
Inlay is an editor for nested state and class diagrams.
Any container folds and unfolds in place, and neighbours make room; lines route themselves and keep the bends you made.
Without a command it opens each FILE in its window, or an example.
The commands need no display.
.PP
It reads .inlay, .scene.json, SCXML, PlantUML, Mermaid, draw.io, GraphML and DOT, writes the first six, and draws SVG,
PDF and PNG.
A file's format follows its name, else its content.
)";

constexpr const char* ending = R"(.SH EXIT STATUS
.TP
0
Done; any warnings are on standard error.
.TP
1
Bad input, a failed write, or a fault that \fBcheck\fR found.
A result that could not be made leaves the existing file as it was.
.TP
2
Bad usage.
.SH SEE ALSO
The manual, with the edit scripts, the formats and the limits, is in share/doc/inlay.
)";

std::string roff(const std::string& text) {
    return formats::replaced(formats::replaced(text, "\\", "\\e"), "-", "\\-");
}

std::string listed(const Option& option) {
    return concat({".TP\n\\fB", roff(option.first), "\\fR\n\\&", roff(option.second), ".\n"});
}

} // namespace

std::string manualPage(const std::vector<HelpTopic>& topics, const std::string& version) {
    std::string page = concat({".TH INLAY 1 \"\" \"Inlay ", version,
                               "\" \"User Commands\"\n.SH NAME\n"
                               "inlay \\- edit and draw nested state and class diagrams\n.SH SYNOPSIS\n"});
    for (const HelpTopic& topic : topics)
        page += concat({".B inlay ", topic.command, "\n[OPTIONS] ", roff(topic.arguments), "\n.br\n"});
    page += description;

    // An option of several topics is told once.
    const auto isShared = [&](const Option& option) {
        return std::ranges::count_if(
                   topics, [&](const HelpTopic& topic) { return std::ranges::count(topic.options, option) > 0; }) > 1;
    };
    std::vector<Option> shared;
    std::string commands = ".SH COMMANDS\n";
    for (const HelpTopic& topic : topics) {
        if (!topic.command.empty())
            commands += concat({".SS ", topic.command, "\n", roff(topic.summary), ".\n"});
        for (const Option& option : topic.options) {
            if (!topic.command.empty() && !isShared(option))
                commands += listed(option);
            else if (std::ranges::count(shared, option) == 0)
                shared.push_back(option);
        }
    }
    page += commands + ".SH OPTIONS\n";
    for (const Option& option : shared)
        page += listed(option);
    page += ".SH EXAMPLES\n.EX\n";
    for (const HelpTopic& topic : topics)
        page += roff(topic.examples) + "\n";
    return page + ".EE\n" + ending;
}

} // namespace inlay::app
