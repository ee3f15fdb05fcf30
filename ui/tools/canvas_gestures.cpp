#include "ui/tools/gestures.h"

namespace inlay::ui {

namespace {

class Pan final : public Gesture {
public:
    Pan(Canvas& canvas, const Pointer& start) : canvas_(canvas), last_(start.screen) {
        canvas_.viewport()->setCursor(Qt::ClosedHandCursor);
    }

    void move(const Pointer& pointer) override { canvas_.panBy(pointer.screen - std::exchange(last_, pointer.screen)); }
    bool isCarrying() const override { return false; }

private:
    Canvas& canvas_;
    Point last_;
};

class Marquee final : public Gesture {
public:
    Marquee(Canvas& canvas, Point start) : canvas_(canvas), start_(start), before_(canvas.model().selection()) {}

    void move(const Pointer& pointer) override {
        area_ = Rect::spanning(start_, pointer.at);
        const Scene& scene = canvas_.model().scene();
        const Selection near = canvas_.items().near(area_);
        Selection selection = before_;
        for (const NodeIndex index : near.nodes)
            if (area_.contains(scene.nodes[index].rect))
                selection.nodes.push_back(index);
        for (const EdgeIndex index : near.edges)
            if (const Polyline& line = scene.edges[index].route.points; !line.empty() && area_.contains(bounds(line)))
                selection.edges.push_back(index);
        canvas_.model().select(std::move(selection));
    }

    void cancel() override { canvas_.model().select(before_); }
    void paint(Overlay& overlay) const override { overlay.highlight(area_); }

private:
    Canvas& canvas_;
    Point start_;
    Selection before_;
    Rect area_;
};

} // namespace

std::unique_ptr<Gesture> startPan(Canvas& canvas, const Pointer& start) {
    return std::make_unique<Pan>(canvas, start);
}

std::unique_ptr<Gesture> startMarquee(Canvas& canvas, Point start) {
    return std::make_unique<Marquee>(canvas, start);
}

} // namespace inlay::ui
