#include "layout/automatic/components.h"
#include "layout/automatic/following.h"
#include "tests/editing/graph.h"
#include <inlay/automatic_layout.h>
#include <inlay/error.h>

#include <catch2/catch.hpp>

using namespace inlay;
using namespace inlay::test;

namespace {

Graph randomGraph(std::mt19937& random, int nodes, int lines) {
    constexpr std::array nodeKinds{NodeKind::Class, NodeKind::Class,   NodeKind::Interface, NodeKind::State,
                                   NodeKind::Note,  NodeKind::Diamond, NodeKind::Initial,   NodeKind::Fork};
    Graph graph;
    for (int k = 0; k < nodes; ++k)
        graph.node(named(k), nodeKinds[random() % nodeKinds.size()]);
    for (int k = 0; k < lines; ++k) {
        const std::string source = named(randomBetween(random, 0, nodes - 1));
        const std::string target = named(randomBetween(random, 0, nodes - 1));
        Edge& edge = graph.line(source, target, static_cast<EdgeKind>(random() % 8));
        edge.trunk = random() % 20 == 0;
        for (const LabelPlace at : {LabelPlace::Source, LabelPlace::Center, LabelPlace::Target})
            if (random() % 5 == 0)
                edge.labels.push_back({std::string(1 + random() % 12, 'x'), at});
        if (random() % 12 == 0)
            graph.line(named(nodes + k), std::string(edge.id), EdgeKind::Connector);
    }
    return graph;
}

double distanceTo(const Polyline& line, const Rect& box) {
    double least = maxCoordinate;
    for (std::size_t k = 1; k < line.size(); ++k) {
        const Rect segment = Rect::spanning(line[k - 1], line[k]);
        least = std::min(least, std::max(segment.gap(box, 0), segment.gap(box, 1)));
    }
    return least;
}

} // namespace

TEST_CASE("Layout draws any flat graph without a fault, in any style and direction") {
    for (int seed = 0; seed < 300; ++seed) {
        std::mt19937 random(seed);
        const int nodes = 1 + seed % 12;
        Graph graph = randomGraph(random, nodes, randomBetween(random, 0, 2 * nodes));
        Settings& settings = graph.diagram.sheet.settings;
        settings.direction = static_cast<Direction>(random() % 4);
        settings.hierarchy = static_cast<Hierarchy>(random() % 4);
        settings.trunks = random() % 4 > 0;
        if (seed % 5 == 0) {
            settings.nodeGap = randomBetween(random, 0, 90);
            settings.lineGap = randomBetween(random, 4, 40);
        }
        INFO("seed " << seed);
        const Document document(graph.diagram, metrics);
        REQUIRE_THAT(faultsOf(document), Catch::Equals(""));
        REQUIRE(document.openReport().warnings.empty());
    }
}

TEST_CASE("Layout draws nested diagrams without a fault, folded or not, as one undo step") {
    for (int seed = 0; seed < 80; ++seed) {
        std::mt19937 random(seed);
        Document document = randomDrawing(random).open();
        if (seed % 3 == 0)
            document.apply(edit::ShowDepth{1 + seed % 2});
        INFO("seed " << seed);
        const std::string before = geometryOf(document);
        document.apply(edit::LayOut{});
        REQUIRE_THAT(faultsOf(document), Catch::Equals(""));
        REQUIRE(document.tilesAreCurrent());
        const std::string after = geometryOf(document);
        REQUIRE(geometryOf(reopened(document)) == after);
        document.undo();
        REQUIRE(geometryOf(document) == before);
        document.redo();
        REQUIRE(geometryOf(document) == after);
        document.apply(edit::ShowDepth{9});
        REQUIRE_THAT(faultsOf(document), Catch::Equals(""));
    }
}

TEST_CASE("Layout copes with nothing, K20, and a star of 500") {
    CHECK(layOut({}, metrics).value().places.empty());
    Graph complete;
    for (int a = 0; a < 20; ++a)
        for (int b = 0; b < a; ++b)
            complete.line(named(a), named(b));
    // The best drawing known has 1,620.
    CHECK(measure(complete.open().scene()).crossings < 1800);
    Graph star;
    for (int leaf = 1; leaf <= 500; ++leaf)
        star.line(named(leaf), named(0));
    CHECK(measure(star.open().scene()).crossings == 0);
}

