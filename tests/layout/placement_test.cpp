#include "layout/automatic/placement.h"
#include "notation/sizing.h"
#include "tests/support/fixed_metrics.h"
#include <inlay/limits.h>

#include <catch2/catch.hpp>

#include <random>

using namespace inlay;

namespace {

const test::FixedMetrics metrics;

struct Sketch {
    Diagram diagram;

    NodeIndex node(NodeKind kind = NodeKind::State, NodeIndex parent = none, std::optional<Rect> placed = {}) {
        const std::string id = std::to_string(diagram.nodeSlots());
        const auto size = placed && placed->w > 0 ? std::optional(placed->size()) : std::nullopt;
        return diagram.add(Node{.id = id, .name = id, .kind = kind, .parent = parent, .placed = placed, .size = size});
    }
    Edge& line(NodeIndex source, NodeIndex target, EdgeKind kind = EdgeKind::Transition) {
        return diagram.edge(diagram.add(Edge{std::to_string(diagram.edgeSlots()), {source}, {target}, kind}));
    }
    bool place() { return placeUnplaced(diagram, metrics); }
    Rect box(NodeIndex index) const {
        return Rect::at(diagram.storedCorner(index), diagram.node(index).placed->size());
    }

    /// The first node that is unplaced, outside its container or on a sibling.
    std::string fault() const {
        for (const NodeIndex index : diagram.nodes()) {
            const Node& checked = diagram.node(index);
            if (!checked.placed || checked.placed->w <= 0)
                return checked.id + " has no place";
            if (checked.parent != none && !sitsOnBorder(checked.kind) &&
                !Rect::at({}, diagram.node(checked.parent).size.value()).contains(*checked.placed))
                return checked.id + " is outside";
            for (const NodeIndex other : diagram.children(checked.parent))
                if (other < index && diagram.node(other).placed->overlaps(*checked.placed))
                    return checked.id + " overlaps";
        }
        return {};
    }

    void addRandom(int count, std::mt19937& random) {
        const auto any = [&] { return static_cast<int>(random() % diagram.nodeSlots()); };
        for (int i = 0; i < count; ++i) {
            const NodeIndex parent = diagram.nodeSlots() == 0 || random() % 3 == 0 ? none : any() / 4;
            const NodeIndex added = node(random() % 8 == 0 ? NodeKind::Parallel : NodeKind::State, parent);
            diagram.node(added).name.append(random() % 20, 'x');
            const NodeIndex source = any();
            line(source, added).labels = {{std::string(random() % 30, 'e')}};
            if (random() % 2 == 0)
                line(added, any());
        }
    }
};

} // namespace

TEST_CASE("Any diagram is placed without a fault, the same each time, and then left alone") {
    for (unsigned seed = 0; seed < 40; ++seed) {
        CAPTURE(seed);
        std::mt19937 random(seed);
        Sketch sketch;
        sketch.addRandom(1 + static_cast<int>(seed), random);
        Sketch twin = sketch;
        CHECK(sketch.place());
        CHECK(sketch.fault().empty());
        twin.place();
        CHECK_FALSE(twin.place());
        for (const NodeIndex index : sketch.diagram.nodes())
            CHECK(sketch.diagram.node(index) == twin.diagram.node(index));

        sketch.addRandom(1 + static_cast<int>(seed % 7), random);
        sketch.place();
        CHECK(sketch.fault().empty());
    }
}

TEST_CASE_METHOD(Sketch, "One node with a place does not keep the others from being laid out") {
    const NodeIndex note = node(NodeKind::Note, none, Rect{500, 500, 100, 40});
    const NodeIndex parent = GENERATE(false, true) ? node(NodeKind::Package) : none;
    std::vector classes{node(NodeKind::Class, parent)};
    for (int i = 1; i < 20; ++i) {
        classes.push_back(node(NodeKind::Class, parent));
        line(classes[i], classes[(i - 1) / 3], EdgeKind::Generalization);
    }
    place();
    CHECK(fault().empty());
    CHECK(box(note) == Rect{500, 500, 100, 40});
    for (const EdgeIndex index : diagram.edges()) {
        const Edge& edge = diagram.edge(index);
        CHECK(box(edge.target.node).bottom() < box(edge.source.node).y);
        CHECK(edge.route.points.size() >= 2);
    }
}

