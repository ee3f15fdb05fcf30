#include "ui/tools/gestures.h"

namespace inlay::ui {

namespace {

constexpr double segmentSnapPixels = 5;
/// An end that is dragged no farther than this from its node stays with it.
constexpr double loyalPixels = 12;

/// Drags whatever an edit with a `by` field moves: a segment, a bend point, a new bend or a label.
template <class DragEdit>
class Drag final : public EditGesture {
public:
    Drag(Canvas& canvas, Point start, DragEdit edit) : EditGesture(canvas, start), edit_(std::move(edit)) {}

private:
    std::vector<Edit> editsFor(const Pointer& pointer) override {
        edit_.by = offsetOf(pointer);
        return {edit_};
    }

    DragEdit edit_;
};

template <class DragEdit>
std::unique_ptr<Gesture> startDrag(Canvas& canvas, Point start, DragEdit edit) {
    return std::make_unique<Drag<DragEdit>>(canvas, start, std::move(edit));
}

class EndSlide final : public EditGesture {
public:
    EndSlide(Canvas& canvas, EdgeIndex edge, int end)
        : EditGesture(canvas, {}), id_(model().diagram().edge(edge).id), end_(end) {
        const SceneEdge& shown = model().scene().edges[edge];
        home_ = target_ = (end == 0 ? shown.source : shown.target).node;
        isMerged_ = !shown.members.empty();
        box_ = model().scene().nodes[home_].rect;
        otherEnd_ = end == 0 ? shown.route.points.back() : shown.route.points.front();
    }

    void paint(Overlay& overlay) const override { overlay.highlight(model().scene().nodes[target_].rect); }
    QString hint() const override {
        return tr("Slide the end along any side of its node, or drop it on another node · Esc cancels");
    }

private:
    std::vector<Edit> editsFor(const Pointer& pointer) override {
        target_ = targetAt(pointer.at);
        if (target_ != home_)
            return {edit::Reconnect{id_, end_, model().diagram().node(target_).id}};
        return {anchorAt(pointer)};
    }

    NodeIndex targetAt(Point at) const {
        const double margin = loyalPixels / canvas().zoom();
        const bool isAtHome = box_.grown(margin).contains(at) && !box_.grown(-margin).contains(at);
        const NodeIndex under = canvas().hitAt(at).node;
        if (isMerged_ || isAtHome || under == none)
            return home_;
        return partOf(model().scene().nodes[under], at, canvas().reach()) == Hit::Part::Interior ? home_ : under;
    }

    edit::AnchorEnd anchorAt(const Pointer& pointer) const {
        // Inside the box these are negative, so the greatest names the nearest side from within and without.
        const Point at = pointer.at;
        const std::array beyond{box_.y - at.y, at.x - box_.right(), at.y - box_.bottom(), box_.x - at.x};
        const auto side = static_cast<Side>(std::max_element(beyond.begin(), beyond.end()) - beyond.begin());
        const int axis = side == Side::Top || side == Side::Bottom ? 0 : 1;
        double place = std::round(at[axis]);
        for (const double stop : {box_.centre()[axis], otherEnd_[axis]})
            if (std::abs(stop - at[axis]) < segmentSnapPixels / canvas().zoom() &&
                !pointer.modifiers.testFlag(Qt::AltModifier))
                place = stop;
        const double share = (place - box_.low(axis)) / std::max(box_.size()[axis], 1.0);
        return {id_, end_, side, std::clamp(share, 0.0, 1.0)};
    }

    std::string id_;
    int end_;
    NodeIndex home_ = none;
    NodeIndex target_ = none;
    /// It stands for several lines, whose ends are hidden.
    bool isMerged_ = false;
    Rect box_;
    Point otherEnd_;
};

} // namespace

std::unique_ptr<Gesture> startBend(Canvas& canvas, Point start, EdgeIndex edge, int segment) {
    return startDrag(canvas, start, edit::Bend{canvas.model().diagram().edge(edge).id, segment});
}

std::unique_ptr<Gesture> startSplit(Canvas& canvas, Point start, Point grabbed, EdgeIndex edge) {
    const Polyline& line = canvas.model().scene().edges[edge].route.points;
    const int segment = nearestSegment(line, grabbed);
    const Point from = line.at(segment);
    const Point to = line.at(segment + 1);
    const double share = distance(from, nearestOnSegment(grabbed, from, to)) / std::max(distance(from, to), 0.01);
    return startDrag(canvas, start, edit::Split{canvas.model().diagram().edge(edge).id, segment, std::min(share, 1.0)});
}

std::unique_ptr<Gesture> startEndSlide(Canvas& canvas, EdgeIndex edge, int end) {
    return std::make_unique<EndSlide>(canvas, edge, end);
}

std::unique_ptr<Gesture> startLabelMove(Canvas& canvas, Point start, EdgeIndex edge, int label) {
    return startDrag(canvas, start, edit::MoveLabel{canvas.model().diagram().edge(edge).id, label});
}

} // namespace inlay::ui
