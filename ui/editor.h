#pragma once

#include <inlay/diagram.h>
#include <inlay/edit.h>

#include <functional>

namespace inlay::ui {

/// The edits that a diagram gets as it opens. It may throw Error.
using OpeningEdits = std::function<std::vector<Edit>(const Diagram&)>;

/// Offers back unsaved work, opens a tab a file or else an example, and returns the exit status when the window is
/// closed. It creates the QApplication.
int runEditor(int& argc, char** argv, const std::vector<std::string>& files, const OpeningEdits& opening);

} // namespace inlay::ui
