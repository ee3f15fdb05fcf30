#pragma once

#include <inlay/diagram.h>

namespace inlay::test {

/// Each has no positions, and is the same for a seed on every system. With no containers it is flat.
Diagram generatedClasses(int seed, int classes, int packages);
Diagram generatedStates(int seed, int states, int composites);

/// As a person might leave it: every leaf a little off its place, and no routes.
Diagram shaken(Diagram diagram, int seed);

} // namespace inlay::test
