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
    /// What a line is drawn between.
    using Course = std::array<End, 2>;
    /// Two ends in either order, and a kind. The lines that share one at a fold may be drawn as one each way.
    using Link = std::tuple<End, End, EdgeKind>;

    std::optional<End> shownEnd(End end) const;
    std::optional<Course> courseOf(EdgeIndex edge) const;
    void regroup(std::vector<EdgeIndex>& lines);
    void merge(const std::set<EdgeIndex>& lines);
    void showMerged(SceneEdge& shown, const std::vector<EdgeIndex>& members) const;
    std::vector<SceneLabel> labelsOf(const Edge& edge) const;
    SceneLabel labelOfMerged(const std::vector<EdgeIndex>& members) const;
    std::vector<ScenePin> pinsOf(const Edge& edge) const;
    std::array<std::optional<Anchor>, 2> anchorsOf(const Edge& edge, const SceneEdge& shown) const;
    bool show(EdgeIndex edge);

    const Diagram& diagram_;
    Scene& scene_;
    const NodeView& nodes_;
    const TextMetrics& metrics_;
    std::vector<std::optional<Course>> courses_;
    /// Empty for a line that is at no fold.
    std::vector<std::optional<Link>> links_;
    std::map<Link, std::set<EdgeIndex>> atFolds_;
    /// For each line that is merged with others, all of them; the first is drawn.
    std::vector<std::shared_ptr<const std::vector<EdgeIndex>>> merged_;
    std::set<EdgeIndex> handmade_;
    /// The lines that end on the rows of members.
    std::set<EdgeIndex> atMembers_;
    /// The lines that end on lines.
    std::set<EdgeIndex> riders_;
};

/// Where a pin is, given its node's rectangle; and the pin for a position.
Point pinPosition(const Pin& pin, const Rect& node);
Pin pinAt(PinKind kind, Point position, NodeIndex node, const Rect& rect);

} // namespace inlay
