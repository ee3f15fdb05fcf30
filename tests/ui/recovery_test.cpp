#include "formats/files.h"
#include "tests/ui/dialog_driver.h"
#include "ui/painting/qt_types.h"

#include <filesystem>

using namespace inlay;
using namespace inlay::test;
using Catch::Contains;

namespace {

namespace fs = std::filesystem;

class OwnStateFolder {
public:
    OwnStateFolder() { qputenv("XDG_STATE_HOME", state.path("state").c_str()); }
    ~OwnStateFolder() { qputenv("XDG_STATE_HOME", before_); }

    std::vector<fs::path> journals() const {
        std::vector<fs::path> found;
        std::error_code absent;
        for (const auto& entry : fs::directory_iterator(state.path("state/inlay/unsaved"), absent))
            if (fs::exists(entry.path() / "journal"))
                found.push_back(entry.path() / "journal");
        return found;
    }

    ScratchFolder state;

private:
    QByteArray before_ = qgetenv("XDG_STATE_HOME");
};

class Recovery : public OwnStateFolder, public DialogDriver {
public:
    /// Another run of the program edits the file, or with no name a new diagram, and ends without a question.
    /// Returns its diagram.
    std::string endUnsaved(const std::string& name, const std::vector<Edit>& edits) {
        ui::Workspace earlier(metrics);
        ui::MainWindow* tab =
            name.empty() ? earlier.openNew(NodeKind::Class) : earlier.open(ui::toQt(folder.path(name)));
        REQUIRE(tab != nullptr);
        REQUIRE(tab->model().apply(edits));
        earlier.secureWork();
        REQUIRE(journals().size() == 1);
        return formats::write(tab->model().diagram(), {}, formats::Format::Inlay).bytes;
    }

    void recover() {
        willPress(QMessageBox::Open);
        workspace.offerRecovery();
    }
};

const Edit addition = edit::Add{"new", NodeKind::State, "Unsaved"};

} // namespace

TEST_CASE_METHOD(Recovery, "Changes reach a private journal though they never pause, and so does the last one") {
    int count = 0;
    const auto name = [&] { return "<" + std::to_string(count) + ">"; };
    waitUntil([&] {
        ++count;
        return model().apply({edit::Rename{"off", name()}}) && !journals().empty();
    });
    const fs::path journal = journals().at(0);
    waitUntil([&] { return formats::readWhole(journal).find(name()) != std::string::npos; });
    CHECK(fs::status(journal.parent_path()).permissions() == fs::perms::owner_all);
    CHECK(fs::status(state.path("state/inlay")).permissions() == fs::perms::owner_all);
}

TEST_CASE_METHOD(Recovery, "The journal goes when nothing is unsaved any more, and only then") {
    open("a.inlay", saved());
    REQUIRE(model().apply({addition}));
    window.journal().flush();
    REQUIRE(journals().size() == 1);
    SECTION("after saving") {
        trigger("save");
    }
    SECTION("after undoing") {
        trigger("undo");
    }
    SECTION("after closing the tab") {
        willPress(QMessageBox::Discard);
        trigger("close");
    }
    SECTION("after quitting, but not if a later tab stops that") {
        trigger("new-state");
        REQUIRE(model().apply({addition}));
        workspace.secureWork();
        willPress(QMessageBox::Discard);
        willPress(QMessageBox::Cancel);
        REQUIRE_FALSE(workspace.close());
        CHECK(journals().size() == 2);
        willPress(QMessageBox::Discard);
        willPress(QMessageBox::Discard);
        REQUIRE(workspace.close());
    }
    workspace.secureWork();
    CHECK(fs::is_empty(state.path("state/inlay/unsaved")));
}

