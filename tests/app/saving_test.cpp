#include "formats/files.h"
#include "tests/app/program.h"

#include <catch2/catch.hpp>

#include <csignal>
#include <random>
#include <regex>

#include <poll.h>
#include <spawn.h>
#include <sys/inotify.h>
#include <sys/wait.h>
#include <unistd.h>

using namespace inlay;
using Catch::Contains;
using test::Program;
using Texts = std::vector<std::string>;

namespace {

/// Runs the program, and kills it that long after it has begun to write in the folder. Returns whether it still ran.
bool killWhileWriting(Texts arguments, const std::string& folder, unsigned microseconds) {
    pollfd watch{::inotify_init1(IN_CLOEXEC), POLLIN};
    REQUIRE(::inotify_add_watch(watch.fd, folder.c_str(), IN_CREATE | IN_MODIFY) >= 0);
    arguments.insert(arguments.begin(), INLAY_PROGRAM);
    std::vector<char*> pointers(arguments.size() + 1);
    std::transform(arguments.begin(), arguments.end(), pointers.begin(), [](std::string& text) { return text.data(); });
    pid_t child = 0;
    REQUIRE(::posix_spawn(&child, INLAY_PROGRAM, nullptr, nullptr, pointers.data(), environ) == 0);
    const bool hasBegun = ::poll(&watch, 1, 60'000) == 1;
    ::usleep(microseconds);
    ::kill(child, SIGKILL);
    int status = 0;
    ::waitpid(child, &status, 0);
    ::close(watch.fd);
    REQUIRE(hasBegun);
    return WIFSIGNALED(status);
}

} // namespace

TEST_CASE_METHOD(Program, "Killed during 100 saves, the program always leaves the whole old or the whole new file") {
    const std::string move = "{\"op\": \"move\", \"node\": \"off\", \"dx\": 1000, \"dy\": 0}\n";
    write("move.jsonl", move);
    REQUIRE(inlay("export in.scene.json -o old.inlay") == 0);
    REQUIRE(inlay("edit old.inlay --script move.jsonl -o new.inlay") == 0);
    const test::ScratchFolder target;
    const std::string save = R"({"op": "save", "path": ")" + target.write("a.inlay", read("old.inlay")) + "\"}\n";
    std::string script = move;
    for (int i = 0; i < 100; ++i)
        script.append(save).append("{\"op\": \"undo\"}\n").append(save).append("{\"op\": \"redo\"}\n");
    const Texts arguments{"edit", path("old.inlay"), "--script", write("saves.jsonl", script)};

    std::mt19937 random(22);
    for (int runs = 0, kills = 0; kills < 100; ++runs) {
        REQUIRE(runs < 1000);
        kills += killWhileWriting(arguments, target.path(""), random() % 3000) ? 1 : 0;
        const std::string left = target.read("a.inlay");
        REQUIRE((left == read("old.inlay") || left == read("new.inlay")));
        REQUIRE(target.names().size() <= 2);
    }
    REQUIRE(inlay("export old.inlay -o " + target.path("a.inlay")) == 0);
    CHECK(target.names() == Texts{"a.inlay"});
}

TEST_CASE_METHOD(Program, "A full disk gives an error, and leaves the old file and nothing else") {
    write("a.inlay", "old");
    CHECK(run("ulimit -f 1; '" INLAY_PROGRAM "' export in.scene.json -o a.inlay 2>errors") == 1);
    CHECK_THAT(errors(), Contains("a.inlay: cannot be written: File too large"));
    CHECK(read("a.inlay") == "old");
    CHECK(names() == Texts{"a.inlay", "errors", "in.scene.json"});

    CHECK(inlay("export in.scene.json --to inlay -o - >/dev/full") == 1);
    CHECK_THAT(errors(), Contains("cannot be written: No space left on device"));
}

TEST_CASE_METHOD(Program, "Endless standard input is refused") {
    CHECK(inlay("export - -o a.inlay </dev/zero") == 1);
    CHECK_THAT(errors(), Contains("standard input: the file is past the limit on file size"));
}

TEST_CASE_METHOD(Program, "Unknown fields outlast edits") {
    const std::string sample = formats::readWhole(INLAY_SAMPLES "/v1/extended.inlay");
    write("a.inlay", std::regex_replace(sample, std::regex(R"(  "edited-view": \{[^}]*\},\n| *"view-route".*\n)"), ""));
    write("ops.jsonl", R"({"op": "move", "node": "b", "dx": 30, "dy": 40}
        {"op": "rename", "id": "a", "name": "Renamed"}
        {"op": "rename", "id": "e", "name": "needs"}
        {"op": "set", "id": "a", "name": "attributes", "value": ["first", "n", "n"]}
        {"op": "set", "name": "node-gap", "value": 20}
        {"op": "group", "id": "g", "nodes": ["a"]}
        {"op": "fold", "node": "g"}
        {"op": "unfold", "node": "g"}
        {"op": "remove", "id": "b"}
        {"op": "undo"}
        {"op": "route"})");
    const std::string before = read("a.inlay");
    REQUIRE(inlay("edit a.inlay --script ops.jsonl -o a.inlay") == 0);
    const std::regex unknown(R"("x-root".*|"x-[a-z]+": [^,}\n]+)");
    int count = 0;
    for (std::sregex_iterator field(before.begin(), before.end(), unknown), end; field != end; ++field, ++count)
        CHECK_THAT(read("a.inlay"), Contains(field->str()));
    CHECK(count == 12);
}
