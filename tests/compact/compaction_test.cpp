#include "compact/compaction.h"
#include "compact/packing.h"
#include "orthogonal/upward.h"
#include "tests/support/random_graphs.h"

#include <catch2/catch.hpp>

using namespace inlay;
using namespace inlay::compact;
using planarize::MixedGraph;

namespace {

Parts partsOf(const MixedGraph& graph, GridPoint size) {
    Parts parts;
    parts.drawing.boxes.assign(graph.vertices, {size, 15});
    for (const planarize::Line& line : graph.lines) {
        const int net = line.trunk == none ? static_cast<int>(parts.labels.size()) : 1000 + line.trunk;
        parts.drawing.wires.push_back({{Port{line.source}, Port{line.target}}, net, line.upward});
        parts.labels.emplace_back();
    }
    return parts;
}

Parts randomParts(const MixedGraph& graph, planarize::Random& random, bool labelled) {
    Parts parts = partsOf(graph, {});
    for (NodeBox& box : parts.drawing.boxes) {
        box.size = {10 + random.below(200), 10 + random.below(90)};
        box.pointed = random.below(6) == 0;
    }
    for (std::optional<NodeBox>& label : parts.labels)
        if (labelled && random.below(3) == 0)
            label = NodeBox{{10 + random.below(120), 24}, 6, GridPoint{0, 24}};
    return parts;
}

Drawing drawn(const MixedGraph& graph, GridPoint size) {
    const planarize::Planarization plan = test::planarized(graph);
    Drawing drawing = draft(plan, orthogonal::findShape(plan, {}), partsOf(graph, size), 0, [] {});
    finish(drawing, [] {});
    REQUIRE_THAT(findViolation(drawing), Catch::Equals(""));
    return drawing;
}

int shortestSegment(const Drawing& drawing) {
    int shortest = 1000;
    for (const Wire& wire : drawing.wires)
        for (std::size_t k = 1; k < wire.points.size(); ++k)
            shortest = std::min(shortest, std::abs(wire.points[k][0] - wire.points[k - 1][0]) +
                                              std::abs(wire.points[k][1] - wire.points[k - 1][1]));
    return shortest;
}

} // namespace

TEST_CASE("Every shape gets a valid drawing, with boxes and labels of any size") {
    for (int seed = 0; seed < 2500; ++seed) {
        const MixedGraph graph = test::randomGraph(seed, seed % 20 == 0 ? 40 : 12);
        planarize::Random random(seed);
        const Parts parts = randomParts(graph, random, seed % 2 == 0);
        const planarize::Planarization plan = test::planarized(graph, seed / 3);
        const orthogonal::Shape shape = orthogonal::findShape(plan, {}, {.seed = seed});
        INFO("seed " << seed);
        const Drawing first = firstDrawing(plan, shape, parts, seed);
        REQUIRE_THAT(findViolation(first), Catch::Equals(""));
        REQUIRE(countCrossings(first) == plan.crossings());

        Drawing drawing = draft(plan, shape, parts, seed, [] {});
        REQUIRE(countCrossings(drawing) == plan.crossings());
        finish(drawing, [] {});
        REQUIRE_THAT(findViolation(drawing), Catch::Equals(""));
        REQUIRE(shortestSegment(drawing) >= 10);
        REQUIRE(measure(drawing).length < measure(first).length);
    }
}

TEST_CASE("Rerouting keeps a drawing valid and a planar one planar, and straightening saves bends") {
    int bendsBefore = 0;
    int bendsAfter = 0;
    int shakes = 0;
    constexpr int seeds = 600;
    for (int seed = 0; seed < seeds; ++seed) {
        INFO("seed " << seed);
        const MixedGraph graph = test::randomGraph(seed, seed % 20 == 0 ? 40 : 12);
        planarize::Random random(seed);
        const planarize::Planarization plan = test::planarized(graph, seed);
        Drawing drawing =
            draft(plan, orthogonal::findShape(plan, {}), randomParts(graph, random, seed % 2 == 0), seed, [] {});
        bendsBefore += measure(drawing).bends;
        drawing = straightened(drawing, planarPrices(drawing), [] {}).value_or(drawing);
        bendsAfter += measure(drawing).bends;
        REQUIRE_THAT(findViolation(drawing), Catch::Equals(""));
        std::int64_t work = 0;
        for (int round = 0; round < 3; ++round) {
            if (const std::optional<Drawing> other = shaken(drawing, planarPrices(drawing), random, work, [] {})) {
                drawing = *other;
                ++shakes;
            }
            REQUIRE_THAT(findViolation(drawing), Catch::Equals(""));
        }
        finish(drawing, [] {});
        REQUIRE_THAT(findViolation(drawing), Catch::Equals(""));
        REQUIRE(shortestSegment(drawing) >= 10);
        REQUIRE((plan.crossings() > 0 || countCrossings(drawing) == 0));
    }
    CHECK(bendsAfter < bendsBefore * 0.9);
    CHECK(shakes > seeds);
}

