#pragma once

#include <inlay/edit.h>
#include <inlay/formats.h>

namespace inlay::app {

struct Undo {};
struct Redo {};
struct Save {
    std::string path;
    formats::Format format = formats::Format::Inlay;
};
using Action = std::variant<Edit, Mode, Undo, Redo, Save>;

struct Step {
    int line = 0;
    /// Valid for as long as the program runs.
    std::string_view op;
    Action action;
};

struct Script {
    std::vector<Step> steps;
    std::vector<std::string> warnings;
};

/// Reads one JSON object a line; see docs/command-line.md. Throws Error, naming the script and the line, on anything
/// that can be known to be wrong without the diagram.
Script parseScript(std::string_view bytes, const std::string& name);

} // namespace inlay::app
