// Automatic layout of lines that cross containers' borders, and of regions.

#include "tests/editing/graph.h"
#include <inlay/automatic_layout.h>

using namespace inlay;
using namespace inlay::test;

namespace {

/// Each class is in one of the packages, of which every third lies in another. Lines lead to earlier classes.
Graph randomPackages(std::mt19937& random, int packages, int classes) {
    Graph graph;
    const auto package = [](int number) { return named(number).append("p"); };
    for (int k = 0; k < packages; ++k)
        graph.node(package(k), NodeKind::Package, k % 3 == 2 ? package(k - 1) : "");
    for (int k = 0; k < classes; ++k) {
        graph.node(named(k), NodeKind::Class, package(k * packages / classes));
        for (const EdgeKind kind : {EdgeKind::Generalization, EdgeKind::Association})
            if (k > 0 && random() % 3 > 0)
                graph.line(named(k), named(randomBetween(random, 0, k - 1)), kind);
    }
    return graph;
}

Graph errorHub(int states) {
    Graph graph;
    graph.node("Running", NodeKind::State);
    graph.node("Error", NodeKind::State);
    for (int k = 0; k < states; ++k) {
        graph.node(named(k), NodeKind::State, "Running");
        graph.line(named(k), "Error", EdgeKind::Transition).labels = {{"fail"}};
    }
    return graph;
}

} // namespace

TEST_CASE("Inheritance rises across the borders of packages") {
    int lines = 0;
    int falling = 0;
    for (int seed = 0; seed < 10; ++seed) {
        std::mt19937 random(seed);
        const Document document = randomPackages(random, 2 + seed % 4, 8 + seed).open();
        for (const SceneEdge& edge : document.scene().edges) {
            lines += isInheritance(edge.kind) ? 1 : 0;
            falling += isInheritance(edge.kind) && !rises(edge.route.points) ? 1 : 0;
        }
    }
    CHECK(lines > 50);
    CHECK(falling == 0);
}

TEST_CASE("A trunk holds across borders, unless trunks are off") {
    const bool trunks = GENERATE(true, false);
    Graph graph;
    graph.diagram.sheet.settings.trunks = trunks;
    for (const std::string name : {"Base", "A", "B"}) {
        graph.node(name + " package", NodeKind::Package);
        graph.node(name, NodeKind::Class, name + " package");
    }
    graph.line("A", "Base", EdgeKind::Generalization);
    graph.line("B", "Base", EdgeKind::Generalization);
    const Document document = graph.open();
    CHECK(rises(pointsOf(document, "A>Base")));
    CHECK(rises(pointsOf(document, "B>Base")));
    CHECK((pointsOf(document, "A>Base").back() == pointsOf(document, "B>Base").back()) == trunks);
}

TEST_CASE("Lines through entry and exit points, and to a container's own child, are straight") {
    Graph graph;
    graph.node("Work", NodeKind::State);
    graph.node("begin here", NodeKind::Entry, "Work");
    graph.node("give up", NodeKind::Exit, "Work");
    graph.chain({"A", "B"}, "Work");
    graph.chain({"Before", "begin here", "A"});
    graph.chain({"B", "give up", "After"});
    graph.line("Work", "B", EdgeKind::Transition);
    const Figures figures = measure(graph.open().scene());
    CHECK(figures.bends + figures.crossings == 0);
}

TEST_CASE("Regions tile their state") {
    const auto [flow, axis] =
        GENERATE(table<FlowDirection, int>({{FlowDirection::Down, 0}, {FlowDirection::Right, 1}}));
    Graph graph;
    graph.diagram.sheet.settings.flow = flow;
    graph.node("Both", NodeKind::Parallel);
    for (const char* region : {"long", "short", "empty"})
        graph.node(region, NodeKind::Region, "Both");
    graph.chain({"A", "B", "C"}, "long");
    graph.chain({"D"}, "short");
    if (GENERATE(false, true))
        graph.chain({"Outside", "D"});
    const Document document = graph.open();
    for (const auto& [first, second] : {std::pair("long", "short"), {"short", "empty"}}) {
        CHECK(rectOf(document, first).high(axis) == rectOf(document, second).low(axis));
        CHECK(rectOf(document, first).low(1 - axis) == rectOf(document, second).low(1 - axis));
        CHECK(rectOf(document, first).high(1 - axis) == rectOf(document, second).high(1 - axis));
    }
}

TEST_CASE("Under a free flow, regions lie side by side if they are tall, and on each other if they are wide") {
    const auto [inside, axis] =
        GENERATE(table<FlowDirection, int>({{FlowDirection::Down, 0}, {FlowDirection::Right, 1}}));
    Graph graph;
    graph.node("All", NodeKind::Parallel);
    for (const std::string region : {"a", "b", "c"}) {
        graph.node(region, NodeKind::Region, "All").flow = inside;
        graph.chain({region + "1", region + "2", region + "3", region + "4"}, region);
    }
    const Document document = graph.open();
    CHECK(rectOf(document, "a").high(axis) == rectOf(document, "b").low(axis));
}

TEST_CASE("Packages that are joined keep room for the marks between them when they are folded") {
    Graph graph;
    for (const std::string package : {"p", "q"}) {
        graph.node(package, NodeKind::Package);
        graph.node(package + "1", NodeKind::Class, package);
    }
    graph.line("p1", "q1", EdgeKind::Generalization);
    Document document = graph.open();
    document.apply(edit::ShowDepth{1});
    CHECK(rectOf(document, "p").gap(rectOf(document, "q"), 1) >= 60);
}

TEST_CASE("Many states that lead to one outside their container do not cross") {
    const Figures figures = measure(errorHub(40).open().scene());
    CHECK(figures.crossings + figures.labelsCut + figures.labelsFar == 0);
}

TEST_CASE("A nested layout is the same on any number of threads, and stops when it is told to") {
    std::mt19937 random(1);
    const Diagram diagram = randomPackages(random, 3, 14).diagram;
    int calls = 0;
    const auto drawnWith = [&](int threads) {
        Diagram copy = diagram;
        storeLayout(
            copy,
            layOut(diagram, metrics, {.progress = [&](double) { return ++calls > 0; }, .threads = threads}).value());
        return geometryOf(Document(std::move(copy), metrics));
    };
    const std::string alone = drawnWith(1);
    const int all = calls;
    CHECK(alone == drawnWith(4));
    for (const int last : {all / 2, all}) {
        calls = 0;
        CHECK_FALSE(layOut(diagram, metrics, {.progress = [&](double) { return ++calls < last; }, .threads = 1}));
        CHECK(calls == last);
    }
}
