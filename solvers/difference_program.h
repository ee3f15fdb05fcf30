#pragma once

#include "solvers/flow_network.h"

namespace inlay {

/// A linear program over whole numbers in which every bound and every cost concerns the difference of two variables.
/// It is the dual of a minimum cost flow problem, and is solved as that.
class DifferenceProgram {
public:
    int addVariable() { return network_.addNode(); }

    /// Requires high - low >= least.
    void require(int low, int high, int least) {
        if (low != high)
            network_.addArc(low, high, FlowNetwork::unbounded, -least);
    }
    /// Adds the weight to the cost for each unit by which high - low falls short of `least`.
    void urge(int low, int high, int least, std::int64_t weight) {
        if (low != high)
            network_.addArc(low, high, weight, -least);
    }
    /// Requires least <= high - low <= most.
    void confine(int low, int high, int least, int most) {
        require(low, high, least);
        require(high, low, -most);
    }
    /// Adds weight * (high - low) to the cost.
    void pull(int low, int high, std::int64_t weight) {
        network_.supplies[low] += weight;
        network_.supplies[high] -= weight;
    }
    /// Adds weight * |high - low - wanted| to the cost.
    void prefer(int low, int high, int wanted, std::int64_t weight) {
        if (low == high || weight == 0)
            return;
        pull(low, high, weight);
        network_.addArc(low, high, 2 * weight, -wanted);
    }

    /// The cheapest values at which variable 0 is zero; empty if the requirements contradict each other. Costs or
    /// bounds must tie every variable to the others.
    std::optional<std::vector<int>> solve() const {
        const auto solution = network_.solve();
        if (!solution)
            return std::nullopt;
        std::vector<int> values;
        values.reserve(solution->potentials.size());
        for (const std::int64_t potential : solution->potentials)
            values.push_back(static_cast<int>(solution->potentials[0] - potential));
        return values;
    }

private:
    FlowNetwork network_;
};

} // namespace inlay
