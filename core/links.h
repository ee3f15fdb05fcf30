#pragma once

#include <string_view>

namespace inlay {

/// Whether an address is relative, or uses http, https or mailto. No other may be followed or put into a picture.
bool isSafeLink(std::string_view address);

} // namespace inlay
