#pragma once

#include "ui/window/workspace.h"
#include <inlay/font_metrics.h>

#include <catch2/catch.hpp>

#include <QAbstractAnimation>

namespace inlay::test {

/// In the diagram that a Driver starts with.
inline constexpr Point freeSpace{100, 320};

/// `on` holds `idle` and `busy`; `off` stands to their right, and `spare` below, with no line.
extern const char* const machine;

/// A window that is used as a person would use it: input enters at the window system's level, so it passes through
/// focus, shortcuts and hit testing. Places are in the scene. Animations stand still until they are moved on, so
/// that no test depends on the machine's speed.
class Driver : public QObject {
public:
    Driver();
    ~Driver() override;

    /// Shows a diagram at its actual size, with the pointer elsewhere.
    void load(const std::string& text = machine);
    void moveTo(Point at);
    void press(Point at, Qt::MouseButton button = Qt::LeftButton);
    void release();
    void click(Point at, Qt::MouseButton button = Qt::LeftButton);
    void doubleClick(Point at);
    void drag(Point from, Point to, Qt::MouseButton button = Qt::LeftButton);
    void wheel(Point at, int notches);
    void key(int code, Qt::KeyboardModifiers modifiers = {});
    void keyDown(Qt::Key code);
    void keyUp(Qt::Key code);
    void type(const std::string& text);
    void click(QWidget& widget);
    /// As from a menu or the tool bar.
    void trigger(const char* action);
    void waitUntil(const std::function<bool()>& isDone);
    /// Lets layout or tidying come to its end.
    void finishWork() { workspace.current()->work().wait(); }
    /// Moves an animation that is under way on by that share of its time.
    void animate(double share);

    /// Of the tab that is shown.
    ui::DocumentModel& model() { return workspace.current()->model(); }
    const Diagram& diagram() { return model().diagram(); }
    const Scene& scene() { return model().scene(); }
    NodeIndex nodeIndex(const std::string& id);
    EdgeIndex edgeIndex(const std::string& id);
    const Node& node(const std::string& id) { return diagram().node(nodeIndex(id)); }
    const Edge& edge(const std::string& id) { return diagram().edge(edgeIndex(id)); }
    const SceneNode& shown(const std::string& id) { return scene().nodes[nodeIndex(id)]; }
    Rect rect(const std::string& id) { return shown(id).rect; }
    Point centre(const std::string& id) { return rect(id).centre(); }
    Route route(const std::string& id) { return scene().edges[edgeIndex(id)].route; }
    /// The ids of the nodes, then of the lines.
    std::vector<std::string> selected();
    std::vector<std::string> faults();
    /// The document as it would be saved.
    std::string saved();
    /// The first handle on show of which that holds.
    ui::Handle handle(const std::function<bool(const ui::Handle&)>& isWanted);
    ui::Handle handle(ui::Handle::Kind kind, Point toward);
    /// Whether the canvas has caught up with the document.
    bool isAtRest();
    /// Checks that the document has no fault, and that one undo makes it `before` and one redo brings it back.
    void checkOneStepFrom(const std::string& before);

    template <class Widget>
    Widget& widget(const QString& name = {}) {
        const QList<Widget*> all = workspace.findChildren<Widget*>(name);
        const auto found = std::find_if(all.begin(), all.end(), [](Widget* one) { return one->isVisible(); });
        REQUIRE(found != all.end());
        return **found;
    }

    /// It never ticks.
    QAnimationDriver stoppedClock;
    FontMetrics metrics;
    ui::Workspace workspace{metrics};
    /// The first tab.
    ui::MainWindow& window = *workspace.openNew(NodeKind::State);
    ui::Canvas& canvas = window.canvas();
    /// The modifiers that are down while the mouse is used.
    Qt::KeyboardModifiers held;

private:
    bool eventFilter(QObject* watched, QEvent* event) override;
    QPoint pixelOf(Point at);

    QPoint pointer_;
    Qt::MouseButton button_ = Qt::NoButton;
};

using Ids = std::vector<std::string>;

} // namespace inlay::test

template <>
struct Catch::StringMaker<inlay::Point> {
    static std::string convert(inlay::Point p) { return Detail::stringify(std::vector{p.x, p.y}); }
};

template <>
struct Catch::StringMaker<inlay::Rect> {
    static std::string convert(const inlay::Rect& r) { return Detail::stringify(std::vector{r.x, r.y, r.w, r.h}); }
};
