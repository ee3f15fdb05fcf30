#pragma once

#include <inlay/formats.h>

/// Files by the paths that a user gives, where `-` is standard input or output.
namespace inlay::app {

/// What messages call an input.
std::string inputName(const std::string& path);
std::string readInput(const std::string& path);

bool isOutputFormat(formats::Format format);
/// The format that is asked for, else that of the name. Throws Error if there is none, or it cannot be written.
formats::Format outputFormat(const std::string& path, std::optional<formats::Format> asked);
/// Whether two paths lead to one ordinary file, or will once it is written.
bool isSameFile(const std::string& a, const std::string& b);
/// With its parents, unless it exists.
void makeFolder(const std::string& path);
void requireOutput(const std::string& path);
void writeOutput(const std::string& path, std::string_view bytes);

void printWarnings(const std::vector<std::string>& warnings);

} // namespace inlay::app
