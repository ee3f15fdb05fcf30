#include <inlay/formats.h>

#include "formats/arrangement.h"
#include "formats/decoding.h"
#include "formats/dot/dot.h"
#include "formats/drawio/drawio.h"
#include "formats/embedding.h"
#include "formats/files.h"
#include "formats/graphml.h"
#include "formats/mermaid/mermaid.h"
#include "formats/native.h"
#include "formats/plantuml/plantuml.h"
#include "formats/reading.h"
#include "formats/scene_file.h"
#include "formats/scxml/scxml.h"
#include "formats/sniffing.h"
#include <inlay/limits.h>

namespace inlay::formats {

namespace {

template <Diagram (*Read)(std::string_view, Warnings&)>
Diagram readOnlyPage(Input& input) {
    input.choosePage({""});
    return Read(input.text, input.warnings);
}

/// Routes can be found again, so they give way before a save fails.
std::string writeNativeWithinLimits(Output& output) {
    try {
        return writeNative(output.diagram);
    } catch (const Error&) {
        Diagram unrouted = output.diagram;
        for (const EdgeIndex index : unrouted.edges()) {
            forgetRoutes(unrouted.edge(index));
        }
        output.lost.insert("the routes of so large a diagram, which will be found anew");
        return writeNative(unrouted);
    }
}

struct Codec {
    Format format;
    std::string_view extensions;
    Diagram (*read)(Input& input) = nullptr;
    std::string (*write)(Output& output) = nullptr;
};

/// In the order of Format.
constexpr std::array codecs{
    Codec{Format::Inlay, ".inlay", readOnlyPage<readNative>, writeNativeWithinLimits},
    Codec{Format::Scene, ".scene.json", readOnlyPage<readSceneFile>,
          [](Output& out) { return writeSceneFile(out.diagram, out.scene); }},
    Codec{Format::Scxml, ".scxml", readOnlyPage<readScxml>, writeScxml},
    Codec{Format::PlantUml, ".puml .plantuml .pu .iuml .wsd", readPlantUml, writePlantUml},
    Codec{Format::Mermaid, ".mmd .mermaid .md .markdown", readMermaid, writeMermaid},
    Codec{Format::Drawio, ".drawio .dio", readDrawio, writeDrawio},
    Codec{Format::GraphMl, ".graphml", readGraphMl},
    Codec{Format::Dot, ".dot .gv", readDot},
    Codec{Format::Svg, ".svg"},
    Codec{Format::Pdf, ".pdf"},
    Codec{Format::Png, ".png"},
};

const Codec& codecOf(Format format) {
    return codecs.at(static_cast<std::size_t>(format));
}

Error unreadable(const std::string& what) {
    Texts endings;
    for (const Codec& codec : codecs)
        if (codec.read)
            endings.push_back(extensionOf(codec.format));
    return Error(concat({what, "; Inlay reads ", joined(endings, ", ")}));
}

/// An .inlay file that only lacks its version looks like a scene, and would lose its geometry if read as one.
bool isMisnamed(Format named, Format apparent) {
    return named != apparent && (named != Format::Inlay || apparent != Format::Scene);
}

Format chooseFormat(const std::string& name, std::optional<Format> apparent, Warnings& warnings) {
    const std::optional<Format> named = formatOfName(name);
    if (!named && !apparent)
        throw unreadable("the format is unknown");
    if (!named || !apparent || !isMisnamed(*named, *apparent))
        return named ? *named : *apparent;
    if (!lowered(name).ends_with(".md"))
        warnings.add(1, concat({"despite its name, this is read as a ", extensionOf(*apparent), " file"}));
    return *apparent;
}

Diagram readValid(Format format, Input& input) {
    try {
        Diagram diagram = codecOf(format).read(input);
        diagram.validate();
        return diagram;
    } catch (const Error&) {
        // That is the likelier cause, whatever the reader stumbled over.
        requireNoConflict(input.text);
        throw;
    }
}

} // namespace

ReadResult readPage(std::string_view bytes, const std::string& name, const std::string& path,
                    const ReadOptions& options, SourceMap* source) {
    try {
        Input input{.path = path, .page = options.page};
        limits::fileSize.require(bytes.size(), "the file");
        if (bytes.starts_with("%PDF"))
            throw unreadable(".pdf files cannot be opened");
        std::string text = isPng(bytes) ? "" : decodeText(bytes, input.warnings);
        const std::optional<Format> apparent = isPng(bytes) ? Format::Png : formatOfContent(text);
        ReadResult result{.format = options.format ? *options.format : chooseFormat(name, apparent, input.warnings)};

        Format inner = result.format;
        if (inner == Format::Svg || inner == Format::Png) {
            const auto carried = isPng(bytes)              ? diagramInPng(bytes)
                                 : apparent == Format::Svg ? diagramInSvg(text)
                                                           : std::nullopt;
            if (!carried)
                throw Error("this picture does not carry its diagram, as one exported with --embed or by draw.io does");
            text = decodeText(*carried, input.warnings);
            inner = afterBlanks(text).starts_with('<') ? Format::Drawio : Format::Inlay;
        }
        if (!codecOf(inner).read)
            throw unreadable(extensionOf(inner) + " files cannot be opened");
        input.text = text;
        result.diagram = readValid(inner, input);
        result.warnings = input.warnings.messages(name);
        result.pages = std::move(input.pages);
        if (source != nullptr)
            *source = std::move(input.source);
        if (inner == Format::Scxml || isTextSource(inner))
            (inner == Format::Scxml ? result.original : result.text) = std::move(text);
        return result;
    } catch (const Error& error) {
        throw inFile(name, error);
    }
}

std::optional<Format> formatOfName(const std::string& path) {
    for (const Codec& codec : codecs)
        for (const std::string& extension : extensionsOf(codec.format))
            if (lowered(path).ends_with(extension))
                return codec.format;
    return std::nullopt;
}

std::vector<std::string> extensionsOf(Format format) {
    return split(codecOf(format).extensions);
}

std::string extensionOf(Format format) {
    return extensionsOf(format).front();
}

bool canRead(Format format) {
    return format != Format::Pdf;
}

bool canWrite(Format format) {
    return codecOf(format).write != nullptr;
}

bool isTextSource(Format format) {
    return format == Format::PlantUml || format == Format::Mermaid || format == Format::Dot;
}

std::string arrangementPath(const std::string& source, int page) {
    return concat({source, page == 1 ? "" : concat({".", std::to_string(page)}), ".inlay"});
}

ReadResult readFile(const std::string& path, const ReadOptions& options) {
    ReadResult result = readPage(readWhole(path), path, path, options);
    if (isTextSource(result.format))
        takeArrangement(result, path, options.page);
    return result;
}

ReadResult readBytes(std::string_view bytes, const std::string& name, const ReadOptions& options) {
    return readPage(bytes, name, {}, options);
}

Written write(const Diagram& diagram, const Scene& scene, Format format, std::string_view original) {
    if (!canWrite(format))
        throw Error(concat({"writing ", extensionOf(format), " files is not supported"}));
    Output output{diagram, scene, afterBlanks(original).starts_with('<') ? original : std::string_view()};
    Written written{codecOf(format).write(output)};
    if (!output.lost.empty())
        written.loss =
            concat({"a ", extensionOf(format),
                    " file has no place for: ", joined(Texts(output.lost.begin(), output.lost.end()), ", ")});
    return written;
}

} // namespace inlay::formats
