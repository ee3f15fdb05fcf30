#pragma once

#include <functional>

namespace inlay::app {

/// Runs the work with a QGuiApplication that needs no display, and that the user's desktop settings do not reach.
int runHeadless(const std::function<int()>& work);
/// Whether a window has anywhere to open.
bool hasDisplay();
/// If Qt cannot open the display, it aborts with the advice to reinstall. This has it exit with a plain message.
void reportUnusableDisplay(int status);

} // namespace inlay::app
