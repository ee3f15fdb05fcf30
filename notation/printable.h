#pragma once

#include <string>

namespace inlay {

/// One line as it is measured and drawn: control characters become spaces, and broken UTF-8 becomes U+FFFD.
std::string printable(std::string_view line);
std::u32string printableCharacters(std::string_view line);

} // namespace inlay
