#include "core/error.h"
#include "tests/editing/drawing.h"

#include <catch2/catch.hpp>

using namespace inlay;
using namespace inlay::test;

namespace {

/// Makes edits that a user might make to whatever the document shows.
class RandomUser {
public:
    RandomUser(const Document& document, std::mt19937& random) : document_(document), random_(random) {}

    Edit look() {
        switch (between(0, 7)) {
        case 0:
            return edit::Focus{{anyNode()}};
        case 1:
            return edit::ShowDepth{between(1, 3)};
        case 2:
        case 3:
            return edit::ShowAspect{static_cast<Aspect>(between(0, 5)), between(0, 1) == 0};
        default:
            return edit::Fold{anyContainer(), between(0, 2) > 0};
        }
    }

    Edit change() {
        const std::string id = "new" + std::to_string(++made_);
        const std::string node = anyNode();
        switch (between(0, 9)) {
        case 0:
            return edit::Add{id, between(0, 4) == 0 ? NodeKind::Entry : NodeKind::State, "New", anyContainer(),
                             rectOf(document_, node).corner() * 0.5 + offset(30)};
        case 1:
            return edit::Connect{id, node, anyNode(), std::nullopt, between(0, 1) == 0 ? "event" : ""};
        case 2:
            return edit::Remove{between(0, 1) == 0 && document_.diagram().nodes().size() > 12 ? node : anyLine()};
        case 3:
            return edit::Resize{node, {1.0 * between(40, 200), 1.0 * between(30, 120)}};
        case 4:
            return edit::Reparent{node, anyContainer(), rectOf(document_, anyNode()).corner()};
        case 5:
            return edit::Rename{between(0, 1) == 0 ? node : anyLine(), std::string(between(1, 20), 'x')};
        case 6:
            return edit::Reconnect{anyLine(), between(0, 1), node};
        default:
            return edit::Move{{node}, offset(between(0, 1) == 0 ? 12 : 150)};
        }
    }

    Edit shape() {
        const std::string line = anyLine();
        switch (between(0, 6)) {
        case 0:
            return edit::Split{line, 0, 0.5, offset(30)};
        case 1:
            return edit::AnchorEnd{line, between(0, 1), static_cast<Side>(between(0, 3)), between(1, 9) / 10.0};
        case 2:
            return edit::Alternative{line};
        case 3:
            return edit::MoveLabel{line, 0, offset(40)};
        case 4:
            return edit::Release{line};
        default:
            return edit::Bend{line, between(0, 2), offset(40)};
        }
    }

    Edit any() {
        const int choice = between(0, 9);
        return choice < 6 ? change() : choice < 8 ? shape() : look();
    }

private:
    int between(int least, int most) { return randomBetween(random_, least, most); }
    Point offset(int most) { return {1.0 * between(-most, most), 1.0 * between(-most, most)}; }
    int pick(const std::vector<int>& slots) { return slots[between(0, static_cast<int>(slots.size()) - 1)]; }
    std::string anyNode() { return document_.diagram().node(pick(document_.diagram().nodes())).id; }

    std::string anyLine() {
        const std::vector<EdgeIndex> edges = document_.diagram().edges();
        return edges.empty() ? "" : document_.diagram().edge(pick(edges)).id;
    }

    std::string anyContainer() {
        std::vector<NodeIndex> nodes = document_.diagram().nodes();
        std::erase_if(nodes, [&](NodeIndex node) { return document_.diagram().children(node).empty(); });
        return nodes.empty() ? anyNode() : document_.diagram().node(pick(nodes)).id;
    }

