#include "formats/text.h"
#include "tests/app/program.h"

#include <catch2/catch.hpp>

#include <regex>

using namespace inlay;
using Catch::Contains;

namespace {

constexpr const char* base = R"({"nodes": [
    {"id": "a", "name": "A", "x": 0, "y": 0, "w": 80, "h": 40},
    {"id": "b", "name": "B", "x": 300, "y": 0, "w": 80, "h": 40},
    {"id": "lone", "name": "Lone", "x": 600, "y": 0, "w": 80, "h": 40},
    {"id": "c", "name": "C", "x": 0, "y": 300, "w": 80, "h": 40},
    {"id": "d", "name": "D", "x": 300, "y": 300, "w": 80, "h": 40},
    {"id": "e", "name": "E", "x": 600, "y": 300, "w": 80, "h": 40}],
  "edges": [{"id": "ab", "source": "a", "target": "b", "labels": ["go"]}, {"id": "cd", "source": "c", "target": "d"}]})";

/// A git repository with one diagram in it.
struct Repository : test::Program {
    Repository() {
        write("base.scene.json", base);
        REQUIRE(inlay("export base.scene.json -o d.inlay") == 0);
        REQUIRE(git("init") == 0);
        REQUIRE(git("add d.inlay") == 0);
        REQUIRE(git("commit -m base") == 0);
        REQUIRE(git("tag base") == 0);
    }

    int git(const std::string& arguments) const {
        return run("env -i PATH=\"$PATH\" GIT_CONFIG_NOSYSTEM=1 git -c user.name=test -c user.email=test@invalid " +
                   arguments + " >git.log 2>&1");
    }

    /// Runs each script on a branch of its own, and returns whether git merges the two.
    bool merge(const std::string& ours, const std::string& theirs) const {
        for (const auto& [branch, script] : {std::pair("theirs", theirs), {"ours", ours}}) {
            write("ops.jsonl", script);
            REQUIRE(git(formats::concat({"checkout -b ", branch, " base"})) == 0);
            REQUIRE(inlay("edit d.inlay --script ops.jsonl -o d.inlay") == 0);
            REQUIRE(git("commit -a -m edit") == 0);
        }
        return git("merge --no-edit theirs") == 0;
    }

    /// Opens and saves the diagram, which must then have no faults and need no repair. Returns the warnings.
    std::string reopen() const {
        REQUIRE(inlay("export d.inlay -o d.inlay") == 0);
        std::string warnings = errors();
        CHECK(inlay("check d.inlay >report") == 0);
        CHECK_THAT(errors(), Catch::Equals(""));
        return warnings;
    }
};

} // namespace

TEST_CASE_METHOD(Repository, "Git merges branches that edit different nodes") {
    REQUIRE(
        merge(R"({"op": "rename", "id": "a", "name": "First"})", R"({"op": "move", "node": "c", "dx": 0, "dy": 90})"));
    CHECK(reopen().empty());
    CHECK(diagram("d.inlay").node(0).name == "First");
    CHECK(diagram("d.inlay").node(3).placed == Rect{0, 390, 80, 40});
}

TEST_CASE_METHOD(Repository, "What two branches make of each other is repaired, with a warning") {
    const auto [ours, theirs, warning] = GENERATE(table<std::string, std::string, std::string>({
        {R"({"op": "move", "node": "lone", "dx": 0, "dy": 150})", R"({"op": "move", "node": "e", "dx": 9, "dy": -140})",
         "lay on another node"},
        {R"({"op": "move", "node": "lone", "dx": -150, "dy": 300})",
         R"({"op": "connect", "id": "de", "source": "d", "target": "e"})", "the saved route of line 'de'"},
        {R"({"op": "remove", "id": "lone"})", R"({"op": "connect", "id": "new", "source": "b", "target": "lone"})",
         "line 'new' has the unknown target 'lone'; the line is left out"},
    }));
    REQUIRE(merge(ours, theirs));
    CHECK_THAT(reopen(), Contains(warning));
}

TEST_CASE_METHOD(Repository, "Two added nodes are a conflict, which is named and then resolved as the manual says") {
    REQUIRE_FALSE(merge(R"({"op": "add", "id": "x", "name": "X", "x": 150, "y": 150})",
                        R"({"op": "add", "id": "y", "name": "Y", "x": 160, "y": 150})"));
    const std::string text = read("d.inlay");
    const auto line = 1 + std::count(text.begin(), text.begin() + static_cast<long>(text.find("<<<<<<<")), '\n');
    CHECK(inlay("export d.inlay -o d.svg") == 1);
    CHECK_THAT(errors(), Contains("d.inlay:" + std::to_string(line) + ": the file holds an unresolved merge conflict"));

    write("d.inlay", std::regex_replace(formats::replaced(text, "=======", "}, {"), std::regex("[<>]{7}.*"), ""));
    CHECK_THAT(reopen(), Contains("node 'y' lay on another node"));
    CHECK(diagram("d.inlay").nodeSlots() == 8);
}
