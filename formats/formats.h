#pragma once

#include "core/diagram.h"
#include "core/scene.h"

namespace inlay::formats {

enum class Format : std::uint8_t { Inlay, Scene, Scxml, Svg, Pdf, Png };

struct ReadResult {
    Diagram diagram;
    /// What the file holds that the diagram does not. Each names the file.
    std::vector<std::string> warnings;
    Format format = Format::Inlay;
};

/// By the name's ending, in any case.
std::optional<Format> formatOfName(const std::string& path);
/// With its dot: `.scene.json`.
std::string_view extensionOf(Format format);
bool canRead(Format format);
/// Whether write() handles it. Pictures are drawn by the user interface's back ends instead.
bool canWrite(Format format);

/// The diagram is valid. Otherwise throws Error: `file:line: cause`, without the line where there is none.
ReadResult readFile(const std::string& path);
/// Unless the format is given, it follows `name`, else the content. Messages call the input `name`.
ReadResult readBytes(std::string_view bytes, const std::string& name, std::optional<Format> format = {});

/// Throws Error unless canWrite(format). Only Format::Scene looks at the scene.
std::string write(const Diagram& diagram, const Scene& scene, Format format);

} // namespace inlay::formats

template <>
struct inlay::Words<inlay::formats::Format> {
    static constexpr auto all = std::to_array<std::string_view>({"inlay", "scene", "scxml", "svg", "pdf", "png"});
};
