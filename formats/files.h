#pragma once

#include <string>
#include <string_view>

namespace inlay::formats {

/// Each function throws Error, naming the file and the cause.
std::string readWhole(const std::string& path);
std::string readStandardInput();

/// Afterwards the file is the whole new one, on disk, or else the old one. It keeps its permissions, and a symbolic
/// link keeps pointing at it. A device, a pipe or an open descriptor such as /dev/stdout is written to in place.
void writeAtomically(const std::string& path, std::string_view bytes);
void writeStandardOutput(std::string_view bytes);

} // namespace inlay::formats
