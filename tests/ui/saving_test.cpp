#include "tests/ui/dialog_driver.h"

#include <QScopeGuard>

#include <csignal>

#include <sys/fsuid.h>
#include <sys/resource.h>
#include <unistd.h>

using namespace inlay;
using namespace inlay::test;
using Catch::Contains;

namespace {

const std::string ours = R"({"inlay": 1, "nodes": [{"id": "a", "name": "Ours"}]})";
const std::string theirs = R"({"inlay": 1, "nodes": [{"id": "a", "name": "Theirs"}]})";

/// No file can grow beyond a few bytes.
void withFullDisk(const std::function<void()>& step) {
    rlimit old{};
    ::getrlimit(RLIMIT_FSIZE, &old);
    const rlimit tight{16, old.rlim_max};
    std::signal(SIGXFSZ, SIG_IGN);
    const auto restore = qScopeGuard([&] { ::setrlimit(RLIMIT_FSIZE, &old); });
    ::setrlimit(RLIMIT_FSIZE, &tight);
    step();
}

void withReadOnly(const ScratchFolder& folder, const std::function<void()>& step) {
    constexpr uid_t nobody = 65534;
    REQUIRE(folder.run("chmod 644 * && chmod 555 .") == 0);
    const auto restore = qScopeGuard([&] {
        ::setfsuid(::geteuid());
        folder.run("chmod 700 .");
    });
    // Root may write anywhere. For other users this does nothing.
    ::setfsuid(nobody);
    step();
}

} // namespace

TEST_CASE_METHOD(DialogDriver, "A text source keeps its arrangement beside it, and is reloaded when it changes") {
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
    waitUntil([&] { return warns("a.mmd:2"); });
    CHECK(scene().nodes == before.nodes);
}

TEST_CASE_METHOD(DialogDriver, "An edit that cannot be written to its text is undone, or detaches the diagram") {
    open("a.puml", "@startuml\n!define TYPE class A\nTYPE\n@enduml");
    willPress(QMessageBox::Cancel);
    REQUIRE(model().apply({edit::Rename{"A", "B"}}));
    waitUntil([&] { return node("A").name == "A"; });
    CHECK_THAT(messages, Contains("detach") && Contains("a.puml:3: this comes from a macro"));

    willPress(QMessageBox::Yes);
    REQUIRE(model().apply({edit::Rename{"A", "B"}}));
    waitUntil([&] { return !window.file().origin().source; });
    willChoose("own");
    trigger("save");
    CHECK_THAT(folder.read("own.inlay"), Contains(R"("name": "B")"));
    CHECK(folder.names() == Ids{"a.puml", "own.inlay"});
}

