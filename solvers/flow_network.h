#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <vector>

namespace inlay {

/// A minimum cost flow problem. Its supplies must sum to zero.
struct FlowNetwork {
    static constexpr std::int64_t unbounded = std::numeric_limits<std::int64_t>::max();

    struct Arc {
        int from = 0;
        int to = 0;
        std::int64_t capacity = 0;
        std::int64_t cost = 0;
    };
    struct Solution {
        std::vector<std::int64_t> flows;
        /// An arc with room left has cost + potentials[from] - potentials[to] >= 0.
        std::vector<std::int64_t> potentials;
    };

    std::vector<std::int64_t> supplies;
    std::vector<Arc> arcs;

    int addNode(std::int64_t supply = 0) {
        supplies.push_back(supply);
        return static_cast<int>(supplies.size()) - 1;
    }
    int addArc(int from, int to, std::int64_t capacity, std::int64_t cost) {
        arcs.push_back({from, to, capacity, cost});
        return static_cast<int>(arcs.size()) - 1;
    }
    /// Empty if it is infeasible or unbounded.
    std::optional<Solution> solve() const;
};

} // namespace inlay
