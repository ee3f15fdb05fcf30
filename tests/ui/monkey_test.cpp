#include "tests/ui/driver.h"
#include "ui/painting/qt_types.h"

#include <QPainter>

#include <random>

using namespace inlay;
using namespace inlay::test;

namespace {

/// Clicks, drags and presses keys at random, mostly on nodes and lines.
class Monkey : public Driver {
public:
    void act() {
        constexpr std::array keys{Qt::Key_A, Qt::Key_R, Qt::Key_F,     Qt::Key_0,      Qt::Key_2,
                                  Qt::Key_3, Qt::Key_V, Qt::Key_Right, Qt::Key_Insert, Qt::Key_Delete};
        constexpr std::array commands{"notes", "members", "labels", "behaviour"};
        constexpr std::array controlKeys{Qt::Key_D, Qt::Key_G, Qt::Key_X, Qt::Key_C, Qt::Key_V, Qt::Key_T};
        const Point at = somewhere();
        switch (below(10)) {
        case 0:
            click(at);
            key(keys.at(below(keys.size())));
            break;
        case 1:
            doubleClick(at);
            type("word\n");
            break;
        case 2:
            held = Qt::AltModifier;
            wheel(at, below(2) == 0 ? 1 : -1);
            held = {};
            break;
        case 3:
            trigger(commands.at(below(commands.size())));
            break;
        case 4:
            key(Qt::Key_Z, Qt::ControlModifier);
            break;
        case 5:
        case 6:
            click(at);
            key(controlKeys.at(below(controlKeys.size())),
                below(4) == 0 ? Qt::ControlModifier | Qt::ShiftModifier : Qt::ControlModifier);
            break;
        default:
            drag(at, inSight(at + Point{static_cast<double>(below(240)) - 120, static_cast<double>(below(240)) - 120}));
        }
        finishWork();
        key(Qt::Key_Escape);
        animate(static_cast<double>(below(4)) / 3);
    }

    /// The diagram as the canvas has it, or as it is when drawn afresh.
    QImage picture(bool isFresh) {
        canvas.finishAnimation();
        ui::SceneItems fresh(model());
        fresh.rebuild();
        QImage image(700, 500, QImage::Format_RGB32);
        image.fill(Qt::white);
        QPainter painter(&image);
        (isFresh ? &fresh.graphics() : canvas.scene())->render(&painter, {}, ui::toQt(bounds(scene()).grown(50)));
        return image;
    }

    std::mt19937 random{1};

private:
    std::size_t below(std::size_t count) { return random() % count; }
    Point inSight(Point at) { return canvas.visibleArea().grown(-40).nearest(at); }

    Point somewhere() {
        std::vector<Point> places{canvas.visibleArea().centre()};
        for (const SceneNode& node : scene().nodes)
            if (node.visible)
                places.push_back(node.rect.centre());
        for (const SceneEdge& edge : scene().edges)
            if (edge.visible)
                places.push_back(labelOrigin(edge.route.points, LabelPlace::Center));
        return inSight(places.at(below(places.size())));
    }
};

} // namespace

TEST_CASE_METHOD(Monkey, "After random input the canvas shows what a fresh one would, and undo brings all back") {
    const std::string example = GENERATE("media-player", "library", "heating-control", "ticket-shop");
    const unsigned seed = GENERATE(range(1U, 3U));
    random.seed(seed);
    window.files().openExample(example.c_str());
    canvas.setAnimated(true);
    trigger(seed % 3 == 2 ? "tidy" : "adapt");
    const std::string before = saved();
    model().apply({edit::Set{"hops", seed % 2 == 0 ? "true" : "false"}});
    for (int step = 0; step < 40; ++step) {
        CAPTURE(example, seed, step);
        act();
        // In between, input arrives in mid-animation.
        if (step % 4 == 3)
            REQUIRE((picture(false) == picture(true)));
    }
    while (model().document().canUndo())
        trigger("undo");
    CHECK(saved() == before);
}