TEST_CASE_METHOD(DialogDriver, "SCXML is saved in place, but never over a change from outside") {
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

TEST_CASE_METHOD(DialogDriver, "Closing asks about changes, also about a name that is being typed") {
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

TEST_CASE_METHOD(DialogDriver, "A failed save says why and leaves the diagram open and modified, also while closing") {
    open("a.inlay", ours);
    REQUIRE(model().apply({edit::Rename{"a", "Edited"}}));
    window.journal().flush();
    const std::string command = GENERATE("save", "close", "quit");
    const auto save = [&] {
        if (command != "save")
            willPress(QMessageBox::Save);
        // Not trigger(), whose checks may write to a file.
        window.findChild<QAction*>(command.c_str())->trigger();
    };
    SECTION("on a full disk") {
        withFullDisk(save);
        CHECK_THAT(messages, Contains("File too large"));
    }
    SECTION("in a read-only folder") {
        withReadOnly(folder, save);
        CHECK_THAT(messages, Contains("Permission denied"));
    }
    CHECK_THAT(messages, Contains("could not be saved") && Contains(folder.path("a.inlay")));
    REQUIRE((workspace.isVisible() && workspace.current() == &window));
    CHECK(workspace.isWindowModified());
    CHECK(folder.names() == Ids{"a.inlay"});
    CHECK(folder.read("a.inlay") == ours);
    trigger("save");
    CHECK_THAT(folder.read("a.inlay"), Contains("Edited"));
}

TEST_CASE_METHOD(DialogDriver,
                 "Saving asks about a file that has changed, come or gone, before the watcher has seen it") {
    const bool isText = GENERATE(false, true);
    const std::string file = isText ? "a.dot.inlay" : "a.inlay";
    const bool existed = !isText || GENERATE(false, true);
    const bool isDeleted = existed && GENERATE(false, true);
    CAPTURE(file, existed, isDeleted);
    if (existed)
        folder.write(file, ours);
    open(isText ? "a.dot" : file, isText ? "graph { a }" : ours);
    REQUIRE(model().apply({edit::Lock{"a"}}));
    folder.write(file, theirs);
    if (isDeleted)
        REQUIRE(folder.run("rm " + file) == 0);
    const auto isUntouched = [&] {
        return isDeleted ? folder.run("test -e " + file) != 0 : folder.read(file) == theirs;
    };

    SECTION("and can be cancelled") {
        willPress(QMessageBox::Cancel);
        trigger("save");
        CHECK(isUntouched());
        CHECK(workspace.isWindowModified());
    }
    SECTION("and can save elsewhere") {
        willPress(QMessageBox::Save);
        willChoose("b.inlay");
        trigger("save");
        CHECK(isUntouched());
        CHECK(folder.read("b.inlay") == saved());
    }
    SECTION("and can replace it, after which it asks no more") {
        willPress(QMessageBox::Yes);
        trigger("save");
        REQUIRE(model().apply({edit::Lock{"a", false}}));
        trigger("save");
        CHECK(folder.read(file) == saved());
    }
    CHECK_THAT(messages, Contains(file + (isDeleted ? " has been moved or deleted" : " has changed on disk")));
}

TEST_CASE_METHOD(DialogDriver, "A file that changes on disk is shown anew, unless that would lose edits") {
    open("a.inlay", ours);
    SECTION("without edits") {
        folder.write("a.inlay", theirs);
        waitUntil([&] { return node("a").name == "Theirs"; });
    }
    SECTION("with edits, until the user gives them up") {
        REQUIRE(model().apply({edit::Rename{"a", "Edited"}}));
        folder.write("a.inlay", theirs);
        waitUntil([&] { return warns("a.inlay has changed on disk"); });
        CHECK(node("a").name == "Edited");
        willPress(QMessageBox::Discard);
        trigger("reload");
        CHECK(node("a").name == "Theirs");
    }
    SECTION("or goes and comes back") {
        REQUIRE(folder.run("mv a.inlay b.inlay") == 0);
        waitUntil([&] { return warns("no longer on disk"); });
        REQUIRE(folder.run("mv b.inlay a.inlay") == 0);
        waitUntil([&] { return !warns("on disk"); });
    }
    CHECK_FALSE(warns("on disk"));
    CHECK_FALSE(workspace.isWindowModified());
}

TEST_CASE_METHOD(DialogDriver, "Reloading a text does not hide that its arrangement has changed on disk too") {
    open("a.dot", "graph { a }");
    REQUIRE(model().apply({edit::Lock{"a"}}));
    folder.write("a.dot.inlay", theirs);
    folder.write("a.dot", "graph { a b }");
    waitUntil([&] { return diagram().findNode("b") != none; });
    CHECK(node("a").locked);
    willPress(QMessageBox::Cancel);
    trigger("save");
    CHECK(folder.read("a.dot.inlay") == theirs);
}

TEST_CASE_METHOD(DialogDriver, "A change of a text that leaves its diagram alone keeps the undo steps") {
    open("a.dot", "graph { a }");
    REQUIRE(model().apply({edit::Lock{"a"}}));
    folder.write("a.dot", "graph { a } // a remark");
    waitUntil([&] { return window.file().origin().disk == window.file().origin().diskNow(); });
    trigger("undo");
    CHECK_FALSE(node("a").locked);
    CHECK_FALSE(workspace.isWindowModified());
}

TEST_CASE_METHOD(DialogDriver,
                 "Reloading a text is one undo step, and the tab is marked unless an export shows the same") {
    const auto source = [](const std::string& more) {
        return "@startuml\nclass Order\nOrder *-- Line\n" + more + "@enduml";
    };
    open("a.puml", source(""));
    REQUIRE(model().apply({edit::Move{{"Line"}, {90, 0}}}));
    trigger("save");
    model().select({.nodes = {nodeIndex("Line")}});
    int steps = 1;
    for (const char* more :
         {"Order --> Customer\n", "Order --> Customer\nCustomer --> Line\n", "Customer --> Line\n"}) {
        folder.write("a.puml", source(more));
        waitUntil([&, expected = ++steps] { return model().stepsDone() == expected; });
        REQUIRE(folder.run("'" INLAY_PROGRAM "' export a.puml -o out.inlay 2>errors") == 0);
        const Diagram exported = formats::readFile(folder.path("out.inlay")).diagram;
        const bool isSame = exported.node(exported.findNode("Customer")).placed == node("Customer").placed;
        CHECK((isSame || workspace.isWindowModified()));
        CHECK((steps > 2 || !workspace.isWindowModified()));
    }
    CHECK(selected() == Ids{"Line"});
    CHECK(model().steps().at(1).toStdString() == "Reload (2 added)");
    model().goToStep(0);
    QCoreApplication::processEvents();
    CHECK(diagram().findNode("Customer") == none);
    CHECK_FALSE(window.file().departsFromText());
    CHECK(workspace.isWindowModified());
}

TEST_CASE_METHOD(DialogDriver, "The window follows its block of a Markdown file") {
    const std::string block = "```mermaid\nclassDiagram\nOrder *-- Line\n```\n";
    open("a.md", block);
    REQUIRE(model().apply({edit::Move{{"Line"}, {90, 0}}}));
    trigger("save");
    folder.write("a.md", "```mermaid\nclassDiagram\nUser --> Role\n```\n" + block);
    waitUntil([&] { return window.file().origin().page == 2; });
    CHECK_FALSE(workspace.isWindowModified());
    trigger("save");
    CHECK(folder.names() == Ids{"a.md", "a.md.2.inlay"});
    CHECK(folder.read("a.md.2.inlay") == saved());
}

TEST_CASE_METHOD(DialogDriver, "Save As writes the format that the name asks for") {
    REQUIRE(model().apply({edit::Rename{"off", "Asleep"}}));
    willChoose("b.puml");
    trigger("save-as");
    CHECK(workspace.isWindowModified());
    willChoose("a.scxml");
    trigger("save-as");
    CHECK_FALSE(workspace.isWindowModified());
    REQUIRE(model().apply({edit::Rename{"off", "Awake"}}));
    trigger("save");
    CHECK(folder.names() == Ids{"a.scxml", "b.puml"});
    CHECK_THAT(folder.read("a.scxml"), Contains("<state id=\"Awake\""));
    CHECK_THAT(folder.read("b.puml"), Contains("state Asleep"));
}

TEST_CASE_METHOD(DialogDriver, "Another mode is a change to be saved") {
    open("a.inlay", ours);
    trigger("manual");
    CHECK(workspace.isWindowModified());
    trigger("adapt");
    CHECK_FALSE(workspace.isWindowModified());
}
