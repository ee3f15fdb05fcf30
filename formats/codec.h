#pragma once

#include "formats/problems.h"
#include "formats/source_map.h"
#include "formats/text.h"
#include <inlay/diagram.h>
#include <inlay/scene.h>

namespace inlay::formats {

/// What a reader is given, and what it reports besides the diagram. It throws LineError, or Error.
struct Input {
    /// Decoded.
    std::string_view text;
    /// Empty if the text is from no file.
    std::string path;
    /// From 1.
    int page = 1;
    Warnings warnings;
    Texts pages;
    SourceMap source;

    /// Notes the names of the pages, which may be empty, and returns the index of the one to read.
    std::size_t choosePage(Texts names);
};

/// What a writer is given, and what it reports besides the text.
struct Output {
    const Diagram& diagram;
    const Scene& scene;
    /// The decoded text that the diagram was read from, if that has the format being written.
    std::string_view original;
    /// What the format has no place for, such as "notes".
    std::set<std::string> lost;
    /// By slot, what PlantUML and Mermaid are to call the nodes. Without them, they make names up.
    Texts ids;
};

} // namespace inlay::formats
