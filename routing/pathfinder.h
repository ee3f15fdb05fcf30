#pragma once

#include "routing/corridor_search.h"
#include "routing/inspection.h"
#include "routing/spreading.h"

namespace inlay::routing {

struct Found {
    Path path;
    /// It has a fault, because no clean path exists.
    bool forced = false;
};

/// How much searching a batch of lines gets. It is counted, so results are the same on every machine.
enum class Effort : std::uint8_t {
    /// For a step that someone waits for, such as one of a drag.
    RealTime,
    Thorough
};

/// Finds the rectilinear path of one lifted line among those that are laid, and prices paths.
class Pathfinder {
public:
    Pathfinder(ObstacleMap& obstacleMap, Spreader& spreader)
        : obstacleMap_(obstacleMap), spreader_(spreader), search_(obstacleMap) {}

    void setCosts(Costs costs) { options_.costs = costs; }
    const Costs& costs() const { return options_.costs; }

    /// Begins a batch of so many lines. Once they have taken far more work than lines do in any drawing that can be
    /// read, the rest are routed in a hurry, which keeps the time about linear.
    void beginBatch(std::size_t lines, Effort effort);
    /// So many lines are about to be searched, and share what the batch may take.
    void expectSearches(std::size_t lines);
    /// From now on the searches are for better paths than so many lines have. They give up early.
    void beginImproving(std::size_t lines);
    bool canImprove() const { return search_.work() < improvingUntil_; }

    /// Always finds one. If it must, it squeezes through tight gaps, then gives up pins, then anchors, and at last
    /// passes through what is in the way.
    Found find(const Connection& connection, RouteConstraints constraints);
    /// A path that meets every constraint with the usual clearance and costs less than the limit; or an empty one.
    Path findUsual(const Connection& connection, const RouteConstraints& constraints,
                   Cost limit = std::numeric_limits<Cost>::max());
    /// The same for a line that can do without: in real time it gives up early.
    Path findIfEasy(const Connection& connection, const RouteConstraints& constraints,
                    Cost limit = std::numeric_limits<Cost>::max());
    /// Likewise with the roomy clearance, near another path.
    Path findRoomy(const Connection& connection, const RouteConstraints& constraints, const Path& near, Cost limit);

    /// Length, bends, crossings and the sides it uses.
    Cost costOf(const Connection& connection, const RouteConstraints& constraints, const Path& path) const;
    /// The lines that the path crosses, once for each crossing.
    std::vector<EdgeIndex> crossedBy(const Connection& connection, const Path& path) const;

private:
    Path search(const Connection& connection, const RouteConstraints& constraints, SearchOptions options);
    Path findClean(const Connection& connection, const RouteConstraints& constraints);
    Path findMostConstrained(const Connection& connection, RouteConstraints constraints);

    ObstacleMap& obstacleMap_;
    Spreader& spreader_;
    CorridorSearch search_;
    SearchOptions options_;
    Effort effort_ = Effort::Thorough;
    std::int64_t improvingUntil_ = 0;
    /// In CorridorSearch::work(). From the second on, no planes are painted for tight gaps or for trespassing.
    std::int64_t hurriedFrom_ = 0;
    std::int64_t unpaintedFrom_ = 0;
    /// In this batch, how many lines in a row have found no clean path to a node.
    std::map<NodeIndex, int> failures_;
};

/// The fewest segments that could join the ends of a connection.
int fewestSegments(const Connection& connection);

} // namespace inlay::routing
