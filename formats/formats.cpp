#include "formats/formats.h"

#include "formats/decoding.h"
#include "formats/files.h"
#include "formats/native.h"
#include "formats/scene_file.h"
#include "formats/scxml/reader.h"

#include <cctype>

namespace inlay::formats {

namespace {

struct Codec {
    Format format;
    std::string_view extension;
    Diagram (*read)(std::string_view text, Warnings& warnings) = nullptr;
    std::string (*write)(const Diagram& diagram, const Scene& scene) = nullptr;
};

/// In the order of Format.
constexpr std::array codecs{
    Codec{Format::Inlay, ".inlay", readNative,
          [](const Diagram& diagram, const Scene&) { return writeNative(diagram); }},
    Codec{Format::Scene, ".scene.json", readSceneFile, writeSceneFile},
    Codec{Format::Scxml, ".scxml", readScxml},
    Codec{Format::Svg, ".svg"},
    Codec{Format::Pdf, ".pdf"},
    Codec{Format::Png, ".png"},
};

const Codec& codecOf(Format format) {
    return codecs.at(static_cast<std::size_t>(format));
}

Error unreadable(const std::string& what) {
    std::string message = what + "; Inlay reads";
    for (const Codec& codec : codecs)
        if (codec.read)
            message.append(message.ends_with("reads") ? " " : ", ").append(codec.extension);
    return Error(message);
}

std::optional<Format> formatOfContent(std::string_view text) {
    const std::size_t start = text.find_first_not_of(" \t\r\n");
    if (start == std::string_view::npos)
        throw Error("the file is empty");
    if (text[start] == '{')
        return looksNative(text) ? Format::Inlay : Format::Scene;
    if (text[start] == '<' && text.find("scxml") != std::string_view::npos)
        return Format::Scxml;
    return std::nullopt;
}

/// An .inlay file that only lacks its version looks like a scene, and would lose its geometry if read as one.
bool isMisnamed(Format named, Format apparent) {
    return named != apparent && (named != Format::Inlay || apparent != Format::Scene);
}

} // namespace

std::optional<Format> formatOfName(const std::string& path) {
    std::string lower = path;
    for (char& letter : lower)
        letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
    for (const Codec& codec : codecs)
        if (lower.ends_with(codec.extension))
            return codec.format;
    return std::nullopt;
}

std::string_view extensionOf(Format format) {
    return codecOf(format).extension;
}

bool canRead(Format format) {
    return codecOf(format).read != nullptr;
}

bool canWrite(Format format) {
    return codecOf(format).write != nullptr;
}

ReadResult readFile(const std::string& path) {
    return readBytes(readWhole(path), path);
}

ReadResult readBytes(std::string_view bytes, const std::string& name, std::optional<Format> format) {
    try {
        const bool given = format.has_value();
        if (!given)
            format = formatOfName(name);
        if (format && !canRead(*format))
            throw unreadable(std::string(extensionOf(*format)) + " files cannot be opened");
        const std::string text = decodeText(bytes);
        const std::optional<Format> apparent = formatOfContent(text);
        if (!format && !apparent)
            throw unreadable("the format is unknown");

        Warnings warnings;
        if (!given && format && apparent && isMisnamed(*format, *apparent)) {
            warnings.add(1, "despite its name, this is read as a " + std::string(extensionOf(*apparent)) + " file");
            format = apparent;
        }

        ReadResult result{.format = format ? *format : *apparent};
        result.diagram = codecOf(result.format).read(text, warnings);
        result.diagram.validate();
        result.warnings = warnings.messages(name);
        return result;
    } catch (const Error& error) {
        throw inFile(name, error);
    }
}

std::string write(const Diagram& diagram, const Scene& scene, Format format) {
    if (!canWrite(format))
        throw Error("writing " + std::string(extensionOf(format)) + " files is not supported");
    return codecOf(format).write(diagram, scene);
}

} // namespace inlay::formats
