#pragma once

#include "core/spatial_index.h"
#include "notation/edge_drawing.h"
#include <inlay/scene.h>

namespace inlay {

/// Keeps track of the elements that affect each other's look: through hops, trunks, the gap that a line leaves under
/// a label, and the room that a symbol has for its name.
class Neighbours {
public:
    Neighbours() = default;
    Neighbours(const Scene& scene, bool withHops);

    /// Takes note of changed elements. Returns them and the others that may look different now.
    SceneChanges update(const Scene& scene, const SceneChanges& changed);
    EdgeSurroundings surroundingsOf(const Scene& scene, EdgeIndex index) const;
    /// The name beside a final state or an entry or exit point, if there is a place where it touches nothing.
    std::optional<TextLine> captionOf(const Scene& scene, NodeIndex index, const std::string& name,
                                      const TextMetrics& metrics) const;

private:
    /// Finds slots by any of their boxes.
    class Boxes {
    public:
        /// Returns the boxes that the slot had, and those that it has now.
        std::vector<Rect> replace(int slot, std::vector<Rect> boxes);
        std::vector<int> near(const Rect& area) const;

    private:
        SpatialIndex index_;
        std::vector<std::vector<Rect>> boxes_;
    };

    std::vector<Rect> enterNode(const Scene& scene, NodeIndex index);
    std::vector<Rect> enterLine(const Scene& scene, EdgeIndex index);
    std::vector<Rect> enterLabels(const Scene& scene, EdgeIndex index);
    bool isFree(const Scene& scene, NodeIndex owner, const Rect& box) const;

    bool withHops_ = false;
    Boxes nodes_;
    /// The area around each symbol in which a change can move its caption.
    Boxes symbols_;
    Boxes lines_;
    Boxes labels_;
};

} // namespace inlay
