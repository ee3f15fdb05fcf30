#include "tests/ui/driver.h"

#include "ui/painting/qt_types.h"
#include <inlay/checks.h>
#include <inlay/formats.h>

#include <QTest>
#include <QWheelEvent>

namespace inlay::test {

using namespace ui;

const char* const machine = R"({"nodes": [
    {"id": "on", "name": "On", "kind": "state", "x": 0, "y": 0, "w": 360, "h": 200},
    {"id": "idle", "name": "Idle", "kind": "state", "parent": "on", "x": 20, "y": 60, "w": 80, "h": 40},
    {"id": "busy", "name": "Busy", "kind": "state", "parent": "on", "x": 260, "y": 60, "w": 80, "h": 40},
    {"id": "off", "name": "Off", "kind": "state", "x": 560, "y": 60, "w": 80, "h": 40},
    {"id": "spare", "name": "Spare", "kind": "state", "x": 440, "y": 300, "w": 60, "h": 40}],
  "edges": [
    {"id": "start", "source": "idle", "target": "busy", "kind": "transition", "labels": [{"text": "start"}]},
    {"id": "stop", "source": "busy", "target": "off", "kind": "transition"}]})";

Driver::Driver() {
    stoppedClock.install();
    QCoreApplication::instance()->installEventFilter(this);
    workspace.resize(1440, 930);
    workspace.show();
    workspace.activateWindow();
    REQUIRE(QTest::qWaitForWindowActive(&workspace));
    canvas.setAnimated(false);
    load();
}

Driver::~Driver() {
    QCoreApplication::instance()->removeEventFilter(this);
}

/// As a window manager would, it gives the focus back when a dialog closes.
bool Driver::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Hide && watched->inherits("QDialog"))
        workspace.activateWindow();
    return false;
}

void Driver::load(const std::string& text) {
    model().replace(Document(formats::readBytes(text, "test").diagram, metrics));
    canvas.zoomTo(1);
    pointer_ = {2, 2};
    QTest::mouseMove(workspace.windowHandle(), pointer_);
}

QPoint Driver::pixelOf(Point at) {
    const QPoint pixel = toQt(canvas.toScreen(at)).toPoint();
    REQUIRE(canvas.viewport()->rect().contains(pixel));
    return canvas.viewport()->mapTo(&workspace, pixel);
}

void Driver::moveTo(Point at) {
    pointer_ = pixelOf(at);
    QTest::mouseEvent(QTest::MouseMove, workspace.windowHandle(), Qt::NoButton, held, pointer_);
}

void Driver::press(Point at, Qt::MouseButton button) {
    moveTo(at);
    button_ = button;
    QTest::mousePress(workspace.windowHandle(), button, held, pointer_);
}

void Driver::release() {
    QTest::mouseRelease(workspace.windowHandle(), button_, held, pointer_);
}

void Driver::click(Point at, Qt::MouseButton button) {
    press(at, button);
    release();
}

void Driver::doubleClick(Point at) {
    moveTo(at);
    QTest::mouseDClick(workspace.windowHandle(), Qt::LeftButton, held, pointer_);
}

void Driver::drag(Point from, Point to, Qt::MouseButton button) {
    const QPoint end = pixelOf(to);
    press(from, button);
    const QPoint start = pointer_;
    for (const int third : {1, 2, 3}) {
        pointer_ = start + (end - start) * third / 3;
        QTest::mouseEvent(QTest::MouseMove, workspace.windowHandle(), Qt::NoButton, held, pointer_);
    }
    release();
}

void Driver::wheel(Point at, int notches) {
    moveTo(at);
    QWheelEvent event(pointer_, workspace.mapToGlobal(pointer_), {}, {0, 120 * notches}, Qt::NoButton, held,
                      Qt::NoScrollPhase, false);
    QCoreApplication::sendEvent(workspace.windowHandle(), &event);
}

