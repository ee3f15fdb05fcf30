#include "app/streams.h"

#include "app/options.h"
#include "core/error.h"
#include "formats/files.h"

#include <iostream>

namespace inlay::app {

using formats::Format;

std::string inputName(const std::string& path) {
    return path == standardStream ? "standard input" : path;
}

std::string readInput(const std::string& path) {
    return path == standardStream ? formats::readStandardInput() : formats::readWhole(path);
}

Format outputFormat(const std::string& path, std::optional<Format> asked) {
    constexpr std::array writable{Format::Inlay, Format::Scene, Format::Svg, Format::Pdf, Format::Png};
    const std::optional<Format> format = asked ? asked : formats::formatOfName(path);
    if (format && std::find(writable.begin(), writable.end(), *format) != writable.end())
        return *format;

    std::string endings;
    for (const Format known : writable)
        endings.append(endings.empty() ? "" : ", ").append(formats::extensionOf(known));
    if (!format && path == standardStream)
        throw Error("standard output needs a format: give --to with one of " + endings);
    throw Error(path + ": Inlay cannot write this format; it writes " + endings);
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
        std::cerr << "inlay: warning: " << warning << '\n';
}

} // namespace inlay::app
