#pragma once

#include "routing/connection.h"
#include "routing/interior.h"

#include <memory>

namespace inlay::routing {

/// A line as the obstacle map knows it. Its connection and path outlast lifting, as a record of how it lay.
struct RoutedLine {
    /// It lies in the interiors, and is in the way of others.
    bool laid = false;
    Connection connection;
    /// Empty for a line that came in another style without a skeleton.
    Path path;
};

/// What a change of nodes did to the lines.
struct Disturbance {
    /// Those that lost their ends or doors, or that something now lies on.
    std::vector<EdgeIndex> lifted;
    /// Those that moved whole, with all around them. Their routes in the scene have followed.
    std::vector<EdgeIndex> shifted;
    /// In which interiors and where obstacles stood that have gone, and where they stand now.
    std::vector<std::pair<NodeIndex, Box>> vacated;
    std::vector<std::pair<NodeIndex, Box>> occupied;

    /// Around all that was vacated; empty if nothing was.
    Box extent() const;
};

/// The router's lasting picture of a scene: one interior for each open container, and the lines laid in them.
class ObstacleMap {
public:
    explicit ObstacleMap(Scene& scene) : scene_(scene) {}

    const Scene& scene() const { return scene_; }
    const RoutedLine& line(EdgeIndex edge) const { return lines_[edge]; }
    Interior& interior(NodeIndex container) { return *interiors_[container + 1]; }
    const Interior& interior(NodeIndex container) const { return *interiors_[container + 1]; }

    /// Catches up with the scene, in which these nodes and lines have changed.
    Disturbance follow(const SceneChanges& changes);
    /// The visible lines to a node that may share a trunk.
    std::vector<EdgeIndex> trunkLinesTo(NodeIndex target) const;
    /// The laid lines that end on a node or cross its border.
    const std::vector<EdgeIndex>& linesAt(NodeIndex node) const { return bodies_[node].lines; }
    bool hasStrokes() const { return strokedLines_ > 0; }

    void lay(Connection connection, Path path);
    void lift(EdgeIndex edge);
    /// Replaces the record of how a lifted line lay.
    void remember(EdgeIndex edge, Path path) { lines_[edge].path = std::move(path); }
    /// Takes a laid line's strokes, or its label boxes, from its route in the scene.
    void updateStrokes(EdgeIndex edge);
    void updateLabels(EdgeIndex edge);
    void removeLabels(EdgeIndex edge);
    /// The innermost container around one of the connection's ends that holds the box.
    NodeIndex interiorAround(const Connection& connection, const Box& box) const;

    /// Visits the items in an area in all interiors of a connection. A segment that passes several is visited in each.
    template <class Visit>
    void forEachNear(const Connection& connection, const Box& area, Visit visit) const {
        for (int leg = 0; leg < connection.legs(); ++leg)
            if (reaches(connection, leg, area))
                interior(connection.interiors[leg]).forEachIn(area, visit);
    }

    bool planesAreCurrent();

private:
    /// An item's interior and key.
    using Entry = std::pair<NodeIndex, int>;

    /// A node as it was last followed.
    struct Body {
        bool present = false;
        NodeIndex parent = none;
        Box box;
        std::vector<Entry> entries;
        std::optional<int> title;
        /// The laid lines that end on it or cross its border.
        std::vector<EdgeIndex> lines;
    };
    struct Entries {
        std::vector<Entry> tracks, strokes, labels;
        NodeIndex trunkTarget = none;
    };

    bool reaches(const Connection& connection, int leg, const Box& area) const;
    void addSegment(const Connection& connection, const Obstacle& segment, std::vector<Entry>& entries);
    void removeAll(std::vector<Entry>& entries);
    void removeStrokes(EdgeIndex edge);

    void makeRoom(const std::vector<NodeIndex>& changed);
    std::vector<NodeIndex> shiftInteriors(const std::vector<NodeIndex>& changed);
    bool followBody(NodeIndex node, Disturbance& disturbance);
    void followInside(NodeIndex node, Disturbance& disturbance);
    void followLine(EdgeIndex edge, const std::vector<NodeIndex>& displaced, Disturbance& disturbance);

    Scene& scene_;
    /// These three are indexed by container + 1.
    std::vector<std::unique_ptr<Interior>> interiors_;
    std::vector<std::vector<NodeIndex>> children_;
    std::vector<Spot> shifts_;
    std::vector<Body> bodies_;
    std::vector<RoutedLine> lines_;
    std::vector<Entries> entries_;
    /// The lines with a label in an interior that they do not pass.
    std::set<EdgeIndex> overflowing_;
    /// Pairs of a target and a line.
    std::set<std::pair<NodeIndex, EdgeIndex>> trunkLines_;
    int strokedLines_ = 0;
};

} // namespace inlay::routing