TEST_CASE_METHOD(Recovery, "Every kind of document comes back modified, and is saved where it would have been") {
    const auto [name, text, target] = GENERATE(table<std::string, std::string, std::string>(
        {{"", "", "chosen.inlay"},
         {"a.scene.json", R"({"nodes": [{"id": "a"}]})", "chosen.inlay"},
         {"a.inlay", R"({"inlay": 1, "nodes": [{"id": "a"}]})", "a.inlay"},
         {"a.dot", "graph { a -- b }", "a.dot.inlay"},
         {"a.scxml", "<scxml><!-- kept --><state id='a'/></scxml>", "a.scxml"}}));
    CAPTURE(name);
    if (!name.empty())
        folder.write(name, text);
    const std::string unsaved = endUnsaved(name, {name == "a.dot" ? edit::Move{{"a"}, {-90, -70}} : addition});
    recover();
    CHECK_THAT(messages, Contains("unsaved changes to " + (name.empty() ? "Untitled" : name)));
    CHECK(saved() == unsaved);
    CHECK(workspace.isWindowModified());
    CHECK(journals().size() == 1);
    if (!name.empty())
        CHECK(workspace.open(ui::toQt(folder.path(name))) == workspace.widget(2));

    messages.clear();
    willChoose("chosen.inlay");
    trigger("save");
    CHECK(messages.empty());
    CHECK_THAT(folder.read(target), name == "a.scxml" ? Contains("<!-- kept -->") && Contains("Unsaved")
                                                      : Contains(unsaved) && Contains("inlay"));
    CHECK(journals().empty());
}

TEST_CASE_METHOD(Recovery, "An edit that its text could not take comes back detached from the text") {
    folder.write("a.dot", "graph { a }");
    const std::string unsaved = endUnsaved("a.dot", {addition});
    recover();
    CHECK(saved() == unsaved);
    CHECK_FALSE(workspace.current()->file().origin().canSaveInPlace());
}

TEST_CASE_METHOD(Recovery, "A text that an edit has patched comes back with its picture") {
    folder.write("a.puml", "@startuml\nclass A\n@enduml");
    endUnsaved("a.puml", {edit::Rename{"A", "B"}});
    recover();
    CHECK(folder.read("a.puml") == "@startuml\nclass A\n@enduml");
    trigger("save");
    CHECK(folder.read("a.puml") == "@startuml\nclass B\n@enduml");
}

TEST_CASE_METHOD(Recovery, "Recovered work is not saved unasked over what has changed since") {
    folder.write("a.inlay", saved());
    endUnsaved("a.inlay", {addition});
    folder.write("a.inlay", "theirs");
    recover();
    trigger("save");
    CHECK_THAT(messages, Contains("changed on disk"));
    CHECK(folder.read("a.inlay") == "theirs");
}

TEST_CASE_METHOD(Recovery, "The offer can be put off, or declined") {
    endUnsaved("", {addition});
    willPress(QMessageBox::Cancel);
    workspace.offerRecovery();
    CHECK(journals().size() == 1);
    willPress(QMessageBox::Discard);
    workspace.offerRecovery();
    CHECK(journals().empty());
    CHECK(workspace.count() == 2);
}

TEST_CASE_METHOD(Recovery, "A second instance leaves alone a journal that is in use, a recovered one too") {
    endUnsaved("", {addition});
    recover();
    REQUIRE(window.model().apply({addition}));
    workspace.secureWork();
    messages.clear();
    ui::Workspace(metrics).offerRecovery();
    CHECK(messages.empty());
    CHECK(journals().size() == 2);
}

TEST_CASE_METHOD(Recovery, "Of a damaged journal, nothing is thrown away") {
    const std::string unsaved = endUnsaved("", {addition});
    const std::string journal = journals().at(0);
    const std::string whole = formats::readWhole(journal);
    SECTION("a diagram that is whole comes back") {
        formats::writeAtomically(journal, whole.substr(20));
        recover();
        CHECK(saved() == unsaved);
        CHECK(warns("damaged"));
    }
    SECTION("one that is not stays where the message says") {
        const std::string rest = whole.substr(0, GENERATE_COPY(std::size_t{0}, std::size_t{20}, whole.size() - 20));
        formats::writeAtomically(journal, rest);
        recover();
        CHECK_THAT(messages, Contains("could not be recovered") && Contains(journal));
        CHECK(workspace.count() == 2);
        CHECK(formats::readWhole(journal) == rest);
    }
}

TEST_CASE_METHOD(Recovery, "A state folder that cannot be written gets a warning, and is used once it can be") {
    state.write("state", "a file is in the way");
    REQUIRE(model().apply({addition}));
    waitUntil([&] { return warns("would not survive a crash"); });
    CHECK(warns(state.path("state").c_str()));
    CHECK(workspace.isWindowModified());
    // The second time, the folder goes while it is in use.
    for (const char* name : {"Once", "Twice"}) {
        REQUIRE(state.run("rm -r state") == 0);
        REQUIRE(model().apply({edit::Rename{"new", name}}));
        window.journal().flush();
        CHECK_THAT(formats::readWhole(journals().at(0)), Contains(name));
    }
}
