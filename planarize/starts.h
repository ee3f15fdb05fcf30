#pragma once

#include "planarize/inserter.h"
#include "planarize/kernel.h"
#include <inlay/limits.h>

/// Ways to a first planarization of a kernel. Each fills the inserter's empty embedding and leaves it refreshed, or
/// returns false and leaves it useless. Those that insert throw Error past these limits.
namespace inlay::planarize {

inline constexpr Limit crossingLimit{"layout crossings", 60'000, "crossings"};
/// About five seconds.
inline constexpr Limit searchLimit{"layout effort", 500'000'000, "steps in search of few crossings"};

/// Succeeds if the kernel is planar and has no upward line.
bool startPlanar(Embedding& embedding, const Kernel& kernel, Random& random);
/// Eiglsperger's Algorithm 5: the two-page subgraph, then the other upward lines, then the undirected ones.
/// Fails where inserted lines have left another no way to rise.
bool startFromTwoPages(Embedding& embedding, Inserter& inserter, const Kernel& kernel, Random& random);
/// Adds vertex after vertex, each after those above it, where its lines cross least. Fails likewise.
bool startByGrowing(Embedding& embedding, Inserter& inserter, const Kernel& kernel, Random& random);
/// Hangs the upward lines, of which there must be one, and grows the rest around them. It never fails.
void startByHanging(Embedding& embedding, Inserter& inserter, const Kernel& kernel, Random& random);

} // namespace inlay::planarize
