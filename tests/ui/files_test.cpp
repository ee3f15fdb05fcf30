#include "tests/support/scratch_folder.h"
#include "tests/ui/driver.h"
#include "ui/notation/qt_types.h"

#include <QApplication>
#include <QComboBox>
#include <QDropEvent>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QTimer>
#include <QToolButton>
#include <QWindow>

#include <deque>

using namespace inlay;
using namespace inlay::test;
using Catch::Contains;

namespace {

/// Answers the dialogs that the window opens, in the order given. One that was not expected is dismissed.
class Files : public Driver {
public:
    Files() {
        QObject::connect(&timer_, &QTimer::timeout, [this] { answer(); });
        timer_.start(1);
    }

    void open(const std::string& name, const std::string& text) {
        window.files().open(ui::toQt(folder.write(name, text)));
    }
    void willChoose(const std::string& name) {
        answers_.emplace_back([path = ui::toQt(folder.path(name))](QDialog& dialog) {
            dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
            dialog.accept();
        });
    }
    void willPress(QMessageBox::StandardButton button) {
        answers_.emplace_back(
            [button](QDialog& dialog) { dynamic_cast<QMessageBox&>(dialog).button(button)->click(); });
    }
    /// Chooses those entries of the export dialog's lists, and then the file.
    void exportAs(const std::string& name, int format, int scope = 0) {
        answers_.emplace_back([this, format, scope](QDialog& dialog) {
            dialog.findChild<QComboBox*>("format")->setCurrentIndex(format);
            dialog.findChild<QComboBox*>("scope")->setCurrentIndex(scope);
            preview = dialog.findChild<QLabel*>("preview")->pixmap().toImage();
            dialog.accept();
        });
        willChoose(name);
        trigger("export");
    }
    void willPick(int entry) {
        answers_.emplace_back([entry](QDialog& dialog) {
            dialog.findChild<QComboBox*>()->setCurrentIndex(entry);
            dialog.accept();
        });
    }
    void willPrintTo(const std::string& name) {
        answers_.emplace_back([path = ui::toQt(folder.path(name))](QDialog& dialog) {
            dialog.findChild<QComboBox*>("printers")
                ->setCurrentIndex(dialog.findChild<QComboBox*>("printers")->count() - 1);
            dialog.findChild<QLineEdit*>("filename")->setText(path);
            dialog.accept();
        });
    }

    ScratchFolder folder;
    /// The texts of the message boxes so far.
    std::string messages;
    QImage preview;

private:
    void answer() {
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        if (dialog == nullptr)
            return;
        if (const auto* box = qobject_cast<QMessageBox*>(dialog))
            messages += box->text().toStdString();
        if (answers_.empty()) {
            dialog->reject();
        } else {
            const auto next = std::move(answers_.front());
            answers_.pop_front();
            next(*dialog);
        }
        workspace.activateWindow();
    }

    QTimer timer_;
    std::deque<std::function<void(QDialog&)>> answers_;
};

} // namespace

TEST_CASE_METHOD(Files, "An imported diagram is saved under a new name, and opens as it was") {
    open("in.scene.json", machine);
    CHECK_FALSE(workspace.isWindowModified());
    drag(centre("spare"), {470, 80});
    trigger("depth-1");
    CHECK(workspace.isWindowModified());
    willChoose("out");
    trigger("save");
    CHECK_FALSE(workspace.isWindowModified());
    CHECK(workspace.windowTitle().startsWith("out.inlay"));
    CHECK(folder.read("in.scene.json") == machine);

    const Scene before = scene();
    trigger("new-state");
    CHECK(diagram().nodes().empty());
    Q_EMIT workspace.tabCloseRequested(1);
    willChoose("out.inlay");
    trigger("open");
    CHECK(rect("spare") == before.nodes[nodeIndex("spare")].rect);
    CHECK(route("stop") == before.edges[edgeIndex("stop")].route);
    CHECK(shown("on").folded);

    trigger("unfold-all");
    trigger("save");
    CHECK(folder.read("out.inlay") == saved());
    CHECK(messages.empty());
}

TEST_CASE_METHOD(Files, "A text source keeps its arrangement beside it, and is reloaded when it changes") {
    const auto source = [](const std::string& event) { return "stateDiagram-v2\nA --> B : " + event + "\nB --> C\n"; };
    open("a.mmd", source("push"));
    REQUIRE(model().apply({edit::Move{{"B", "C"}, {200, 200}}, edit::Split{"A->B", 0, 0.5, {30, 30}}}));
    trigger("save");
    CHECK(folder.read("a.mmd") == source("push"));
    CHECK(folder.read("a.mmd.inlay") == saved());

    REQUIRE(model().apply({edit::Move{{"C"}, {0, 50}}}));
    const Scene before = scene();
    const Point corner = canvas.toScene({});
    folder.write("a.mmd", source("shove"));
    waitUntil([&] { return edge("A->B").labels.at(0).text == "shove"; });
    CHECK(scene().nodes == before.nodes);
    CHECK(route("A->B").points == before.edges[0].route.points);
    CHECK(distance(canvas.toScene({}), corner) < 1);
    CHECK(workspace.isWindowModified());

    folder.write("a.mmd", "stateDiagram-v2\nstate A {\n");
    waitUntil([&] { return window.findChild<QLabel*>("bannerText")->text().contains("a.mmd:2"); });
    CHECK(scene().nodes == before.nodes);
}

