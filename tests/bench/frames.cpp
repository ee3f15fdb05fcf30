// Times frames of panning, zooming and dragging in the real window, from the event to the finished paint.
// Usage: bench_frames [FILE]. Without a file it takes the example; in a PlantUML file it types.
// It prints the milliseconds as JSON.

#include "ui/painting/qt_types.h"
#include "ui/panels/code_editor.h"
#include "ui/window/workspace.h"
#include <inlay/font_metrics.h>

#include <QApplication>
#include <QElapsedTimer>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>
#include <QWheelEvent>

#include <iostream>

using namespace inlay;

namespace {

constexpr int framesEach = 60;

NodeIndex busiestLeaf(const Diagram& diagram, const Scene& scene) {
    return std::ranges::max(diagram.nodes(), {}, [&](NodeIndex node) {
        return std::pair(scene.nodes[node].visible && !scene.nodes[node].open, diagram.edgesAt({node}).size());
    });
}

class Stopwatch {
public:
    explicit Stopwatch(ui::Workspace& workspace)
        : workspace_(workspace), window_(*workspace.windowHandle()), canvas_(workspace.current()->canvas()) {}

    /// Centred on the leaf with most lines, at that zoom or, with none, showing everything.
    QJsonObject measure(std::optional<double> zoom) {
        const Scene& scene = canvas_.model().scene();
        const Rect box = scene.nodes[busiestLeaf(canvas_.model().diagram(), scene)].rect;
        canvas_.frame(zoom ? box : bounds(scene), zoom.value_or(1));
        const QPoint at = canvas_.viewport()->mapTo(&workspace_, ui::toQt(canvas_.toScreen(box.centre())).toPoint());
        QTest::mouseMove(&window_, at);

        QJsonObject times;
        times["pan"] = timed([&](int frame) { turnWheel(at, frame, Qt::NoModifier); });
        times["zoom"] = timed([&](int frame) { turnWheel(at, frame, Qt::ControlModifier); });
        // Ctrl keeps the node in its container, and Alt lets it move in every frame.
        const Qt::KeyboardModifiers held = Qt::ControlModifier | Qt::AltModifier;
        QTest::mousePress(&window_, Qt::LeftButton, held, at);
        QTest::mouseEvent(QTest::MouseMove, &window_, Qt::NoButton, held, at + QPoint(5, 0));
        const int pixels = std::max(2, qRound(30 * canvas_.zoom()));
        times["drag"] = timed([&](int frame) {
            QTest::mouseEvent(QTest::MouseMove, &window_, Qt::NoButton, held, at + QPoint(1 + frame % pixels, 0));
        });
        QTest::keyClick(&window_, Qt::Key_Escape);
        QTest::mouseRelease(&window_, Qt::LeftButton, held, at);
        return times;
    }

private:
    void turnWheel(QPoint at, int frame, Qt::KeyboardModifiers modifiers) {
        QWheelEvent event(at, workspace_.mapToGlobal(at), {}, {0, frame % 2 == 0 ? 30 : -30}, Qt::NoButton, modifiers,
                          Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(&window_, &event);
    }

    static QJsonArray timed(const std::function<void(int)>& input) {
        QJsonArray times;
        QCoreApplication::processEvents();
        for (int frame = 0; frame < framesEach; ++frame) {
            QElapsedTimer timer;
            timer.start();
            input(frame);
            QCoreApplication::processEvents();
            times << static_cast<double>(timer.nsecsElapsed()) / 1e6;
        }
        return times;
    }

    ui::Workspace& workspace_;
    QWindow& window_;
    ui::Canvas& canvas_;
};

/// Types statements before the last line. For each key: until the text shows it, and until the picture does.
QJsonObject typing(ui::MainWindow& window) {
    window.showText(true);
    auto& editor = *window.findChild<ui::CodeEditor*>();
    editor.goToLine(editor.blockCount() - 1);
    editor.moveCursor(QTextCursor::EndOfLine);
    QJsonArray keys;
    QJsonArray pictures;
    for (const QChar letter :
         QString("\nclass Invoice\nInvoice --> C17 : bills\nInvoice : total : Money\nC90 <|-- Refund\nRefund ..> C3")) {
        QElapsedTimer timer;
        timer.start();
        QTest::keyClick(&editor, letter == '\n' ? '\r' : letter.toLatin1());
        keys << static_cast<double>(timer.nsecsElapsed()) / 1e6;
        window.file().text().finish();
        QCoreApplication::processEvents();
        pictures << static_cast<double>(timer.nsecsElapsed()) / 1e6;
    }
    return {{"key", keys}, {"picture", pictures}};
}

} // namespace

int main(int argc, char** argv) {
    QElapsedTimer sinceStart;
    sinceStart.start();
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    const QString file = QApplication::arguments().value(1);
    const FontMetrics metrics;
    ui::Workspace workspace(metrics);
    workspace.resize(1920, 1080);
    if ((file.isEmpty() ? workspace.openExample("media-player") : workspace.open(file)) == nullptr)
        return 1;
    workspace.show();
    if (!QTest::qWaitForWindowExposed(&workspace))
        return 1;
    workspace.repaint();

    QJsonObject report{{"first paint", static_cast<double>(sinceStart.elapsed())}};
    // A large file opens folded.
    workspace.current()->canvas().model().apply({edit::ShowView{}});
    if (file.endsWith(".puml")) {
        report["typing"] = typing(*workspace.current());
    } else {
        Stopwatch stopwatch(workspace);
        report["100%"] = stopwatch.measure(1);
        // The farthest zoom that still paints the full notation.
        report["36%"] = stopwatch.measure(0.36);
        report["all"] = stopwatch.measure({});
    }
    std::cout << QJsonDocument(report).toJson(QJsonDocument::Compact).toStdString() << '\n';
    return 0;
}
