#pragma once

#include <string>
#include <string_view>

namespace inlay::formats {

/// Each function throws Error, naming the file and the cause. Reading stops at the limit on file size.
std::string readWhole(const std::string& path);
std::string readStandardInput();

/// Afterwards the file is the whole new one, on disk, or else the old one. It keeps its owner, permissions and
/// extended attributes, and a symbolic link keeps pointing at it; another hard link keeps the old content. A device,
/// a pipe or an open descriptor such as /dev/stdout is written to in place. The process ignores SIGXFSZ from then on.
void writeAtomically(const std::string& path, std::string_view bytes);
/// Fails now if writeAtomically() is bound to, so that one of several outputs is not written without the others.
void requireWritable(const std::string& path);
void writeStandardOutput(std::string_view bytes);

} // namespace inlay::formats