TEST_CASE("Scenario 13: a solid trunk, a dashed one, and the association apart") {
    Graph graph;
    for (const char* subclass : {"A", "B", "C"})
        graph.line(subclass, "Type", EdgeKind::Generalization);
    for (const char* implementer : {"D", "E"})
        graph.line(implementer, "Type", EdgeKind::Realization);
    graph.line("User", "Type");
    const Document document = graph.open();
    const auto tip = [&](const std::string& source) { return pointsOf(document, source + ">Type").back(); };
    for (const std::string subtype : {"A", "B", "C", "D", "E"}) {
        CHECK(rectOf(document, "Type").bottom() < rectOf(document, subtype).y);
        CHECK(rises(pointsOf(document, subtype + ">Type")));
        CHECK(tip(subtype) == tip(subtype < "D" ? "A" : "D"));
    }
    CHECK(distance(tip("A"), tip("D")) >= 16);
    CHECK(distance(tip("User"), tip("A")) >= 16);
    CHECK(distance(tip("User"), tip("D")) >= 16);
    CHECK(measure(document.scene()).crossings == 0);
}

TEST_CASE("Scenario 14: twelve labelled lines at a hub") {
    const bool atEnds = GENERATE(false, true);
    Graph graph;
    for (int k = 0; k < 6; ++k) {
        graph.line("Hub", named(k));
        graph.line(named(k), "Hub");
    }
    for (const EdgeIndex index : graph.diagram.edges()) {
        std::vector<Label>& labels = graph.diagram.edge(index).labels;
        labels.push_back({named(index).append(" sends")});
        if (atEnds)
            labels.insert(labels.end(), {{"1", LabelPlace::Source}, {"0..*", LabelPlace::Target}});
    }
    const Document document = graph.open();
    CHECK(measure(document.scene()).labelsCut == 0);
    for (const SceneEdge& edge : document.scene().edges) {
        REQUIRE(edge.route.labels.size() == (atEnds ? 3 : 1));
        for (const Rect& label : edge.route.labels)
            CHECK(distanceTo(edge.route.points, label) <= 12);
    }
}

TEST_CASE("Sixty leaf subclasses hang in rows") {
    Graph graph;
    for (int leaf = 0; leaf < 60; ++leaf)
        graph.line(named(leaf).append("Exception"), "Base", EdgeKind::Generalization);
    const Document document = graph.open();
    const Rect all = bounds(document.scene());
    CHECK(all.w < 3 * all.h);
    CHECK(all.h < 2 * all.w);
    for (const SceneEdge& edge : document.scene().edges)
        CHECK(rises(edge.route.points));
}

TEST_CASE("An association class sits by its line, and a note by its class") {
    Graph graph;
    graph.line("Person", "Company");
    graph.line("Company", "Address");
    graph.line("Job", "Person>Company", EdgeKind::Connector);
    graph.node("Remark", NodeKind::Note);
    graph.line("Remark", "Person", EdgeKind::Connector);
    const Document document = graph.open();
    CHECK(pointsOf(document, "Person>Company").size() == 2);
    CHECK(distanceTo(pointsOf(document, "Person>Company"), rectOf(document, "Job")) <= 60);
    CHECK(length(pointsOf(document, "Remark>Person")) <= 60);
}

TEST_CASE("The settings choose the hierarchy, its direction and its trunks") {
    Graph graph;
    graph.line("Sub", "Super", EdgeKind::Generalization);
    graph.line("Other", "Super", EdgeKind::Generalization);
    graph.line("Sub", "Part", EdgeKind::Composition);
    Document document = graph.open();
    const auto laidOutWith = [&](const char* name, const char* value) {
        document.apply({edit::Set{name, value}, edit::LayOut{}});
        REQUIRE_THAT(faultsOf(document), Catch::Equals(""));
        return std::pair(rectOf(document, "Super"), rectOf(document, "Sub"));
    };
    auto rects = laidOutWith("direction", "down");
    CHECK(rects.first.y > rects.second.bottom());
    rects = laidOutWith("direction", "left");
    CHECK(rects.first.right() < rects.second.x);
    rects = laidOutWith("direction", "right");
    CHECK(rects.first.x > rects.second.right());
    CHECK(pointsOf(document, "Sub>Super").back() == pointsOf(document, "Other>Super").back());
    laidOutWith("trunks", "false");
    CHECK(pointsOf(document, "Sub>Super").back() != pointsOf(document, "Other>Super").back());
    rects = laidOutWith("hierarchy", "aggregation");
    CHECK(rects.second.x > rectOf(document, "Part").right());
    CHECK(reopened(document).diagram().sheet.settings == document.diagram().sheet.settings);
}

