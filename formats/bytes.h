#pragma once

#include <string>
#include <string_view>

/// The encodings in which files carry other files. Each decoder throws Error on damaged data.
namespace inlay::formats {

/// Blanks are skipped.
std::string fromBase64(std::string_view text);
std::string fromPercentEncoding(std::string_view text);
/// Of a zlib stream, or with `isRaw` of a bare deflate stream. Refuses more than limits::decompressedSize.
std::string inflated(std::string_view bytes, bool isRaw);
/// A zlib stream.
std::string deflated(std::string_view bytes);

} // namespace inlay::formats
