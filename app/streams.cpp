#include "app/streams.h"

#include "app/options.h"
#include "app/status_line.h"
#include "formats/files.h"
#include "formats/text.h"
#include <inlay/error.h>

#include <filesystem>

namespace inlay::app {

using formats::Format;

namespace {

constexpr std::array writable{Format::Inlay, Format::Scene,  Format::Svg,      Format::Pdf,    Format::Png,
                              Format::Scxml, Format::Drawio, Format::PlantUml, Format::Mermaid};

} // namespace

std::string inputName(const std::string& path) {
    return path == standardStream ? "standard input" : path;
}

std::string readInput(const std::string& path) {
    return path == standardStream ? formats::readStandardInput() : formats::readWhole(path);
}

bool isOutputFormat(Format format) {
    return std::find(writable.begin(), writable.end(), format) != writable.end();
}

Format outputFormat(const std::string& path, std::optional<Format> asked) {
    const std::optional<Format> format = asked ? asked : formats::formatOfName(path);
    // A diagram must not replace a Markdown document.
    const bool isMarkdown = formats::lowered(path).ends_with(".md") || formats::lowered(path).ends_with(".markdown");
    if (format && isOutputFormat(*format) && (asked || !isMarkdown))
        return *format;

    std::string endings;
    for (const Format known : writable)
        endings.append(endings.empty() ? "" : ", ").append(formats::extensionOf(known));
    if (!format && path == standardStream)
        throw Error("standard output needs a format: give --to with one of " + endings);
    throw Error(path + ": Inlay cannot write this format; it writes " + endings);
}

bool isSameFile(const std::string& a, const std::string& b) {
    namespace fs = std::filesystem;
    if (a.empty() || b.empty() || a == standardStream || b == standardStream)
        return false;
    std::error_code failed;
    if (fs::exists(a, failed))
        return fs::is_regular_file(a, failed) && fs::equivalent(a, b, failed);
    const fs::path future = fs::weakly_canonical(fs::absolute(a, failed), failed);
    return !failed && future == fs::weakly_canonical(fs::absolute(b, failed), failed);
}

void makeFolder(const std::string& path) {
    std::error_code failed;
    std::filesystem::create_directories(path, failed);
    if (failed)
        throw Error(path + ": the folder cannot be made: " + failed.message());
}

void requireOutput(const std::string& path) {
    if (path != standardStream)
        formats::requireWritable(path);
}

void writeOutput(const std::string& path, std::string_view bytes) {
    if (path == standardStream)
        formats::writeStandardOutput(bytes);
    else
        formats::writeAtomically(path, bytes);
}

void printWarnings(const std::vector<std::string>& warnings) {
    for (const std::string& warning : warnings)
        printMessage("warning: " + warning);
}

} // namespace inlay::app
