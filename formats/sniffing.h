#pragma once

#include <inlay/formats.h>

namespace inlay::formats {

/// The format that decoded text plainly has, if any, judged by its start. Throws Error if the text is empty.
std::optional<Format> formatOfContent(std::string_view text);

} // namespace inlay::formats
