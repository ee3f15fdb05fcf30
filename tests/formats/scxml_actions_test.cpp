#include "formats/scxml/actions.h"
#include "formats/text.h"
#include "tests/support/diagrams.h"
#include <inlay/formats.h>

#include <catch2/catch.hpp>

#include <random>

using namespace inlay;
using namespace inlay::formats;
using Catch::Contains;

namespace {

ReadResult chartWith(const std::string& states) {
    return readBytes("<scxml xmlns='http://www.w3.org/2005/07/scxml' version='1.0'>\n" + states + "\n</scxml>",
                     "a.scxml");
}

Node& stateIn(ReadResult& read, const std::string& id) {
    REQUIRE(read.diagram.findNode(id) != none);
    return read.diagram.node(read.diagram.findNode(id));
}

std::string saved(const ReadResult& read, bool withOriginal = true) {
    return write(read.diagram, test::storedScene(read.diagram), Format::Scxml, withOriginal ? read.original : "").bytes;
}

const std::string longEntry = R"(<onentry>
    <assign location="attempts" expr="attempts + 1"/>
    <!-- until it answers -->
    <script>
      // don't wait; retry
      connect(host, 'a  b');
    </script>
    <if cond="attempts &lt; 3"><send event="retry" delay="5s" id="timer"/><else/><raise event="failed"/></if>
  </onentry>)";

} // namespace

TEST_CASE("Each action has a text that says all of it") {
    const auto [xml, text] = GENERATE(table<std::string, std::string>({
        {"<raise event='done'/>", "raise done"},
        {"<send event='e' target='#_parent' delay='1s' id='t' namelist='a b'/>",
         "send e to #_parent after 1s as t with a b"},
        {"<log label='n' expr='n + 1'/>", "log [n] n + 1"},
        {"<if cond='a'><raise event='x'/><elseif cond='b'/><else/><script>f(); g()</script></if>",
         "if a { raise x } elseif b {  } else { f(); g() }"},
        {"<foreach array='all' item='one' index='i'><log expr='one'/></foreach>", "foreach one, i in all { log one }"},
        {"<script>a = 1\n b = '  '; // it's\n c()</script>", "a = 1 ↵ b = '  '; // it's ↵ c()"},
        {"<script>raise x</script>", "<script>raise x</script>"},
        {"<script src='a.js'/>", "<script src=\"a.js\"/>"},
        {"<send event='e'><param name='a' expr='b &lt; 1; c'/></send>",
         "<send event=\"e\"><param name=\"a\" expr=\"b &lt; 1; c\"/></send>"},
    }));
    ReadResult read = chartWith("<state id='a'><onentry>" + xml + "<raise event='z'/></onentry></state>");
    CHECK(stateIn(read, "a").activities == Texts{"entry / " + text + "; raise z"});
    CHECK(read.warnings.empty());

    // From the text alone, as after saving as .inlay.
    const std::string written = saved(read, false);
    CHECK_THAT(written, !Contains("inlay:label"));
    CHECK(readBytes(written, "b.scxml").diagram.node(1).activities == stateIn(read, "a").activities);
}

TEST_CASE("Editing a long handler changes only the action that was edited") {
    ReadResult read = chartWith("<state id='a'>" + longEntry + "<onexit><raise event='left'/></onexit></state>");
    Node& state = stateIn(read, "a");
    CHECK(state.abbreviates);
    CHECK_THAT(state.activities.at(0), Contains("connect(host, 'a  b')") && Contains("raise failed") && !Contains("…"));
    state.activities[0] += "; attempts = 0";
    const std::string expected = replaced(longEntry, "\n  </onentry>", "");
    CHECK_THAT(saved(read),
               Contains(expected) && Contains(R"(<assign location="attempts" expr="0"/>)") && !Contains("…"));
    CHECK(readBytes(saved(read), "b.scxml").diagram.node(1).activities == state.activities);
}

TEST_CASE("A copy of a state has the same code") {
    ReadResult read = chartWith("<state id='a'>" + longEntry + "<invoke srcexpr='pump'/></state>");
    Node copy = stateIn(read, "a");
    copy.id = copy.name = "b";
    read.diagram.add(copy);
    const std::string text = saved(read);
    CHECK_THAT(text.substr(text.find("<state id=\"b\"")),
               Contains(R"(<assign location="attempts" expr="attempts + 1"/>)") &&
                   Contains("// don't wait; retry\n      connect(host, 'a  b');") &&
                   Contains(R"(<send event="retry" delay="5s" id="timer"/>)") &&
                   Contains(R"(<invoke srcexpr="pump"/>)") && !Contains("inlay:label"));
}

TEST_CASE("Guards and events follow a state's id, and the diagram has its name") {
    ReadResult read = chartWith(R"x(<datamodel><data id="d" expr="In('old')"/></datamodel>
        <state id="old"><transition event="done.state.old" cond="In('old') &amp;&amp; In('older')" target="older"/></state>
        <state id="older"/>)x");
    stateIn(read, "old").name = "Door open";
    std::string& label = read.diagram.edge(read.diagram.findEdge("old->older")).labels.at(0).text;
    label = "done.state.Door open [In('Door open') && In('older')]";
    const std::string text = saved(read);
    CHECK_THAT(text, Contains(R"x(event="done.state.Door_open" cond="In('Door_open') &amp;&amp; In('older')")x") &&
                         Contains(R"x(expr="In('Door_open')")x") && !Contains("inlay:label"));
    CHECK(readBytes(text, "b.scxml").diagram.edge(1).labels.at(0).text == label);
}

TEST_CASE("Any text is some actions, whose own text means the same") {
    std::mt19937 random(GENERATE(range(0U, 300U)));
    const Texts pieces{"raise x", "; ",   "if a ", "{",   " }", " else ", "'",      "log ",      "[l] ",
                       "<a>",     "</a>", "// ",   " ↵ ", "f(", ")",      "send e", " after 1s", "n = 1"};
    std::string text;
    for (auto count = random() % 10; count > 0; --count)
        text += pieces[random() % pieces.size()];
    CAPTURE(text);
    for (const scxml::Action& action : scxml::parseActions(text)) {
        const std::vector<scxml::Action> again = scxml::parseActions(scxml::describe(action));
        REQUIRE(again.size() == 1);
        CHECK(again[0].name == action.name);
        CHECK(scxml::describe(again[0]) == scxml::describe(action));
    }
}
