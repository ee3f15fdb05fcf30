#pragma once

#include "layout/view/node_view.h"

namespace inlay {

/// Keeps a scene's lines, but for their routes, in step with a diagram and with the nodes that are shown.
class LineView {
public:
    LineView(const Diagram& diagram, Scene& scene, const NodeView& nodes, const TextMetrics& metrics)
        : diagram_(diagram), scene_(scene), nodes_(nodes), metrics_(metrics) {}

    /// The `dirty` lines have changed in the diagram, and the `redirected` nodes in the view. Returns the lines that
    /// differ.
    std::vector<EdgeIndex> refresh(std::vector<EdgeIndex> dirty, const std::vector<NodeIndex>& redirected);
    /// The lines that have pins or anchors.
    const std::set<EdgeIndex>& handmade() const { return handmade_; }

private:
    /// What a line is drawn between. Lines with the same course to a fold may be drawn as one.
    struct Course {
        End source;
        End target;
        EdgeKind kind = EdgeKind::Line;

        auto operator<=>(const Course&) const = default;
    };

    std::optional<End> shownEnd(End end) const;
    std::optional<Course> courseOf(EdgeIndex edge) const;
    void regroup(std::vector<EdgeIndex>& lines);
    const std::set<EdgeIndex>* mergedWith(EdgeIndex edge) const;
    std::vector<SceneLabel> labelsOf(const Edge& edge, std::size_t members) const;
    std::vector<ScenePin> pinsOf(const Edge& edge) const;
    bool show(EdgeIndex edge);

    const Diagram& diagram_;
    Scene& scene_;
    const NodeView& nodes_;
    const TextMetrics& metrics_;
    std::vector<std::optional<Course>> courses_;
    std::map<Course, std::set<EdgeIndex>> atFolds_;
    std::set<EdgeIndex> handmade_;
    /// The lines that end on lines.
    std::set<EdgeIndex> riders_;
};

/// Where a pin is, given its node's rectangle; and the pin for a position.
Point pinPosition(const Pin& pin, const Rect& node);
Pin pinAt(PinKind kind, Point position, NodeIndex node, const Rect& rect);

} // namespace inlay