TEST_CASE("A ring of four closes up to its gaps, with lines in the middle of the sides") {
    const Drawing drawing = drawn({4, {{0, 1}, {1, 2}, {2, 3}, {3, 0}}}, {100, 40});
    const Measures figures = measure(drawing);
    CHECK(figures.high[0] - figures.low[0] == 230);
    CHECK(figures.high[1] - figures.low[1] == 110);
    CHECK(figures.length == 120);
    for (const Wire& wire : drawing.wires) {
        const NodeBox& box = drawing.boxes[wire.ports[0].box];
        const int across = 1 - axisOf(wire.points[0], wire.points[1]);
        CHECK(2 * wire.points[0][across] == box.low[across] + box.high[across]);
    }
}

TEST_CASE("Bends that only the model needs are gone") {
    const MixedGraph twoUpward{2, {{0, 1, true}, {0, 1, true}}};
    REQUIRE(orthogonal::findShape(test::planarized(twoUpward), {}).bends() > 0);
    for (const Drawing& drawing : {drawn(twoUpward, {100, 40}), drawn({2, {{0, 1}, {1, 0}, {0, 1}}}, {100, 60})})
        CHECK(measure(straightened(drawing, planarPrices(drawing), [] {}).value_or(drawing)).bends == 0);
}

TEST_CASE("A box grows only if its ports need the room") {
    MixedGraph star{41};
    for (int leaf = 1; leaf < star.vertices; ++leaf)
        star.lines.push_back({leaf, 0});
    const Drawing drawing = drawn(star, {40, 40});
    const NodeBox& hub = drawing.boxes[0];
    CHECK(measure(drawing).growth > 0);
    CHECK(measure(drawing).growth == hub.high[0] - hub.low[0] + hub.high[1] - hub.low[1] - 80);
    star.vertices = 9;
    star.lines.resize(8);
    CHECK(measure(drawn(star, {100, 100})).growth == 0);
}

TEST_CASE("The validator rejects a box on a wire") {
    Drawing drawing = drawn({2, {{0, 1}}}, {40, 40});
    const GridPoint at = drawing.wires[0].points[0];
    drawing.boxes.push_back({{1, 1}, -20, {}, false, {at[0] - 1, at[1] - 1}, {at[0] + 1, at[1] + 1}});
    CHECK_THAT(findViolation(drawing), Catch::Equals(""));
    drawing.boxes.back().halo = 0;
    CHECK_FALSE(findViolation(drawing).empty());
}

TEST_CASE("Packed rectangles keep their gap, and fill a page") {
    for (int seed = 0; seed < 50; ++seed) {
        planarize::Random random(seed);
        std::vector<GridPoint> sizes{{500, 600}};
        while (sizes.size() < 60)
            sizes.push_back({40 + random.below(200), 40 + random.below(60)});
        const Packing packing = pack(sizes, 30, 1.6);
        Drawing drawing;
        double area = 0;
        for (std::size_t k = 0; k < sizes.size(); ++k) {
            const GridPoint low = packing.corners[k];
            drawing.boxes.push_back({sizes[k], 15, {}, false, low, {low[0] + sizes[k][0], low[1] + sizes[k][1]}});
            area += (sizes[k][0] + 30) * (sizes[k][1] + 30);
        }
        REQUIRE_THAT(findViolation(drawing), Catch::Equals(""));
        REQUIRE(measure(drawing).high == packing.size);
        CHECK(packing.size[0] * packing.size[1] < 1.4 * area);
        CHECK(static_cast<double>(packing.size[0]) / packing.size[1] == Approx(1.6).margin(0.5));
    }
}
