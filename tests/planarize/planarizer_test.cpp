#include "tests/support/random_graphs.h"

#include <catch2/catch.hpp>

using namespace inlay;
using namespace inlay::planarize;
using namespace inlay::test;

namespace {

int fewestCrossings(const MixedGraph& graph) {
    int fewest = std::numeric_limits<int>::max();
    for (int seed = 0; seed < 12; ++seed)
        fewest = std::min(fewest, planarized(graph, seed).crossings());
    return fewest;
}

} // namespace

TEST_CASE("Every start gives a valid mixed upward planarization") {
    for (int seed = 0; seed < 6000; ++seed) {
        const MixedGraph graph = randomGraph(seed, seed % 20 == 0 ? 60 : 14);
        INFO("seed " << seed);
        REQUIRE(findViolation(graph, planarized(graph, seed / 3)).empty());
    }
}

TEST_CASE("Many small hierarchies with lines between them need no more room than their crossings") {
    for (int seed = 0; seed < 12; ++seed) {
        Random random(seed);
        MixedGraph graph{400};
        for (int vertex = 1; vertex < graph.vertices; ++vertex)
            graph.lines.push_back({vertex, random.below(vertex), random.below(3) > 0});
        while (graph.lines.size() < 600)
            graph.lines.push_back({random.below(graph.vertices), random.below(graph.vertices)});
        INFO("seed " << seed);
        const Planarizer planarizer(graph);
        const Planarizer::Attempt attempt = planarizer.attempt(seed, 0);
        CHECK(attempt.embedding.graph.vertexSlots() < attempt.cost + 4 * graph.vertices);
        CHECK(findViolation(graph, planarizer.finish(attempt, seed)).empty());
    }
}

TEST_CASE("A planar graph without upward lines gets no crossing") {
    for (int seed = 0; seed < 100; ++seed) {
        // Each new vertex splits a triangle.
        Random random(seed);
        MixedGraph graph = completeGraph(3);
        for (std::vector<std::array<int, 3>> faces{{0, 1, 2}}; graph.vertices < 40;) {
            const int vertex = graph.vertices++;
            const int face = random.below(faces.size());
            const auto [a, b, c] = faces[face];
            graph.lines.insert(graph.lines.end(), {{vertex, a}, {vertex, b}, {vertex, c}});
            faces[face] = {a, b, vertex};
            faces.insert(faces.end(), {{b, c, vertex}, {a, c, vertex}});
        }
        REQUIRE(planarized(graph, seed).crossings() == 0);
    }
}

TEST_CASE("Small complete graphs reach their crossing numbers") {
    CHECK(fewestCrossings(completeGraph(5)) == 1);
    CHECK(fewestCrossings(completeGraph(6)) == 3);
    CHECK(fewestCrossings(completeGraph(7)) == 9);
    CHECK(fewestCrossings(completeGraph(8)) == 18);
}

TEST_CASE("A planar graph that is not upward planar gets a crossing") {
    // The octahedron, directed so that its only source and its only sink share no face.
    MixedGraph graph{6, {{1, 2}, {2, 3}, {3, 4}, {1, 4}}};
    for (int middle = 1; middle <= 4; ++middle)
        graph.lines.insert(graph.lines.end(), {{0, middle}, {middle, 5}});
    CHECK(fewestCrossings(graph) == 0);
    for (Line& line : graph.lines)
        line.upward = true;
    CHECK(fewestCrossings(graph) > 0);
    CHECK(fewestCrossings(graph) <= 2);
}

TEST_CASE("The lightest lines take the crossing") {
    MixedGraph graph = completeGraph(5);
    for (Line& line : graph.lines)
        line.weight = (line.source == 1 && line.target == 0) || (line.source == 3 && line.target == 2) ? 1 : 4;
    int least = 100;
    for (int seed = 0; seed < 12; ++seed)
        least = std::min(least, Planarizer(graph).attempt(seed, 100'000).cost);
    CHECK(least == 1);
}

TEST_CASE("A cycle of upward lines loses its last line") {
    MixedGraph graph{3, {{0, 1, true}, {1, 2, true}, {2, 0, true, 7}, {1, 1, true}}};
    breakCycles(graph);
    CHECK(graph.lines[0].upward);
    CHECK(graph.lines[1].upward);
    CHECK_FALSE(graph.lines[2].upward);
    CHECK(graph.lines[2].trunk == none);
    CHECK_FALSE(graph.lines[3].upward);
}

TEST_CASE("The validator rejects a twisted rotation") {
    const MixedGraph graph = completeGraph(4);
    Planarization plan = planarized(graph);
    const Dart dart = plan.graph.first(0);
    const Dart next = plan.graph.next(dart);
    plan.graph.detach(dart);
    plan.graph.attach(dart, 0, next);
    CHECK(findViolation(graph, plan) == "Euler's formula does not hold");
}
