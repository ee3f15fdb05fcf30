#pragma once

#include <inlay/diagram.h>
#include <inlay/scene.h>

namespace inlay::formats {

enum class Format : std::uint8_t { Inlay, Scene, Scxml, PlantUml, Mermaid, Drawio, GraphMl, Dot, Svg, Pdf, Png };

struct ReadOptions {
    /// Unless it is given, it follows the name, else the content.
    std::optional<Format> format;
    /// From 1.
    int page = 1;
};

struct ReadResult {
    Diagram diagram;
    /// What the file holds that the diagram does not. Each names the file.
    std::vector<std::string> warnings;
    Format format = Format::Inlay;
    /// The name, which may be empty, of each page, block or graph in the file.
    std::vector<std::string> pages;
    /// For SCXML, the decoded text: writing SCXML changes in it only what was edited.
    std::string original;
    /// It is a text source that has taken the arrangement beside it.
    bool isArranged = false;
    /// For a text source, the decoded text.
    std::string text;
};

struct Written {
    std::string bytes;
    /// What the format has no place for, as one sentence; empty if there is nothing.
    std::string loss;
};

/// By the name's ending, in any case.
std::optional<Format> formatOfName(const std::string& path);
/// Each with its dot, as in `.scene.json`; the usual one first.
std::vector<std::string> extensionsOf(Format format);
std::string extensionOf(Format format);
/// Pictures can be read if they carry their diagram.
bool canRead(Format format);
/// Whether write() handles it. Pictures are drawn by the user interface's back ends instead.
bool canWrite(Format format);
/// Whether people write it by hand, without positions. Its arrangement is then kept in a file beside it.
bool isTextSource(Format format);
/// `NAME.puml.inlay`, or `NAME.puml.2.inlay` for the second page. Reading finds it under any number.
std::string arrangementPath(const std::string& source, int page);

/// The diagram is valid. Otherwise throws Error: `file:line: cause`, without the line where there is none.
/// A text source has the arrangement that is beside it, and may include files from its folder.
ReadResult readFile(const std::string& path, const ReadOptions& options = {});
/// Reads no other file. Messages call the input `name`.
ReadResult readBytes(std::string_view bytes, const std::string& name, const ReadOptions& options = {});

/// Throws Error unless canWrite(format), or if the format cannot hold such a diagram at all. Geometry is taken from
/// the scene, but for Format::Inlay. `original` is ReadResult::original.
Written write(const Diagram& diagram, const Scene& scene, Format format, std::string_view original = {});

} // namespace inlay::formats

template <>
struct inlay::Words<inlay::formats::Format> {
    static constexpr auto all = std::to_array<std::string_view>(
        {"inlay", "scene", "scxml", "plantuml", "mermaid", "drawio", "graphml", "dot", "svg", "pdf", "png"});
};