TEST_CASE_METHOD(Files, "An edit of a text source's content is undone, or detaches the diagram") {
    open("a.puml", "@startuml\nclass A\n@enduml");
    willPress(QMessageBox::Cancel);
    REQUIRE(model().apply({edit::Rename{"A", "B"}}));
    waitUntil([&] { return node("A").name == "A"; });
    CHECK_THAT(messages, Contains("detach"));

    willPress(QMessageBox::Yes);
    REQUIRE(model().apply({edit::Rename{"A", "B"}}));
    waitUntil([&] { return !window.file().followsSource(); });
    willChoose("own");
    trigger("save");
    CHECK_THAT(folder.read("own.inlay"), Contains(R"("name": "B")"));
    CHECK(folder.names() == Ids{"a.puml", "own.inlay"});
}

TEST_CASE_METHOD(Files, "SCXML is saved in place, but never over a change from outside") {
    open("a.scxml", "<scxml><!-- kept --><state id='a'/></scxml>");
    REQUIRE(model().apply({edit::Rename{"a", "b"}}));
    trigger("save");
    CHECK_THAT(folder.read("a.scxml"), Contains("<!-- kept --><state id=\"b\">"));
    CHECK_FALSE(workspace.isWindowModified());

    REQUIRE(model().apply({edit::Rename{"a", "c"}}));
    folder.write("a.scxml", "<scxml/>");
    trigger("save");
    CHECK_THAT(messages, Contains("changed on disk"));
    CHECK(folder.read("a.scxml") == "<scxml/>");
}

TEST_CASE_METHOD(Files, "Another page of a file can be chosen") {
    open("a.dot", "graph one { a } graph two { b }");
    willPick(1);
    trigger("page");
    CHECK(diagram().findNode("b") != none);
}

TEST_CASE_METHOD(Files, "The window exports the same pictures as the command line with no display") {
    window.files().openExample(GENERATE("media-player", "library", "heating-control"));
    const NodeIndex moved = diagram().children(none).front();
    drag(scene().nodes[moved].rect.corner() + Point{10, 10}, scene().nodes[moved].rect.corner() + Point{0, -5});
    trigger("depth-2");
    willChoose("saved.inlay");
    trigger("save");
    for (const std::string ending : {".svg", ".pdf"}) {
        exportAs("window" + ending, ending == ".svg" ? 0 : 1);
        REQUIRE(folder.run("env -u DISPLAY -u WAYLAND_DISPLAY -u QT_QPA_PLATFORM '" INLAY_PROGRAM
                           "' export saved.inlay -o command" +
                           ending) == 0);
        CHECK(folder.read("window" + ending) == folder.read("command" + ending));
    }
}

TEST_CASE_METHOD(Files, "A PNG is exported at the scale that its dialog offers") {
    exportAs("out", 2);
    CHECK(QImage(ui::toQt(folder.path("out.png"))).width() == 2 * (640 + 40));
}

TEST_CASE_METHOD(Files, "The view, everything or the selection is exported, as the preview shows") {
    trigger("depth-1");
    click(centre("spare"));
    const std::string before = saved();
    std::vector<std::string> names;
    for (const int scope : {0, 1, 2}) {
        const QImage last = preview;
        const std::string file = std::to_string(scope) + ".svg";
        exportAs(file, 0, scope);
        CHECK((preview != last));
        names.emplace_back();
        for (const std::string name : {"On", "Idle", "Spare"})
            names.back() += folder.read(file).find(">" + name + "<") != std::string::npos ? name : "";
    }
    CHECK(names == Ids{"OnSpare", "OnIdleSpare", "Spare"});
    CHECK(saved() == before);
}

TEST_CASE_METHOD(Files, "A diagram is printed on one page") {
    willPrintTo("paper.pdf");
    trigger("print");
    REQUIRE(folder.run("pdftotext paper.pdf") == 0);
    const std::string text = folder.read("paper.txt");
    CHECK_THAT(text, Contains("Idle") && Contains("Spare"));
    CHECK(std::ranges::count(text, '\f') == 1);
}