TEST_CASE_METHOD(Sketch, "Entry and exit points straddle the border") {
    const NodeIndex group = node();
    node(NodeKind::State, group, Rect{20, 40, 80, 40});
    for (int i = 0; i < 10; ++i)
        node(i < 8 ? NodeKind::Entry : NodeKind::Exit, group);
    place();
    CHECK(fault().empty());
    for (int i = 0; i < 10; ++i) {
        CHECK(box(2 + i).centre().x == (i < 8 ? box(group).x : box(group).right()));
        CHECK(box(2 + i).bottom() <= box(group).bottom());
    }
}

TEST_CASE_METHOD(Sketch, "A newcomer lines up with its neighbour, and nothing else moves") {
    const NodeIndex group = node(NodeKind::State, none, Rect{100, 100, 500, 300});
    const NodeIndex old = node(NodeKind::State, group, Rect{80, 120, 100, 50});
    const NodeIndex start = node(NodeKind::Initial, group);
    const NodeIndex added = node(NodeKind::State, group);
    line(start, old);
    line(old, added);
    CHECK(place());
    CHECK(fault().empty());
    CHECK(box(group) == Rect{100, 100, 500, 300});
    CHECK(box(old) == Rect{180, 220, 100, 50});
    CHECK(box(start).centre() == Point{140, 245});
    CHECK((box(added).centre().x == 230 || box(added).centre().y == 245));
    CHECK(std::max(box(added).gap(box(old), 0), box(added).gap(box(old), 1)) == 50);
}

TEST_CASE_METHOD(Sketch, "A newcomer keeps off the lines between its neighbours") {
    // The only room in the container is between the two states.
    const NodeIndex group = node(NodeKind::State, none, Rect{0, 0, 140, 220});
    const NodeIndex off = node(NodeKind::State, group, Rect{10, 30, 120, 40});
    const NodeIndex on = node(NodeKind::State, group, Rect{10, 170, 120, 40});
    const NodeIndex start = node(NodeKind::Initial, group);
    line(start, off);
    line(off, on);
    line(on, off);
    place();
    CHECK(box(group) == Rect{0, 0, 140, 220});
    CHECK_FALSE(box(start).overlaps(Rect{55, 70, 30, 100}));
    CHECK(box(off).gap(box(start), 0) <= -box(start).w);
}

TEST_CASE_METHOD(Sketch, "A newcomer faces the inner node that its line ends on") {
    const NodeIndex group = node(NodeKind::State, none, Rect{0, 0, 400, 400});
    const NodeIndex inner = node(NodeKind::State, group, Rect{20, 300, 80, 40});
    const NodeIndex start = node(NodeKind::Initial);
    line(start, inner);
    place();
    CHECK(box(start).centre() == Point{-40, 320});
}

TEST_CASE_METHOD(Sketch, "A container wraps or grows around its children, which keep their places and routes") {
    const bool given = GENERATE(false, true);
    const NodeIndex group = node(NodeKind::State, none, given ? std::optional(Rect{0, 0, 200, 200}) : std::nullopt);
    const NodeIndex a = node(NodeKind::State, group, Rect{-50, 60, 80, 40});
    const NodeIndex b = node(NodeKind::State, group, Rect{150, 60, 0, 0});
    line(a, b).route.points = {{30, 80}, {150, 80}};
    CHECK(place() == !given);
    CHECK(fault().empty());
    CHECK(box(a) == Rect{-50, 60, 80, 40});
    CHECK(box(b) == Rect::at({150, 60}, naturalSize(diagram.node(b), true, metrics)));
    CHECK(moved(diagram.edge(0).route.points, box(group).corner()) == Polyline{{30, 80}, {150, 80}});
    CHECK(diagram.node(group).size == box(group).size());
}

TEST_CASE_METHOD(Sketch, "A container that would grow into a sibling leaves the pushing to adaptation") {
    const NodeIndex group = node(NodeKind::State, none, Rect{0, 0, 100, 100});
    node(NodeKind::State, group, Rect{50, 40, 100, 40});
    node(NodeKind::State, none, Rect{130, 0, 100, 100});
    place();
    CHECK(fault().empty());
    CHECK(box(group) == Rect{0, 0, 100, 100});
}

TEST_CASE_METHOD(Sketch, "Huge and deep diagrams are placed") {
    const bool deep = GENERATE(false, true);
    const int count = deep ? static_cast<int>(limits::nesting.most) : 10'000;
    node();
    for (int i = 1; i < count; ++i)
        line(deep ? i - 1 : i / 50, node(NodeKind::State, deep ? i - 1 : none));
    place();
    diagram.validate();
    for (const NodeIndex index : {0, count / 2, count - 1})
        CHECK(diagram.node(index).placed.value().w >= 80);
}
