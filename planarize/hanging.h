#pragma once

#include "planarize/kernel.h"

namespace inlay::planarize {

/// Fills an empty embedding with a kernel's upward lines and their ends, and leaves it refreshed; ghosts hold it
/// together. There must be an upward line.
///
/// It sweeps from the top down, keeping the lines that hang across the sweep in order, and crosses those that are in
/// a vertex's way. So it cannot fail, as inserting one line after another can.
void hangUpwardLines(Embedding& embedding, const Kernel& kernel, Random& random);

} // namespace inlay::planarize