TEST_CASE_METHOD(Files, "A dropped file opens in a tab, once, and is offered on the start page") {
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(ui::toQt(folder.write("a & b.scene.json", machine)))});
    const auto drop = [&] {
        QDragEnterEvent enter({700, 500}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent dropped({700, 500}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(workspace.windowHandle(), &enter);
        QCoreApplication::sendEvent(workspace.windowHandle(), &dropped);
        QCoreApplication::processEvents();
    };
    drop();
    drop();
    REQUIRE(workspace.count() == 3);
    CHECK(workspace.tabText(2) == "a && b.scene.json");
    key(Qt::Key_W, Qt::ControlModifier);
    CHECK(workspace.count() == 2);
    key(Qt::Key_Tab, Qt::ControlModifier);
    REQUIRE(workspace.current() == nullptr);
    QCoreApplication::processEvents();
    click(widget<QPushButton>("recent"));
    REQUIRE(workspace.current() != nullptr);
    CHECK(node("idle").name == "Idle");
}

TEST_CASE_METHOD(Files, "A new class diagram begins with a class, and has the class shapes first") {
    trigger("new-class");
    QCoreApplication::processEvents();
    CHECK(widget<QToolButton>("class").mapToGlobal(QPoint()).y() <
          widget<QToolButton>("state").mapToGlobal(QPoint()).y());
    doubleClick(canvas.visibleArea().centre());
    CHECK(node(selected().at(0)).kind == NodeKind::Class);
}

TEST_CASE_METHOD(Files, "A bad file gets a dialog with its name and the cause, and the document stays") {
    const auto [name, text, cause] = GENERATE(table<std::string, std::string, std::string>(
        {{"a.inlay", R"({"inlay": 99, "nodes": []})", "newer"},
         {"b.scene.json", R"({"nodes": [{"id": "x", "parent": "<b>y"}]})", "unknown parent '<b>y'"},
         {"c.scxml", "<scxml>\n<state id=", "c.scxml:2"}}));
    const std::string before = saved();
    CHECK(workspace.open(ui::toQt(folder.write(name, text))) == nullptr);
    CHECK(workspace.count() == 2);
    CHECK_THAT(messages, Contains(name) && Contains(cause));
    CHECK(saved() == before);
}

TEST_CASE_METHOD(Files, "Warnings stand above the diagram until the next one is opened") {
    open("odd.inlay", R"({"inlay": 1, "nodes": [{"id": "a", "flavour": "mint"}]})");
    auto& warning = widget<QLabel>("bannerText");
    CHECK(warning.text().contains("flavour"));
    CHECK(messages.empty());
    open("fine.scene.json", machine);
    CHECK_FALSE(warning.isVisible());
}

TEST_CASE_METHOD(Files, "A failed save says why, and the diagram stays modified") {
    REQUIRE(folder.run("mkdir gone") == 0);
    open("gone/a.inlay", saved());
    REQUIRE(folder.run("rm -r gone") == 0);
    trigger("depth-1");
    trigger("save");
    CHECK_THAT(messages, Contains("could not be saved") && Contains("gone/a.inlay"));
    CHECK(workspace.isWindowModified());
}

TEST_CASE_METHOD(Files, "Closing asks about changes, also about a name that is being typed") {
    open("a.inlay", saved());
    doubleClick(centre("off"));
    type("Asleep");
    willPress(QMessageBox::Cancel);
    CHECK_FALSE(workspace.close());
    CHECK_THAT(folder.read("a.inlay"), !Contains("Asleep"));
    willPress(QMessageBox::Save);
    CHECK(workspace.close());
    CHECK_THAT(folder.read("a.inlay"), Contains("Asleep"));
}

TEST_CASE_METHOD(Files, "The examples use every kind of element, and have no fault in any named view") {
    std::set<NodeKind> nodeKinds;
    std::set<EdgeKind> edgeKinds;
    for (const char* example : {"media-player", "library", "heating-control"}) {
        CAPTURE(example);
        trigger(example);
        QFile resource(QStringLiteral(":/examples/%1.inlay").arg(example));
        REQUIRE(resource.open(QIODevice::ReadOnly));
        CHECK(saved() == resource.readAll().toStdString());
        CHECK_THAT(faults(), Catch::Equals(Ids{}));
        for (const NodeIndex index : diagram().nodes())
            nodeKinds.insert(diagram().node(index).kind);
        for (const EdgeIndex index : diagram().edges())
            edgeKinds.insert(diagram().edge(index).kind);
        for (const auto& named : std::map(diagram().sheet.namedViews)) {
            CAPTURE(named.first);
            REQUIRE(model().apply({edit::ShowNamedView{named.first}}));
            CHECK_THAT(faults(), Catch::Equals(Ids{}));
            trigger("undo");
        }
    }
    CHECK(nodeKinds.size() == Words<NodeKind>::all.size());
    CHECK(edgeKinds.size() == Words<EdgeKind>::all.size());
}
