#include "ui/tools/gestures.h"

namespace inlay::ui {

namespace {

/// Dropped nearer to its source than this, a line is taken for a slip of the hand.
constexpr double leastDistance = 30;

class Connect final : public Gesture {
public:
    Connect(Canvas& canvas, Authoring& authoring, NodeIndex source)
        : canvas_(canvas), model_(canvas.model()), authoring_(authoring), source_(source),
          id_(freshId(model_.diagram(), "line")), before_(model_.scene().edges) {}

    void move(const Pointer& pointer) override {
        at_ = pointer.at;
        const Hit hit = canvas_.hitAt(at_);
        const End target = targetFor(hit);
        if (target != target_) {
            target_ = target;
            model_.cancelPreview();
            const Diagram& diagram = model_.diagram();
            isRouted_ = target != End{} && model_.preview({edit::Connect{.id = id_,
                                                                         .source = diagram.node(source_).id,
                                                                         .target = diagram.idOf(target),
                                                                         .targetIsLine = target.node == none}});
        }
        newNode_.reset();
        const SceneNode& source = model_.scene().nodes[source_];
        if (target == End{} && (hit.node == source_ || !source.rect.grown(leastDistance).contains(at_))) {
            NewNode& added = newNode_.emplace(model_, Stencil{kindBeside(source.kind)}, hit.node, at_);
            added.alignWithSiblings(model_, canvas_.zoom());
        }
    }

    void finish() override {
        if (isRouted_) {
            model_.commitPreview();
            model_.select({.edges = {model_.diagram().findEdge(id_)}});
        } else if (newNode_) {
            authoring_.add(*newNode_, source_);
        }
    }

    void cancel() override { model_.cancelPreview(); }

    void paint(Overlay& overlay) const override {
        const Scene& scene = model_.scene();
        if (target_.node != none)
            overlay.highlight(scene.nodes[target_.node].rect, 8);
        if (isRouted_)
            return;
        const Point from = scene.nodes[source_].rect.nearest(at_);
        overlay.stroke(pathThrough({from, newNode_ ? newNode_->rect.nearest(from) : at_}), overlay.palette().accent,
                       1.5, true);
        if (newNode_)
            overlay.highlight(newNode_->rect, 8);
    }

    QString hint() const override {
        return tr("Drop on a node to connect it, or on free space to add one · Esc cancels");
    }

private:
    End targetFor(const Hit& hit) const {
        // The preview may have moved the line that it ends on.
        if (target_.edge != none && isNear(target_.edge))
            return target_;
        if (hit.part == Hit::Part::Line && hit.edge < std::ssize(before_) && canAttachTo(hit.edge) && isNear(hit.edge))
            return {.edge = hit.edge};
        if (hit.node == none)
            return {};
        // Free space in a container around the source is a place for a new node, not a target.
        const SceneNode& node = model_.scene().nodes[hit.node];
        const bool isFreeSpace = model_.diagram().holds(hit.node, source_) && node.open &&
                                 partOf(node, at_, canvas_.reach()) == Hit::Part::Interior;
        return {.node = isFreeSpace ? none : hit.node};
    }

    bool isNear(EdgeIndex index) const {
        const Polyline& line = before_[index].route.points;
        return before_[index].visible && !line.empty() &&
               distance(at_, pointAlong(line, positionAlong(line, at_))) <= canvas_.reach();
    }

    bool canAttachTo(EdgeIndex index) const {
        const SceneEdge& edge = before_[index];
        const NodeKind kind = model_.diagram().node(source_).kind;
        const bool isOwn = edge.source.node == source_ || edge.target.node == source_;
        return !isOwn && edge.kind != EdgeKind::Connector &&
               (kind == NodeKind::Note || (kind == NodeKind::Class && edge.kind == EdgeKind::Association));
    }

    Canvas& canvas_;
    DocumentModel& model_;
    Authoring& authoring_;
    NodeIndex source_;
    std::string id_;
    std::vector<SceneEdge> before_;
    Point at_;
    End target_;
    /// The document shows the line to the target.
    bool isRouted_ = false;
    std::optional<NewNode> newNode_;
};

} // namespace

std::unique_ptr<Gesture> startConnect(Canvas& canvas, Authoring& authoring, NodeIndex source) {
    return std::make_unique<Connect>(canvas, authoring, source);
}

} // namespace inlay::ui
