#pragma once

#include "core/scene.h"
#include "core/spatial_index.h"
#include "ui/notation/edge_drawing.h"

namespace inlay::ui {

/// Keeps track of the lines that affect each other's look, through hops and trunks.
class EdgeNeighbours {
public:
    EdgeNeighbours() = default;
    EdgeNeighbours(const Scene& scene, bool withHops);

    /// Takes note of changed lines. Returns them and the others that may look different now.
    std::vector<EdgeIndex> update(const Scene& scene, const std::vector<EdgeIndex>& changed);
    EdgeSurroundings surroundingsOf(const Scene& scene, EdgeIndex index) const;

private:
    void enter(const Scene& scene, EdgeIndex index);

    bool withHops_ = false;
    SpatialIndex index_;
    /// Empty for a line that affects no other.
    std::vector<std::optional<Rect>> boxes_;
};

} // namespace inlay::ui
