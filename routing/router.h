#pragma once

#include "routing/planner.h"

namespace inlay::routing {

/// Keeps the routes of a scene current, at the cost of what each change touches. It lives as long as the scene.
///
/// After changing nodes or lines in the scene, call disturb(); offer known routes to restore(); then call settle(),
/// which gives every visible line a route. Labels are not placed here, but those in the obstacle map count as
/// disturbed.
class Router {
public:
    enum class Trust : std::uint8_t {
        /// It belongs to exactly this scene.
        Blind,
        /// It is taken unless it has a fault.
        Saved,
        /// It is from another view, and is taken only if it fits exactly and has the usual room.
        Remembered
    };
    struct Settled {
        /// Every line that was laid anew. Its labels are not in the obstacle map.
        std::vector<EdgeIndex> relaid;
        /// Those of them that were not simply put back as they were or as offered.
        std::vector<EdgeIndex> redrawn;
    };

    /// How good some lines are. A trunk counts its bends and crossings once.
    struct Tally {
        int crossings = 0;
        int forced = 0;
    };

    explicit Router(Scene& scene) : scene_(scene), obstacleMap_(scene), planner_(obstacleMap_) {}

    void configure(const Settings& settings) { planner_.configure(settings); }
    /// If that throws, the router is of no further use.
    void setCheckIn(CheckIn checkIn) { planner_.setCheckIn(std::move(checkIn)); }
    ObstacleMap& obstacleMap() { return obstacleMap_; }

    /// Lifts the changed lines, and those that the changed nodes disturb. Returns all lines that were lifted or moved.
    std::vector<EdgeIndex> disturb(const SceneChanges& changes);
    void lift(EdgeIndex edge);
    bool isLifted(EdgeIndex edge) const { return !obstacleMap_.line(edge).laid; }
    /// Lifts a line and forgets how it lay, so that it is routed afresh.
    void forget(EdgeIndex edge);
    /// Lifts a line, to be given this path if that is sound.
    void propose(EdgeIndex edge, Path path);
    /// Likewise with a route that it had when its ends stood a little elsewhere, to be stretched to them.
    void proposeNear(EdgeIndex edge, const Route& route);
    /// Lays a lifted line on a given route, if that deserves the trust.
    bool restore(EdgeIndex edge, Route route, Trust trust);
    /// With `freely`, lines that were not disturbed may take better paths or make room.
    Settled settle(bool freely);

    /// Styles take long to draw. While many changes follow each other, lines can show their skeletons instead.
    void deferStyles() { defersStyles_ = true; }
    /// The next settling styles those lines; returns whether there are any.
    bool resumeStyles();
    /// For when their stored routes are about to be put back.
    void dropDeferredStyles();

    /// A laid line's path through the next-best corridor, or after the last one the best. Empty if it has no other.
    Path nextAlternative(EdgeIndex edge);
    /// The lines must be sorted.
    Tally tally(const std::vector<EdgeIndex>& edges);
    bool endsOnLine(EdgeIndex edge) const;

private:
    bool meetsHosts(EdgeIndex edge, const Polyline& points) const;
    void addSurroundings(Planner::Batch& batch) const;
    void carryOut(const Planner::Batch& batch, Settled& settled);
    void restyle(const std::vector<EdgeIndex>& edges, Settled& settled);
    void styleDeferred(Settled& settled);
    void restyleCovered(Settled& settled);
    void markFaulty(const std::vector<EdgeIndex>& edges);

    Scene& scene_;
    ObstacleMap obstacleMap_;
    Planner planner_;
    std::vector<EdgeIndex> lifted_;
    std::vector<EdgeIndex> restored_;
    /// Lines whose drawing is out of date even if their path stays.
    std::set<EdgeIndex> outdated_;
    /// The lines that end on lines.
    std::set<EdgeIndex> riders_;
    std::set<EdgeIndex> forced_;
    Disturbance disturbance_;
    std::vector<EdgeIndex> unstyled_;
    bool defersStyles_ = false;
    bool hasForgotten_ = false;
    bool hasSeenOverlap_ = false;
};

} // namespace inlay::routing
