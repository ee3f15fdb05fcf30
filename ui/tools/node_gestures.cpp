#include "ui/tools/alignment.h"
#include "ui/tools/gestures.h"

namespace inlay::ui {

namespace {

constexpr double guideSnapPixels = 5;
constexpr double gridStep = 10;
/// The pointer may pass its container's border by this much, to stretch the container, before the node leaves.
constexpr double stretchPixels = 40;
constexpr double leastSide = 8;
/// What a container keeps around its children, and below its title.
constexpr double leastMargin = 20;
constexpr double belowTitle = 10;

class Move final : public EditGesture {
public:
    Move(Canvas& canvas, Point start, NodeIndex grabbed)
        : EditGesture(canvas, start), before_(model().scene().nodes), moved_(model().outermostSelected()) {
        const Diagram& diagram = model().diagram();
        for (const NodeIndex root : moved_) {
            if (diagram.holds(root, grabbed))
                lead_ = root;
            for (const NodeIndex inner : diagram.subtree(root))
                before_[inner].visible = false;
        }
        home_ = target_ = before_[lead_].parent;
        for (const NodeIndex index : diagram.subtree(none))
            if (before_[index].visible)
                still_.push_back(index);
    }

    void paint(Overlay& overlay) const override {
        if (target_ != home_ && target_ != none)
            overlay.highlight(model().scene().nodes[target_].rect, 8);
        for (const auto& [from, to] : guides_)
            overlay.stroke(pathThrough({from, to}), overlay.palette().marker, 1);
    }

    QString hint() const override {
        return tr(
            "Ctrl keeps it in its container · Shift drops it into a closed node · Alt does not snap · Esc cancels");
    }

private:
    std::vector<Edit> editsFor(const Pointer& pointer) override {
        target_ = containerFor(pointer);
        Point by = offsetOf(pointer);
        guides_.clear();
        if (!pointer.modifiers.testFlag(Qt::AltModifier)) {
            const double reach = guideSnapPixels / canvas().zoom();
            Snap alignment = align(before_[lead_].rect.moved(by), newSiblings(), reach, gridStep);
            // A node that stands off the grid can still be dragged straight.
            for (const int axis : {0, 1})
                if (by[axis] == 0)
                    alignment.shift[axis] = 0;
            by = snapped(by + alignment.shift);
            guides_ = std::move(alignment.guides);
        }
        if (target_ == home_)
            return {edit::Move{model().idsOf(moved_), by}};

        const std::string parent = target_ == none ? "" : model().diagram().node(target_).id;
        std::vector<Edit> edits;
        if (target_ != none && before_[target_].folded)
            edits.emplace_back(edit::Fold{parent, false});
        for (const NodeIndex index : moved_)
            edits.emplace_back(
                edit::Reparent{model().diagram().node(index).id, parent, before_[index].rect.corner() + by});
        return edits;
    }

    /// Judged by where things were at the start, since containers yield to the node that approaches them.
    NodeIndex containerFor(const Pointer& pointer) const {
        if (pointer.modifiers.testFlag(Qt::ControlModifier) || sitsOnBorder(before_[lead_].kind))
            return home_;
        const bool intoClosed = pointer.modifiers.testFlag(Qt::ShiftModifier);
        NodeIndex innermost = none;
        for (const NodeIndex index : still_) {
            const SceneNode& node = before_[index];
            if (node.rect.contains(pointer.at) && canContain(node.kind) && (node.open || intoClosed))
                innermost = index;
        }
        const bool isStretching = home_ != none && model().diagram().holds(innermost, home_) &&
                                  before_[home_].rect.grown(stretchPixels / canvas().zoom()).contains(pointer.at);
        return isStretching ? home_ : innermost;
    }

    std::vector<Rect> newSiblings() const {
        const Rect inSight = canvas().visibleArea();
        std::vector<Rect> boxes;
        for (const NodeIndex index : still_)
            if (before_[index].parent == target_ && before_[index].rect.overlaps(inSight))
                boxes.push_back(before_[index].rect);
        return boxes;
    }

    std::vector<SceneNode> before_;
    std::vector<NodeIndex> moved_;
    /// The visible nodes that are not dragged, parents first.
    std::vector<NodeIndex> still_;
    NodeIndex lead_ = none;
    NodeIndex home_ = none;
    NodeIndex target_ = none;
    std::vector<std::array<Point, 2>> guides_;
};

class Resize final : public EditGesture {
public:
    Resize(Canvas& canvas, Point start, const Handle& handle)
        : EditGesture(canvas, start), id_(model().diagram().node(handle.element).id),
          before_(model().scene().nodes[handle.element].rect),
          toward_(handle.toward), slack_{before_.w - leastSide, before_.h - leastSide} {
        const std::optional<Rect>& title = model().scene().nodes[handle.element].title;
        const double topMargin = title ? title->bottom() - before_.y + belowTitle : leastMargin;
        for (const NodeIndex child : model().diagram().children(handle.element)) {
            const SceneNode& shown = model().scene().nodes[child];
            if (!shown.visible || sitsOnBorder(shown.kind))
                continue;
            children_.push_back(model().diagram().node(child).id);
            for (const int axis : {0, 1}) {
                const double margin = toward_[axis] < 0 ? shown.rect.low(axis) - before_.low(axis)
                                                        : before_.high(axis) - shown.rect.high(axis);
                const bool isTop = axis == 1 && toward_.y < 0;
                slack_[axis] = std::min(slack_[axis], margin - (isTop ? topMargin : leastMargin));
            }
        }
    }

private:
    /// Resizing keeps the top-left corner, so for the other corners the node moves and its children move back.
    std::vector<Edit> editsFor(const Pointer& pointer) override {
        Size size = before_.size();
        Point outward;
        Point inward;
        for (const int axis : {0, 1}) {
            const double growth = std::max(offsetOf(pointer)[axis] * toward_[axis], -std::max(0.0, slack_[axis]));
            size[axis] += growth;
            if (toward_[axis] < 0)
                (growth > 0 ? outward : inward)[axis] = -growth;
        }
        // In this order, nothing ever pushes on a side that is meant to stay.
        std::vector<Edit> edits;
        const auto shift = [&](const std::vector<std::string>& ids, Point by) {
            if (!ids.empty() && by != Point{})
                edits.emplace_back(edit::Move{ids, by});
        };
        shift({id_}, outward);
        shift(children_, -inward);
        edits.emplace_back(edit::Resize{id_, size});
        shift(children_, -outward);
        shift({id_}, inward);
        return edits;
    }

    std::string id_;
    Rect before_;
    Point toward_;
    /// How much it can shrink.
    Size slack_;
    std::vector<std::string> children_;
};

} // namespace

std::unique_ptr<Gesture> startMove(Canvas& canvas, Point start, NodeIndex grabbed) {
    return std::make_unique<Move>(canvas, start, grabbed);
}

std::unique_ptr<Gesture> startResize(Canvas& canvas, Point start, const Handle& handle) {
    return std::make_unique<Resize>(canvas, start, handle);
}

} // namespace inlay::ui
