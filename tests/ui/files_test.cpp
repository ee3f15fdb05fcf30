#include "tests/support/scratch_folder.h"
#include "tests/ui/driver.h"
#include "ui/notation/qt_types.h"

#include <QApplication>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QTimer>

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
    void willAccept() { answers_.emplace_back(&QDialog::accept); }

    ScratchFolder folder;
    /// The texts of the message boxes so far.
    std::string messages;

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
        window.activateWindow();
    }

    QTimer timer_;
    std::deque<std::function<void(QDialog&)>> answers_;
};

} // namespace

TEST_CASE_METHOD(Files, "An imported diagram is saved under a new name, and opens as it was") {
    open("in.scene.json", machine);
    CHECK_FALSE(window.isWindowModified());
    drag(centre("spare"), {470, 80});
    trigger("depth-1");
    CHECK(window.isWindowModified());
    willChoose("out");
    trigger("save");
    CHECK_FALSE(window.isWindowModified());
    CHECK(window.windowTitle().startsWith("out.inlay"));
    CHECK(folder.read("in.scene.json") == machine);

    const Scene before = scene();
    trigger("new");
    CHECK(diagram().nodes().empty());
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

TEST_CASE_METHOD(Files, "The window exports the same pictures as the command line with no display") {
    window.files().openExample(GENERATE("media-player", "library", "heating-control"));
    const NodeIndex moved = diagram().children(none).front();
    drag(scene().nodes[moved].rect.corner() + Point{10, 10}, scene().nodes[moved].rect.corner() + Point{0, -5});
    trigger("depth-2");
    willChoose("saved.inlay");
    trigger("save");
    for (const std::string ending : {".svg", ".pdf"}) {
        willChoose("window" + ending);
        trigger("export");
        REQUIRE(folder.run("env -u DISPLAY -u WAYLAND_DISPLAY -u QT_QPA_PLATFORM '" INLAY_PROGRAM
                           "' export saved.inlay -o command" +
                           ending) == 0);
        CHECK(folder.read("window" + ending) == folder.read("command" + ending));
    }
}

TEST_CASE_METHOD(Files, "A PNG is exported at the scale that its dialog offers") {
    willChoose("out.png");
    willAccept();
    trigger("export");
    CHECK(QImage(ui::toQt(folder.path("out.png"))).width() == 2 * (640 + 40));
}

TEST_CASE_METHOD(Files, "A bad file gets a dialog with its name and the cause, and the document stays") {
    const auto [name, text, cause] = GENERATE(table<std::string, std::string, std::string>(
        {{"a.inlay", R"({"inlay": 99, "nodes": []})", "newer"},
         {"b.scene.json", R"({"nodes": [{"id": "x", "parent": "<b>y"}]})", "unknown parent '<b>y'"},
         {"c.scxml", "<scxml>\n<state id=", "c.scxml:2"}}));
    const std::string before = saved();
    open(name, text);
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
    CHECK(window.isWindowModified());
}

TEST_CASE_METHOD(Files, "Closing asks about changes, also about a name that is being typed") {
    open("a.inlay", saved());
    doubleClick(centre("off"));
    type("Asleep");
    willPress(QMessageBox::Cancel);
    CHECK_FALSE(window.close());
    CHECK_THAT(folder.read("a.inlay"), !Contains("Asleep"));
    willPress(QMessageBox::Save);
    CHECK(window.close());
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
        CHECK(faults() == Ids{});
        for (const NodeIndex index : diagram().nodes())
            nodeKinds.insert(diagram().node(index).kind);
        for (const EdgeIndex index : diagram().edges())
            edgeKinds.insert(diagram().edge(index).kind);
        for (const auto& named : std::map(diagram().sheet.namedViews)) {
            CAPTURE(named.first);
            REQUIRE(window.model().apply({edit::ShowNamedView{named.first}}));
            CHECK(faults() == Ids{});
            trigger("undo");
        }
    }
    CHECK(nodeKinds.size() == Words<NodeKind>::all.size());
    CHECK(edgeKinds.size() == Words<EdgeKind>::all.size());
}
