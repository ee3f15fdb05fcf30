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
/// Fails now if writeAtomically() is bound to, so that one of several outputs is not written without the others.
void requireWritable(const std::string& path);
void writeStandardOutput(std::string_view bytes);

} // namespace inlay::formats
