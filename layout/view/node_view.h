#pragma once

#include "layout/view/arrangement.h"
#include <inlay/diagram.h>
#include <inlay/scene.h>
#include <inlay/text_metrics.h>

namespace inlay {

/// What a node comes to in the present view, even if it lies inside a fold.
struct NodeExtent {
    /// Nothing if its aspect is hidden.
    Size size;
    /// Relative to its container's corner, with that container open.
    Rect local;
    /// The size that a container has while open.
    Size frame;
    bool open = false;
    bool folded = false;
    /// The box that an open container's title wants, and the one it gets.
    Rect fullTitle;
    std::optional<Rect> title;
    /// The node on screen that stands for it: itself or a fold. `none` if an aspect hides it.
    NodeIndex standIn = none;
    NodeIndex parent = none;
    /// How many nodes it is with all in it, and how many of those it folds away or leaves out. Symbols do not count.
    int held = 0;
    int unseen = 0;
    /// For a region that tiles its state. On screen it is as broad as the broadest of them.
    std::optional<SceneTile> tile;
    double breadth = 0;
};

/// Keeps a scene's nodes a pure function of a diagram's arrangements and its view, at the cost of what changed.
class NodeView {
public:
    struct Refreshed {
        /// The nodes that look different, and those that another node now stands for.
        std::vector<NodeIndex> changed;
        std::vector<NodeIndex> redirected;
    };

    NodeView(const Diagram& diagram, Scene& scene, const TextMetrics& metrics)
        : diagram_(diagram), scene_(scene), metrics_(metrics) {}

    /// These nodes have changed in the diagram, come or gone, or been folded or unfolded.
    Refreshed refresh(const std::vector<NodeIndex>& dirty);
    const std::set<NodeIndex>& tiledStates() const { return tiled_; }
    const NodeExtent& extent(NodeIndex node) const { return extents_[node]; }
    /// The size that a node takes in the diagram's view as it is now, if its children keep the frame it has.
    Size sizeFor(NodeIndex node, Size frame) const;

private:
    bool isShown(NodeIndex node) const;
    bool showsChildren(NodeIndex node) const;
    Size leafSize(const Node& node) const;
    Size sizeOfFold(NodeIndex node, Size frame) const;
    Arrangement arrangeChildren(NodeIndex container, const Rect& title);
    void markTiles(NodeIndex container, const Arrangement& inside);
    void reshape(NodeIndex node);
    bool show(NodeIndex node, Refreshed& refreshed);

    const Diagram& diagram_;
    Scene& scene_;
    const TextMetrics& metrics_;
    std::vector<NodeExtent> extents_;
    std::set<NodeIndex> tiled_;
};

} // namespace inlay
