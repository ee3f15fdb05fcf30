#pragma once

#include "layout/automatic/scope.h"

namespace inlay::tidy {

/// What tidying may move.
struct Licence {
    /// The children of these containers; of all, if there is none.
    std::set<NodeIndex> containers;
    /// Those that the user has just handled go first.
    std::set<NodeIndex> handled;
    /// Locked nodes, and the containers around them.
    std::set<NodeIndex> held;

    bool covers(NodeIndex container) const { return containers.empty() || containers.contains(container); }
};

/// A part of a scene as a sketch: all that reaches into an area, and the far ends of its lines. Only what lies well
/// inside may move. An open container that may only move as a whole counts as closed.
class Neighbourhood {
public:
    /// Without an area it is the whole scene.
    Neighbourhood(const routing::ObstacleMap& obstacleMap, const Licence& licence, std::optional<Rect> area);
    Neighbourhood(const Neighbourhood&) = delete;
    Neighbourhood& operator=(const Neighbourhood&) = delete;

    const automatic::Scope& scope() const { return scope_; }

private:
    void gather(NodeIndex container, std::vector<EdgeIndex>& lines);
    void addNode(NodeIndex node);
    void addLine(EdgeIndex edge);
    bool liesWellInside(const Rect& rect) const;
    bool isSealed(NodeIndex node) const;

    const routing::ObstacleMap& obstacleMap_;
    const Scene& scene_;
    const Licence& licence_;
    std::optional<Rect> area_;
    automatic::Sketch sketch_;
    automatic::Scope scope_{.sketch = &sketch_};
};

/// An area around a shown node that holds about so many others.
Rect areaAround(const routing::ObstacleMap& obstacleMap, NodeIndex node, int count);

} // namespace inlay::tidy
