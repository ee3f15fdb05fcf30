#pragma once

#include <string>
#include <vector>

namespace inlay::ui {

/// Opens a window a file, or one with an example if there is none, and returns the exit status when all are closed.
/// It creates the QApplication.
int runEditor(int& argc, char** argv, const std::vector<std::string>& files);

} // namespace inlay::ui