TEST_CASE("Only one line of an inheritance cycle does not rise") {
    Graph graph;
    for (int k = 0; k < 4; ++k)
        graph.line(named(k), named((k + 1) % 4), EdgeKind::Generalization);
    const Document document = graph.open();
    CHECK(std::ranges::count_if(document.scene().edges, [](const SceneEdge& e) { return rises(e.route.points); }) == 3);
}

TEST_CASE("Nudging one node of a layout leaves the lines of the others alone") {
    std::mt19937 random(1);
    Graph graph;
    for (int k = 1; k < 40; ++k)
        graph.line(named(k), named(randomBetween(random, 0, k - 1)),
                   k % 2 == 0 ? EdgeKind::Generalization : EdgeKind::Association);
    Document document = graph.open();
    document.setMode(Mode::Manual);
    const Scene before = document.scene();
    for (const NodeIndex node : document.diagram().nodes()) {
        document.apply(edit::Move{{document.diagram().node(node).id}, {2, 2}});
        std::set<NodeIndex> supertypes;
        for (const EdgeIndex own : document.diagram().edgesAt({node}))
            if (isInheritance(before.edges[own].kind))
                supertypes.insert(before.edges[own].target.node);
        for (const EdgeIndex edge : document.diagram().edges()) {
            const SceneEdge& line = before.edges[edge];
            const bool isInItsTrunk = isInheritance(line.kind) && supertypes.contains(line.target.node);
            if (!isInItsTrunk && distanceTo(line.route.points, before.nodes[node].rect) > 12)
                REQUIRE(document.scene().edges[edge].route.points == line.route.points);
        }
        document.undo();
    }
}

TEST_CASE("Layout of a selection stays where it was, and locked nodes stay too") {
    Drawing drawing;
    drawing.node("a", {500, 500, 80, 40}).node("b", {900, 560, 80, 40}).node("c", {600, 900, 80, 40});
    drawing.node("far", {-400, 0, 80, 40}).node("farther", {-400, 300, 80, 40});
    drawing.line("a", "b").line("b", "c").line("far", "a").line("far", "farther");
    Document document = drawing.open();
    const Polyline untouched = pointsOf(document, "far>farther");
    document.apply(edit::LayOut{{"a", "b", "c"}});
    CHECK_THAT(faultsOf(document), Catch::Equals(""));
    CHECK(rectOf(document, "a").united(rectOf(document, "b")).united(rectOf(document, "c")).corner() ==
          Point{500, 500});
    CHECK(length(pointsOf(document, "a>b")) < 60);
    CHECK(pointsOf(document, "far>farther") == untouched);

    const Rect locked = rectOf(document, "far");
    document.apply({edit::Lock{"far"}, edit::LayOut{}});
    CHECK_THAT(faultsOf(document), Catch::Equals(""));
    CHECK(rectOf(document, "far") == locked);
    CHECK_THROWS_AS(document.apply(edit::LayOut{{"nothing"}}), Error);
}

TEST_CASE("Layout of any selection in a nested diagram leaves no fault") {
    for (int seed = 0; seed < 80; ++seed) {
        std::mt19937 random(seed);
        Document document = randomDrawing(random).open();
        edit::LayOut command;
        std::map<std::string, Rect> locked;
        for (const NodeIndex index : document.diagram().nodes()) {
            const std::string id = document.diagram().node(index).id;
            if (seed % 2 == 0 && random() % 3 == 0)
                command.nodes.push_back(id);
            if (seed % 2 == 1 && random() % 6 == 0)
                document.apply(edit::Lock{locked.emplace(id, rectOf(document, id)).first->first});
        }
        document.apply(command);
        INFO("seed " << seed);
        REQUIRE_THAT(faultsOf(document), Catch::Equals(""));
        for (const auto& [id, rect] : locked)
            REQUIRE(rectOf(document, id) == rect);
    }
}

