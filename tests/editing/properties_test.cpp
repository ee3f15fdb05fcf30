#include "tests/editing/drawing.h"
#include "tests/editing/random_user.h"
#include <inlay/error.h>

#include <catch2/catch.hpp>

using namespace inlay;
using namespace inlay::test;

namespace {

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
    // The single seeds have each found a fault that the first ones do not.
    const int seed = GENERATE(range(0, seeds(24)), 262, 429, 455, 864, 909, 1154, 2269, 3081);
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
