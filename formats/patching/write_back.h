#pragma once

#include "formats/source_map.h"
#include <inlay/formats.h>

namespace inlay::formats {

/// A page of a file's text, which may not be what is on disk.
struct SourceText {
    /// Decoded.
    std::string text;
    Format format = Format::PlantUml;
    /// Messages name it, and it may include files from that folder.
    std::string path;
    int page = 1;

    /// Without an arrangement. Throws Error.
    ReadResult read(SourceMap* source = nullptr) const;
};

/// Whether writeBack() handles it.
bool canWriteBack(Format format);

/// The text, patched so that it says `after` instead of `before`. These are two states of one document, and so have
/// the same slots. Only the statements concerned change, in the text's own manner. Each patch is checked by reading
/// the result; if none is right, this throws Error with the reason and the line.
std::string writeBack(const SourceText& source, const Diagram& before, const Diagram& after);

/// What to save beside the text: the diagram, with the text's ids if both say the same.
Diagram arrangementFor(const SourceText& source, const Diagram& diagram);

/// Replaces the file's content with the text, in the encoding that it has. Returns the bytes. Throws Error.
std::string saveText(const SourceText& source);

} // namespace inlay::formats