void Driver::key(int code, Qt::KeyboardModifiers modifiers) {
    QTest::keyClick(workspace.windowHandle(), static_cast<Qt::Key>(code), modifiers);
}

void Driver::keyDown(Qt::Key code) {
    QTest::keyPress(workspace.windowHandle(), code);
}

void Driver::keyUp(Qt::Key code) {
    QTest::keyRelease(workspace.windowHandle(), code);
}

void Driver::type(const std::string& text) {
    for (const char character : text) {
        if (character == '\n')
            key(Qt::Key_Return);
        else
            QTest::keyClick(workspace.windowHandle(), character);
    }
}

void Driver::click(QWidget& widget) {
    pointer_ = widget.mapTo(&workspace, QPoint(8, widget.height() / 2));
    QTest::mouseMove(workspace.windowHandle(), pointer_);
    QTest::mouseClick(workspace.windowHandle(), Qt::LeftButton, {}, pointer_);
}

void Driver::trigger(const char* action) {
    auto* found = workspace.current()->findChild<QAction*>(action);
    CAPTURE(action);
    REQUIRE(found != nullptr);
    REQUIRE(found->isEnabled());
    found->trigger();
}

void Driver::waitUntil(const std::function<bool()>& isDone) {
    REQUIRE(QTest::qWaitFor(isDone, 60'000));
}

void Driver::animate(double share) {
    auto& animation = *workspace.current()->canvas().findChild<QVariantAnimation*>();
    if (animation.state() == QAbstractAnimation::Running)
        animation.setCurrentTime(animation.currentTime() + qRound(share * animation.duration()));
}

NodeIndex Driver::nodeIndex(const std::string& id) {
    CAPTURE(id);
    REQUIRE(diagram().findNode(id) != none);
    return diagram().findNode(id);
}

EdgeIndex Driver::edgeIndex(const std::string& id) {
    CAPTURE(id);
    REQUIRE(diagram().findEdge(id) != none);
    return diagram().findEdge(id);
}

Ids Driver::selected() {
    Ids ids = model().idsOf(model().selection().nodes);
    for (const EdgeIndex index : model().selection().edges)
        ids.push_back(diagram().edge(index).id);
    return ids;
}

std::vector<std::string> Driver::faults() {
    std::vector<std::string> found;
    for (const Fault& fault : findFaults(diagram(), scene()))
        found.push_back(fault.kind + ": " + fault.what);
    return found;
}

std::string Driver::saved() {
    return formats::write(diagram(), scene(), formats::Format::Inlay).bytes;
}

Handle Driver::handle(const std::function<bool(const Handle&)>& isWanted) {
    const std::vector<Handle> all = window.tool().handles();
    const auto found = std::ranges::find_if(all, isWanted);
    REQUIRE(found != all.end());
    return *found;
}

Handle Driver::handle(Handle::Kind kind, Point toward) {
    return handle([&](const Handle& one) { return one.kind == kind && one.toward == toward; });
}

bool Driver::isAtRest() {
    const auto areAlike = [](const auto& wanted, const auto& drawn) {
        for (std::size_t i = 0; i < drawn.size(); ++i)
            if (i < wanted.size() && wanted[i].visible ? drawn[i] != wanted[i] : drawn[i].visible)
                return false;
        return drawn.size() >= wanted.size();
    };
    const Scene& displayed = workspace.current()->canvas().items().displayed();
    return areAlike(scene().nodes, displayed.nodes) && areAlike(scene().edges, displayed.edges);
}

void Driver::checkOneStepFrom(const std::string& before) {
    CHECK(window.tool().state() == PointerTool::State::Idle);
    CHECK_THAT(faults(), Catch::Equals(Ids{}));
    CHECK(isAtRest());
    const std::string after = saved();
    REQUIRE(after != before);
    key(Qt::Key_Z, Qt::ControlModifier);
    CHECK(saved() == before);
    CHECK(isAtRest());
    key(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);
    CHECK(saved() == after);
}

} // namespace inlay::test
