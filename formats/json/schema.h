#pragma once

#include <string>

namespace inlay::formats {

/// The JSON Schema of `.inlay` files.
std::string nativeSchema();

} // namespace inlay::formats
