#pragma once

#include "formats/problems.h"

namespace inlay::formats {

/// A text file's content as valid UTF-8 without a byte-order mark. The encoding is what such a mark says, else UTF-16
/// or UTF-32 where the zero bytes show it, else what an XML declaration says, else UTF-8. Text that is no UTF-8
/// but reads as a Western language in Windows-1252 is taken so, with a warning. Any other throws Error.
std::string decodeText(std::string_view bytes, Warnings& warnings);
/// The other way: the text in the encoding that those bytes have, with their byte-order mark. Throws Error if that
/// lacks one of its characters.
std::string encodeLike(const std::string& text, std::string_view bytes);

} // namespace inlay::formats
