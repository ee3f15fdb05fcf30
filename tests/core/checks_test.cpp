#include <inlay/checks.h>

#include <catch2/catch.hpp>

using namespace inlay;

namespace {

/// A container with two children, a node outside it, and room between them all.
struct Drawing {
    Diagram diagram;
    Scene scene;
    NodeIndex group = node("group", {0, 0, 300, 200});
    NodeIndex left = node("left", {20, 80, 60, 40}, group);
    NodeIndex right = node("right", {200, 80, 60, 40}, group);
    NodeIndex far = node("far", {400, 80, 60, 40});

    NodeIndex node(const std::string& id, const Rect& rect, NodeIndex parent = none, NodeKind kind = NodeKind::Box) {
        scene.nodes.push_back({.visible = true, .kind = kind, .parent = parent, .rect = rect});
        return diagram.add(Node{.id = id, .kind = kind, .parent = parent});
    }
    SceneEdge& line(NodeIndex source, NodeIndex target, const Polyline& points, const std::vector<Rect>& labels = {}) {
        diagram.add(Edge{.id = "e" + std::to_string(scene.edges.size()), .source = {source}, .target = {target}});
        const Route route{.points = points, .labels = labels};
        return scene.edges.emplace_back(
            SceneEdge{.visible = true, .source = {source}, .target = {target}, .route = route});
    }
    SceneEdge& straight(double y, const std::vector<Rect>& labels = {}) {
        return line(left, right, {{80, y}, {200, y}}, labels);
    }
    std::string faults() const {
        std::string all;
        for (const Fault& fault : findFaults(diagram, scene))
            all += (all.empty() ? "" : "; ") + fault.kind + ": " + fault.what;
        return all;
    }
};

} // namespace

TEST_CASE_METHOD(Drawing, "A clean drawing has no faults") {
    straight(100, {{120, 80, 30, 16}});
    line(right, far, {{260, 100}, {400, 100}});
    line(group, left, {{0, 100}, {20, 100}});
    node("door", {140, -8, 16, 16}, group, NodeKind::Entry);
    node("hidden", {20, 80, 60, 40}, group);
    scene.nodes.back().visible = false;
    CHECK(faults().empty());
}

TEST_CASE_METHOD(Drawing, "Misplaced nodes are faults") {
    node("stray", {250, 100, 60, 40}, group);
    CHECK(faults() == "overlap: node 'right' overlaps node 'stray'; outside: node 'stray' sticks out of node 'group'");
}

TEST_CASE_METHOD(Drawing, "Bad lines are faults") {
    SECTION("unrouted") {
        line(left, right, {});
        CHECK(faults() == "unrouted: line 'e0' has no route");
    }
    SECTION("loose") {
        line(left, right, {{80, 100}, {190, 100}});
        CHECK(faults() == "loose: line 'e0' does not end on the border of node 'right'");
    }
    SECTION("through a node") {
        line(left, far, {{80, 100}, {400, 100}});
        CHECK(faults() == "through: line 'e0' passes through node 'right'");
    }
    SECTION("through a title") {
        scene.nodes[group].title = Rect{120, 90, 40, 20};
        straight(100);
        CHECK(faults() == "through: line 'e0' passes through the title of node 'group'");
    }
    SECTION("stray") {
        line(left, right, {{50, 120}, {50, 250}, {230, 250}, {230, 120}});
        CHECK(faults() == "stray: line 'e0' crosses the border of node 'group' more often than it must");
    }
    SECTION("on a border") {
        line(left, right, {{50, 120}, {50, 200}, {230, 200}, {230, 120}});
        CHECK(faults() == "shared: line 'e0' runs on the border of node 'group'");
    }
    SECTION("on another line, unless in one trunk") {
        straight(100).kind = EdgeKind::Generalization;
        SceneEdge& second = straight(100);
        CHECK(faults() == "shared: line 'e1' runs on top of line 'e0'; shared: line 'e0' runs on top of line 'e1'");
        second.kind = EdgeKind::Generalization;
        CHECK(faults().empty());
    }
    SECTION("slanted, unless in another style") {
        SceneEdge& slanted = line(left, right, {{80, 90}, {200, 110}});
        CHECK(faults() == "slanted: line 'e0' has a slanted segment");
        slanted.style = LineStyle::Polygonal;
        CHECK(faults().empty());
    }
}

TEST_CASE_METHOD(Drawing, "Labels that cover something are faults") {
    straight(100, {{70, 80, 30, 16}, {120, 80, 30, 16}, {130, 70, 30, 16}, {120, 190, 30, 16}});
    CHECK(faults() == "label_hit: a label of line 'e0' covers node 'left'; "
                      "label_hit: a label of line 'e0' covers a label of line 'e0'; "
                      "label_hit: a label of line 'e0' covers node 'group'");
}

TEST_CASE_METHOD(Drawing, "Figures count crossings, bends and blemishes") {
    straight(100, {{120, 20, 30, 16}});
    straight(103, {{160, 85, 30, 17}});
    line(left, right, {{80, 90}, {140, 90}, {140, 115}, {195, 115}, {195, 110}, {200, 110}});
    const Figures figures = measure(scene);
    CHECK(figures.crossings == 2);
    CHECK(figures.bends == 4);
    CHECK(figures.tight == 2);
    CHECK(figures.kinked == 1);
    CHECK(figures.labelsCut == 1);
    CHECK(figures.labelsFar == 1);
    CHECK(figures.length == 390);
    CHECK(figures.area == 460 * 200);
}
