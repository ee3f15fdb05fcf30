#include "orthogonal/upward.h"
#include "tests/support/fewest_bends.h"
#include "tests/support/random_graphs.h"

#include <catch2/catch.hpp>

using namespace inlay;
using namespace inlay::orthogonal;
using namespace inlay::planarize;
using namespace inlay::test;

namespace {

/// Finds the fewest bends with no flow: tries all angles and vertex bends, and then all face bends, fewest first.
class ExhaustiveSearch {
public:
    explicit ExhaustiveSearch(const Planarization& plan)
        : graph_(plan.graph), faces_(graph_), lacking_(faces_.count(), 4) {
        lacking_[faces_.leftOf(plan.outer)] = -4;
        // What each face still has to turn, after the vertices so far, and the fewest vertex bends that lead there.
        std::map<std::vector<int>, int> states{{lacking_, 0}};
        for (Vertex vertex = 0; vertex < graph_.vertexSlots(); ++vertex) {
            for (const auto& [lacking, bends] : states) {
                lacking_ = lacking;
                tryCorners(graph_.first(vertex), graph_.degree(vertex), 4, bends, {});
            }
            states = std::exchange(reached_, {});
        }
        for (;; ++fewest) {
            for (const auto& [lacking, bends] : states) {
                lacking_ = lacking;
                if (bends <= fewest && closes(0, fewest - bends))
                    return;
            }
        }
    }

    int fewest = 0;

private:
    void bendLeft(Dart dart, int times) {
        lacking_[faces_.leftOf(dart)] -= times;
        lacking_[faces_.leftOf(twin(dart))] += times;
    }

    void tryCorners(Dart dart, int corners, int rest, int bends, std::vector<Dart> bent) {
        if (corners == 0) {
            if (rest == 0) {
                int& known = reached_.emplace(lacking_, bends).first->second;
                known = std::min(known, bends);
            }
            return;
        }
        for (int angle = 0; angle <= rest; ++angle) {
            lacking_[faces_.leftOf(dart)] -= 2 - angle;
            if (angle > 0)
                tryCorners(graph_.next(dart), corners - 1, rest - angle, bends, bent);
            for (const auto& [yielding, side] : {std::pair(dart, -1), std::pair(graph_.next(dart), 1)}) {
                if (angle > 0 || std::ranges::count(bent, yielding) > 0)
                    continue;
                bent.push_back(yielding);
                bendLeft(yielding, side);
                tryCorners(graph_.next(dart), corners - 1, rest, bends + 1, bent);
                bendLeft(yielding, -side);
                bent.pop_back();
            }
            lacking_[faces_.leftOf(dart)] += 2 - angle;
        }
    }

    bool closes(Dart first, int bends) {
        int needed = 0;
        for (const int lacking : lacking_)
            needed += std::max(lacking, 0);
        bool found = needed == 0;
        for (Dart dart = first; dart < graph_.dartSlots() && needed <= bends && !found; ++dart) {
            bendLeft(dart, 1);
            found = closes(dart, bends - 1);
            bendLeft(dart, -1);
        }
        return found;
    }

    const PlaneGraph& graph_;
    Faces faces_;
    std::vector<int> lacking_;
    std::map<std::vector<int>, int> reached_;
};

MixedGraph ring(int vertices) {
    MixedGraph graph{vertices};
    for (int vertex = 0; vertex < vertices; ++vertex)
        graph.lines.push_back({vertex, (vertex + 1) % vertices});
    return graph;
}

} // namespace

TEST_CASE("Every planarization gets a valid upward Kandinsky shape") {
    for (int seed = 0; seed < 4000; ++seed) {
        const Planarization plan = planarized(randomGraph(seed, seed % 20 == 0 ? 50 : 14), seed / 3);
        INFO("seed " << seed);
        REQUIRE_THAT(findViolation(plan, findShape(plan, {}, {.seed = seed % 5})), Catch::Equals(""));
    }
}

TEST_CASE("The heuristic stays between the bounds, and nearly always finds what exhaustive search does") {
    int tried = 0;
    int optimal = 0;
    int crowded = 0;
    for (int seed = 0; tried < 100; seed += 3) {
        const Planarization plan = planarized(randomGraph(seed, 9), seed);
        if (plan.crossings() > 0 || Faces(plan.graph).count() > 5)
            continue;
        KandinskyNetwork network(plan, {});
        const KandinskyNetwork::Relaxed relaxed = network.relax().value();
        // The hard cases are rare, so the last ones are looked for.
        if (tried >= 90 && relaxed.oversaturated.empty() && seed < 60'000)
            continue;
        INFO("seed " << seed);
        const int fewest = ExhaustiveSearch(plan).fewest;
        REQUIRE(relaxed.bends <= fewest);
        REQUIRE(relaxed.shape.bends() <= 2 * relaxed.bends);
        int steps = 10'000;
        REQUIRE(fewestBends(network, 100, steps) == fewest);
        const int found = network.solve().value().bends();
        REQUIRE(found >= fewest);
        REQUIRE(found <= fewest + 2);
        ++tried;
        optimal += found == fewest ? 1 : 0;
        crowded += relaxed.oversaturated.empty() ? 0 : 1;
    }
    CHECK(optimal >= 96);
    CHECK(crowded >= 5);
}

TEST_CASE("Known graphs get their fewest bends") {
    CHECK(findShape(planarized(ring(4)), {}).bends() == 0);
    CHECK(findShape(planarized(ring(3)), {}).bends() == 1);
    CHECK(findShape(planarized(ring(1)), {}).bends() == 3);
    CHECK(findShape(planarized(completeGraph(4)), {}).bends() == 4);
}

TEST_CASE("A wish is met if it is binding, or worth its bends") {
    const Planarization plan = planarized(ring(4));
    const auto angleWith = [&](int cost) {
        const Shape shape = findShape(plan, {.angles = {{0, 1, 2, cost}}});
        REQUIRE_THAT(findViolation(plan, shape), Catch::Equals(""));
        return std::pair(shape.angles[0] == 2, shape.bends());
    };
    CHECK(angleWith(binding) == std::pair(true, 1));
    CHECK(angleWith(2 * bendCost) == std::pair(true, 1));
    CHECK(angleWith(bendCost / 2) == std::pair(false, 0));

    const Shape bent = findShape(plan, {.turns = {{2, -2}}});
    CHECK_THAT(findViolation(plan, bent), Catch::Equals(""));
    CHECK(bent.turns[2] == -2);
}

TEST_CASE("Hierarchies that only undirected lines join both stand upright") {
    const MixedGraph graph{4, {{0, 1, true}, {2, 3, true}, {1, 2}}};
    const Planarization plan = planarized(graph);
    const Shape shape = findShape(plan, {});
    CHECK(shape.headings[plan.paths[0][0]] == north);
    CHECK(shape.headings[plan.paths[1][0]] == north);
    CHECK(shape.bends() == 0);
}

TEST_CASE("The validator rejects a face that does not close, and a line that descends") {
    const Planarization plan = planarized(ring(4));
    Shape shape = findShape(plan, {});
    shape.turns[0] += 4;
    CHECK_THAT(findViolation(plan, shape), Catch::Contains("does not close"));

    const Planarization pair = planarized({2, {{0, 1, true}}});
    Shape upsideDown = findShape(pair, {});
    spreadHeadings(pair.graph, upsideDown, 0, south);
    CHECK_THAT(findViolation(pair, upsideDown), Catch::Contains("descends"));
}
