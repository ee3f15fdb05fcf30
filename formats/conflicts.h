#pragma once

#include <inlay/formats.h>

namespace inlay::formats {

/// An arrangement with git's conflict marks, as one diagram: ours, with the nodes that only theirs has, and the lines
/// that only theirs has shaped. Its model is in its text, so nothing but places can be at stake. Empty if there are
/// no marks, or if neither side can be read.
std::optional<ReadResult> resolvedConflicts(std::string_view bytes, const std::string& name);

} // namespace inlay::formats
