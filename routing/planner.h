#pragma once

#include "routing/pathfinder.h"
#include "routing/stretching.h"
#include <inlay/progress.h>

namespace inlay::routing {

/// Decides the rectilinear paths of a batch of lifted lines, and lays them. A line keeps its turns if they can be
/// stretched and slid to fit, and nothing clearly better is to be had. The rest are searched, cheap ones first (Hotter,
/// "Aesthetic Graph Drawing of Hierarchical State Diagrams", 3.4); then those that cross are ripped up and tried again,
/// alone and in pairs. Last, lines are spread, and those still crowded look for a roomier way.
class Planner {
public:
    struct Batch {
        std::vector<EdgeIndex> lifted;
        /// Laid lines that may have a better path now, and laid lines that a node has come near.
        std::vector<EdgeIndex> freed;
        std::vector<EdgeIndex> pressed;
        /// Where obstacles stood that have gone.
        std::vector<Box> vacated;
        /// Whether lines outside the batch may be moved aside.
        bool moveOthers = true;
        Effort effort = Effort::Thorough;
    };
    struct Outcome {
        /// Every line that was laid anew, with a new path or with its old one.
        std::vector<EdgeIndex> relaid;
        std::set<EdgeIndex> changed;
        std::set<EdgeIndex> forced;
    };

    explicit Planner(ObstacleMap& obstacleMap)
        : obstacleMap_(obstacleMap), spreader_(obstacleMap), pathfinder_(obstacleMap, spreader_) {}

    void configure(const Settings& settings);
    void setCheckIn(CheckIn checkIn) { checkIn_ = std::move(checkIn); }
    const CheckIn& checkIn() const { return checkIn_; }
    Pathfinder& pathfinder() { return pathfinder_; }
    Outcome plan(const Batch& batch);

private:
    const SceneEdge& shown(EdgeIndex edge) const { return obstacleMap_.scene().edges[edge]; }
    RouteConstraints constraintsFor(const Connection& connection) const;
    void lay(Connection connection, Path path, bool changed);
    void evict(const Connection& connection, const Box& area, int axis, std::vector<EdgeIndex>& evicted);
    void routeHandmade(EdgeIndex edge, std::vector<EdgeIndex>& evicted);
    bool stretch(const Connection& connection);
    void route(Connection connection);
    std::vector<EdgeIndex> trunkOf(EdgeIndex edge) const;
    Bars& barsOf(EdgeIndex edge);
    void routeTrunk(const std::vector<EdgeIndex>& members, bool afresh);
    void sortByCrossings(std::vector<EdgeIndex>& lines) const;
    bool isFree(EdgeIndex edge) const;
    void spread(const Spreader::Lines& lines, bool moveOthers);
    bool improve(EdgeIndex edge, Cost margin, bool mindCrowding, const std::vector<Box>* vacated = nullptr);
    bool relieve(EdgeIndex edge, Cost margin);
    void untangle(EdgeIndex edge, EdgeIndex other);
    void ripUp(const std::vector<EdgeIndex>& lines);

    ObstacleMap& obstacleMap_;
    Spreader spreader_;
    Pathfinder pathfinder_;
    CheckIn checkIn_ = [] {};
    Outcome outcome_;
    /// The lines of the batch that have kept their turns.
    std::set<EdgeIndex> stretched_;
    /// Those of them that had to slide clear of something.
    std::set<EdgeIndex> mended_;
    /// By a trunk's target and kind of line.
    std::map<std::pair<NodeIndex, EdgeKind>, Bars> bars_;
};

} // namespace inlay::routing
