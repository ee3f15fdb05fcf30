#pragma once

namespace inlay::app {

/// The whole program. Returns 0 when done, 1 for bad input or a failed write, and 2 for bad usage.
int run(int argc, char** argv);

} // namespace inlay::app
