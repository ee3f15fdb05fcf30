#pragma once

#include <string>
#include <string_view>

namespace inlay::formats {

/// A text file's content as valid UTF-8 without a byte-order mark. The encoding is what such a mark says, else UTF-16
/// or UTF-32 where the zero bytes show it, else what an XML declaration says, else UTF-8. A code page is never
/// guessed: bytes that do not fit throw Error.
std::string decodeText(std::string_view bytes);

} // namespace inlay::formats