    const Document& document_;
    std::mt19937& random_;
    int made_ = 0;
};

/// An edit that makes no sense must be refused without a trace.
void attempt(Document& document, const Edit& edit) {
    const std::string before = geometryOf(document);
    try {
        document.apply(edit);
    } catch (const Error&) {
        REQUIRE(geometryOf(document) == before);
    }
}

/// INLAY_SEEDS asks for a longer hunt.
int seeds(int usually) {
    const char* wanted = std::getenv("INLAY_SEEDS"); // NOLINT(concurrency-mt-unsafe): no thread sets it
    return wanted != nullptr ? std::stoi(wanted) : usually;
}

Document randomDocument(int seed, std::mt19937& random) {
    Drawing drawing = randomDrawing(random);
    drawing.diagram.sheet.settings.style = static_cast<LineStyle>(seed % 2 == 0 ? 0 : seed / 2 % 4);
    drawing.diagram.mode = seed % 5 == 4 ? Mode::Tidy : Mode::Adapt;
    return drawing.open();
}

} // namespace

TEST_CASE("no sequence of edits leaves a fault or a stale tile, and undo and redo retrace it") {
    const int seed = GENERATE(range(0, seeds(24)));
    std::mt19937 random(seed);
    Document document = randomDocument(seed, random);
    RandomUser user(document, random);
    std::vector<std::string> states{geometryOf(document)};
    for (int step = 0; step < 30; ++step) {
        const Edit edit = user.any();
        const std::uint64_t revision = document.revision();
        CAPTURE(seed, step, edit.index());
        attempt(document, edit);
        REQUIRE_THAT(faultsOf(document), Catch::Equals(""));
        REQUIRE(document.tilesAreCurrent());
        if (document.revision() != revision)
            states.push_back(geometryOf(document));
    }
    CAPTURE(seed);
    REQUIRE(geometryOf(reopened(document)) == states.back());
    for (auto state = states.rbegin() + 1; state != states.rend(); ++state) {
        document.undo();
        REQUIRE(geometryOf(document) == *state);
    }
    CHECK_FALSE(document.canUndo());
    while (document.canRedo())
        document.redo();
    CHECK(geometryOf(document) == states.back());
    CHECK(document.tilesAreCurrent());
}

TEST_CASE("looking is not editing, even across saving and reopening") {
    const int seed = GENERATE(range(0, seeds(24)));
    std::mt19937 random(seed + 1000);
    Document document = randomDocument(seed, random);
    RandomUser user(document, random);
    for (int step = 0; step < 4; ++step)
        attempt(document, user.any());
    document.apply(edit::Move{{document.diagram().node(document.diagram().children(none).front()).id}, {1, 0}});
    const Document untouched = reopened(document);
    const std::string edited = geometryOf(document);
    document = reopened(document);
    for (int step = 0; step < 12; ++step) {
        CAPTURE(seed, step);
        document.apply(user.look());
        REQUIRE_THAT(faultsOf(document), Catch::Equals(""));
        if (document.diagram().mode != Mode::Tidy) {
            Document direct = reopened(untouched);
            direct.apply(edit::ShowView{document.diagram().sheet.view});
            REQUIRE(nodePlaces(direct) == nodePlaces(document));
        }
        if (step % 4 == 1) {
            const std::string saved = geometryOf(document);
            document = reopened(document);
            REQUIRE(geometryOf(document) == saved);
        }
    }
    CAPTURE(seed);
    document.apply(edit::ShowView{untouched.diagram().sheet.view});
    CHECK(geometryOf(document) == edited);
}

TEST_CASE("a preview leaves no trace, and ends as the edit itself would") {
    const int seed = GENERATE(range(0, seeds(8)));
    CAPTURE(seed);
    std::mt19937 random(seed + 2000);
    Document document = randomDocument(seed, random);
    document.setMode(Mode::Adapt);
    Document direct = reopened(document);
    const std::string start = geometryOf(document);
    const std::string node = "n" + std::to_string(randomBetween(random, 0, 3));
    for (int step = 1; step <= 10; ++step) {
        document.preview({edit::Move{{node}, {25.0 * step, 17.0 * step}}});
        REQUIRE_THAT(faultsOf(document), Catch::Equals(""));
    }
    direct.apply(edit::Move{{node}, {250, 170}});
    CHECK(nodePlaces(document) == nodePlaces(direct));
    document.cancelPreview();
    CHECK(geometryOf(document) == start);
    CHECK_FALSE(document.canUndo());
}