TEST_CASE("Layout gives the same drawing on any number of threads, reports progress, and can be cancelled") {
    std::mt19937 random(5);
    const Diagram diagram = randomGraph(random, 30, 55).diagram;
    const auto drawnWith = [&](const LayoutOptions& options) {
        Diagram copy = diagram;
        storeLayout(copy, layOut(diagram, metrics, options).value());
        return geometryOf(Document(std::move(copy), metrics));
    };
    std::vector<double> shares;
    const auto note = [&](double share) { return shares.emplace_back(share) <= 1; };
    CHECK(drawnWith({.progress = note, .threads = 1}) == drawnWith({.threads = 5}));
    CHECK(std::ranges::is_sorted(shares));
    CHECK(shares.back() == Approx(1).margin(0.05));

    int calls = 0;
    CHECK_FALSE(layOut(diagram, metrics, {.progress = [&](double) { return ++calls < 2; }, .threads = 3}));
    CHECK(calls == 2);
}

TEST_CASE("A transition and its way back are both straight") {
    Graph graph;
    graph.line("on", "off", EdgeKind::Transition);
    graph.line("off", "on", EdgeKind::Transition);
    for (const EdgeIndex edge : graph.diagram.edges())
        graph.diagram.edge(edge).labels = {{"toggle"}};
    const Figures figures = measure(graph.open().scene());
    CHECK(figures.bends + figures.labelsCut + figures.labelsFar == 0);
}

TEST_CASE("A long chain folds into rows, without a bend") {
    Graph graph;
    for (int k = 0; k < 60; ++k)
        graph.line(named(k), named(k + 1), EdgeKind::Transition);
    const Document document = graph.open();
    const Rect all = bounds(document.scene());
    CHECK(std::max(all.w, all.h) < 3.5 * std::min(all.w, all.h));
    CHECK(measure(document.scene()).bends == 0);
}

TEST_CASE("A statechart reads from its initial states, and lines run straight into containers") {
    Graph graph;
    const auto add = [&](const char* id, NodeKind kind, const char* parent) {
        graph.diagram.add(Node{id, kind == NodeKind::State ? id : "", kind, graph.diagram.findNode(parent)});
    };
    add("start", NodeKind::Initial, "");
    add("Off", NodeKind::State, "");
    add("On", NodeKind::State, "");
    add("begin", NodeKind::Initial, "On");
    for (const char* state : {"Idle", "Busy", "Done"})
        add(state, NodeKind::State, "On");
    graph.line("start", "Off", EdgeKind::Transition);
    graph.line("begin", "Idle", EdgeKind::Transition);
    for (const auto& [source, target] : {std::pair("Off", "Done"), {"Idle", "Busy"}, {"Busy", "Done"}, {"On", "Busy"}})
        graph.line(source, target, EdgeKind::Transition).labels.push_back({"on some event"});
    const Document document = graph.open();
    for (const auto& [start, state] : {std::pair("start", "Off"), {"begin", "Idle"}}) {
        const Polyline line = pointsOf(document, std::string(start) + ">" + state);
        REQUIRE(line.size() == 2);
        CHECK(line[0].x + line[0].y < line[1].x + line[1].y);
    }
    CHECK(pointsOf(document, "Off>Done").size() == 2);
    const Figures figures = measure(document.scene());
    CHECK(figures.crossings + figures.labelsCut + figures.labelsFar == 0);
}

TEST_CASE("Lines run straight through a fork and a join, which lie across the flow") {
    const auto [direction, flow, axis] =
        GENERATE(table<Direction, FlowDirection, int>({{Direction::Up, FlowDirection::Down, 1},
                                                       {Direction::Up, FlowDirection::Right, 0},
                                                       {Direction::Left, FlowDirection::Auto, 0}}));
    Graph graph;
    graph.diagram.sheet.settings.flow = flow;
    graph.diagram.sheet.settings.direction = direction;
    graph.diagram.add(Node{"fork", "", NodeKind::Fork});
    graph.diagram.add(Node{"join", "", NodeKind::Join});
    for (const char* state : {"A", "B", "C", "D"})
        graph.diagram.add(Node{state, state, NodeKind::State});
    for (const auto& [source, target] : {std::pair("A", "fork"),
                                         {"fork", "B"},
                                         {"fork", "C"},
                                         {"B", "join"},
                                         {"C", "join"},
                                         {"join", "D"},
                                         {"D", "A"}})
        graph.line(source, target, EdgeKind::Transition);
    const Document document = graph.open();
    const Rect fork = rectOf(document, "fork");
    const Rect join = rectOf(document, "join");
    CHECK(fork.size()[axis] < fork.size()[1 - axis]);
    CHECK(pointsOf(document, "A>fork").back()[axis] == fork.low(axis));
    for (const std::string state : {"B", "C"}) {
        CHECK(pointsOf(document, "fork>" + state).front()[axis] == fork.high(axis));
        CHECK(pointsOf(document, state + ">join").back()[axis] == join.low(axis));
    }
    CHECK(pointsOf(document, "join>D").front()[axis] == join.high(axis));
}

