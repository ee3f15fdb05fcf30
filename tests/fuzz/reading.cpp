#include "formats/decoding.h"
#include "formats/text.h"
#include "tests/fuzz/checks.h"
#include "tests/support/diagrams.h"

namespace inlay::fuzz {

using namespace formats;

namespace {

bool isUtf8(std::string_view text) {
    return wellFormedLength(text) == text.size();
}

bool isLimit(const Error& error) {
    return contains(error.what(), "is past the limit");
}

/// Empty if the format cannot hold the diagram, or it grows past a limit on the way.
std::optional<Diagram> throughFormat(const ReadResult& read, Format format, std::string_view original = {}) {
    std::string text;
    try {
        text = write(read.diagram, test::storedScene(read.diagram), format, original).bytes;
        return readBytes(text, "output", {format}).diagram;
    } catch (const Error& error) {
        require(isLimit(error) || contains(error.what(), "SCXML holds state diagrams"), "what was written can be read",
                concat({error.what(), "\n", text}));
        return std::nullopt;
    }
}

void checkSaving(const Diagram& diagram) {
    const std::string text = write(diagram, {}, Format::Inlay).bytes;
    Diagram again = readBytes(text, "saved.inlay").diagram;
    const std::string difference = test::firstDifference(diagram, again);
    require(difference.empty(), "saving loses nothing", concat({difference, "\n", text}));
}

} // namespace

void require(bool holds, std::string_view promise, std::string_view evidence) {
    if (!holds)
        throw std::logic_error(concat({"broken promise: ", promise, "\n", evidence}));
}

void checkMessage(const std::string& message, const std::string& name) {
    require(message.starts_with(name + ":") && isUtf8(message) && message.size() < 5000, "messages are readable",
            message);
}

bool checkReading(std::string_view bytes, const std::string& name, std::optional<Format> format) {
    ReadResult read;
    try {
        read = readBytes(bytes, name, {format});
    } catch (const Error& error) {
        checkMessage(error.what(), name);
        return false;
    }
    for (const std::string& warning : read.warnings)
        checkMessage(warning, name);
    read.diagram.validate();
    checkSaving(read.diagram);

    // One writer an input keeps the runs quick. A seed is padded to the length that picks the writer it is about.
    constexpr std::array writers{Format::Scene, Format::Scxml, Format::PlantUml, Format::Mermaid, Format::Drawio};
    throughFormat(read, writers.at(bytes.size() % writers.size()));
    if (const auto saved = read.original.empty() ? std::nullopt : throughFormat(read, Format::Scxml, read.original))
        require(saved->nodeSlots() == read.diagram.nodeSlots() && saved->edgeSlots() == read.diagram.edgeSlots(),
                "saving SCXML in place keeps its states and transitions");
    return true;
}

bool checkDecoding(std::string_view bytes) {
    Warnings warnings;
    std::string text;
    try {
        text = decodeText(bytes, warnings);
    } catch (const Error& error) {
        checkMessage(inFile("input", error).what(), "input");
        return false;
    }
    require(isUtf8(text) && text.find('\0') == std::string::npos, "decoded text is UTF-8 without zeros", text);
    require(decodeText(concat({"\xEF\xBB\xBF", text}), warnings) == text, "UTF-8 is taken as it is", text);
    // This guesses the format.
    checkReading(bytes, "input", std::nullopt);
    return true;
}

} // namespace inlay::fuzz
