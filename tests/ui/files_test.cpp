#include "tests/ui/dialog_driver.h"
#include "ui/painting/qt_types.h"

#include <QComboBox>
#include <QDropEvent>
#include <QFile>
#include <QLabel>
#include <QLineEdit>
#include <QMimeData>
#include <QPushButton>
#include <QToolButton>
#include <QWindow>

using namespace inlay;
using namespace inlay::test;
using Catch::Contains;

namespace {

class Files : public DialogDriver {
public:
    /// Chooses those entries of the export dialog's lists, and then the file.
    void exportAs(const std::string& name, int format, int scope = 0) {
        will([this, format, scope](QDialog& dialog) {
            dialog.findChild<QComboBox*>("format")->setCurrentIndex(format);
            dialog.findChild<QComboBox*>("scope")->setCurrentIndex(scope);
            preview = dialog.findChild<QLabel*>("preview")->pixmap().toImage();
            dialog.accept();
        });
        willChoose(name);
        trigger("export");
    }
    void willPick(int entry) {
        will([entry](QDialog& dialog) {
            dialog.findChild<QComboBox*>()->setCurrentIndex(entry);
            dialog.accept();
        });
    }
    void willPrintTo(const std::string& name) {
        will([path = ui::toQt(folder.path(name))](QDialog& dialog) {
            dialog.findChild<QComboBox*>("printers")
                ->setCurrentIndex(dialog.findChild<QComboBox*>("printers")->count() - 1);
            dialog.findChild<QLineEdit*>("filename")->setText(path);
            dialog.accept();
        });
    }

    QImage preview;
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

TEST_CASE_METHOD(Files, "The examples use every kind of element, and have no fault in any named view") {
    std::set<NodeKind> nodeKinds;
    std::set<EdgeKind> edgeKinds;
    for (const char* example :
         {"media-player", "library", "heating-control", "bug-report", "bike-hire", "ticket-shop"}) {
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