TEST_CASE("Scenario 2: with the old drawing as its sketch, a tree takes a new leaf and keeps its order") {
    Graph graph;
    for (int k = 1; k < 15; ++k)
        graph.line(named(k), named((k - 1) / 2), EdgeKind::Generalization);
    const Document before = graph.open();
    graph.line("New", named(4), EdgeKind::Generalization);
    REQUIRE(layOutLike(graph.diagram, before.diagram(), metrics));
    const Document after = graph.open();
    for (int k = 0; k < 15; ++k)
        for (int other = 0; other < k; ++other)
            for (const int axis : {0, 1})
                if (rectOf(before, named(k)).gap(rectOf(before, named(other)), axis) > 0)
                    CHECK((rectOf(before, named(k)).low(axis) < rectOf(before, named(other)).low(axis)) ==
                          (rectOf(after, named(k)).low(axis) < rectOf(after, named(other)).low(axis)));
    CHECK(rectOf(after, "New").y == rectOf(after, named(9)).y);
    CHECK(pointsOf(after, "New>N4").back() == pointsOf(after, "N9>N4").back());
    CHECK(measure(after.scene()).crossings == 0);
}

TEST_CASE("A sketch is matched by name where ids differ, and gives its folds, locks and pins") {
    Drawing old;
    old.node("Outer", {0, 0, 300, 200}).node("In", {40, 60, 80, 40}, "Outer");
    old.node("A", {400, 0, 80, 40}).node("B", {700, 200, 80, 40}).line("A", "B").line("In", "A");
    Document sketch = old.open();
    sketch.apply({edit::Split{"A>B", 0, 0.5, {0, -40}}, edit::Lock{"B"}});
    sketch.apply(edit::Fold{"Outer"});

    Diagram diagram;
    const NodeIndex b = diagram.add(Node{"1", "B", NodeKind::State});
    const NodeIndex a = diagram.add(Node{"2", "A", NodeKind::State});
    const NodeIndex outer = diagram.add(Node{"3", "Outer", NodeKind::State});
    diagram.add(Edge{"y", {diagram.add(Node{"4", "In", NodeKind::State, outer})}, {a}, EdgeKind::Transition});
    const EdgeIndex pinned = diagram.add(Edge{"x", {a}, {b}, EdgeKind::Transition});
    REQUIRE(layOutLike(diagram, sketch.diagram(), metrics));
    const Document document(diagram, metrics);
    CHECK(nodeOf(document, "3").folded);
    CHECK(diagram.node(b).locked);
    CHECK(rectOf(document, "2") == rectOf(sketch, "A"));
    CHECK(pointsOf(document, "x") == pointsOf(sketch, "A>B"));
    CHECK_FALSE(diagram.edge(pinned).pins.empty());

    Graph stranger;
    stranger.line("X", "Y");
    CHECK_FALSE(layOutLike(stranger.diagram, sketch.diagram(), metrics));
}

TEST_CASE("Any sketch gives a drawing without a fault, even one of another diagram or with all at one point") {
    int followed = 0;
    for (int seed = 0; seed < 100; ++seed) {
        std::mt19937 random(seed);
        Diagram sketch = randomDrawing(random).open().diagram();
        Diagram diagram = seed % 3 == 0 ? sketch : randomDrawing(random).diagram;
        if (seed % 3 == 0)
            for (const NodeIndex node : sketch.children(none))
                sketch.node(node).placed = Rect::at({}, sketch.node(node).placed.value().size());
        INFO("seed " << seed);
        followed += layOutLike(diagram, sketch, metrics) ? 1 : 0;
        const Document document(diagram, metrics);
        REQUIRE_THAT(faultsOf(document), Catch::Equals(""));
        REQUIRE(document.openReport().warnings.empty());
    }
    CHECK(followed > 60);
}

TEST_CASE("Past its limit layout refuses") {
    Graph graph;
    for (int k = 0; k < static_cast<int>(automatic::layoutSizeLimit.most) / 2; ++k)
        graph.line(named(k), named(k + 1));
    CHECK_THROWS_WITH(layOut(graph.diagram, metrics), Catch::Contains("past the limit on layout size"));
}
