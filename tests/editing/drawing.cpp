#include "tests/editing/drawing.h"

#include "formats/native.h"

#include <sstream>

namespace inlay::test {

namespace {

/// Fills a container with a jittered grid of nodes, and returns the size that they take.
Size fill(Diagram& diagram, NodeIndex container, int depth, std::mt19937& random) {
    using enum NodeKind;
    constexpr std::array leafKinds{State, State, State, Class, Class, Object, Note, Choice, Final, Scenario};
    const int columns = randomBetween(random, 2, depth == 0 ? 3 : 2);
    Size taken{0, 44};
    for (int rows = randomBetween(random, depth == 0 ? 2 : 1, 2); rows > 0; --rows) {
        Point corner{30, taken.h};
        for (int column = 0; column < columns; ++column) {
            const std::string id = "n" + std::to_string(diagram.nodeSlots());
            const NodeIndex node = diagram.add(Node{.id = id, .name = id, .kind = Object, .parent = container});
            Size size{10.0 * randomBetween(random, 6, 12), 10.0 * randomBetween(random, 4, 7)};
            if (depth < 2 && randomBetween(random, 0, 2 + depth) == 0) {
                size = fill(diagram, node, depth + 1, random);
            } else {
                diagram.node(node).kind = leafKinds[randomBetween(random, 0, leafKinds.size() - 1)];
                if (diagram.node(node).kind == Class)
                    diagram.node(node).attributes = {{'+', "size"}};
            }
            const Point jitter{0, 7.0 * randomBetween(random, 0, 3)};
            const Rect rect = Rect::at(corner + jitter, size);
            diagram.node(node).placed = rect;
            diagram.node(node).size = size;
            corner.x = rect.right() + randomBetween(random, 50, 90);
            taken = {std::max(taken.w, rect.right() + 30), std::max(taken.h, rect.bottom() + 50)};
        }
    }
    return taken;
}

std::ostream& operator<<(std::ostream& out, const Rect& rect) {
    return out << ' ' << rect.x << ',' << rect.y << ' ' << rect.w << 'x' << rect.h;
}

} // namespace

Drawing& Drawing::node(const std::string& id, const Rect& rect, const std::string& parent, NodeKind kind) {
    const NodeIndex container = diagram.findNode(parent);
    diagram.add(Node{.id = id,
                     .name = id,
                     .kind = kind,
                     .parent = container,
                     .placed = rect.moved(-diagram.storedCorner(container)),
                     .size = rect.size()});
    return *this;
}

Drawing& Drawing::line(const std::string& source, const std::string& target, const std::string& label, EdgeKind kind) {
    Edge edge{source + ">" + target, {diagram.findNode(source)}, {diagram.findNode(target)}, kind};
    while (diagram.findEdge(edge.id) != none)
        edge.id += "'";
    if (!label.empty())
        edge.labels.push_back({label});
    diagram.add(std::move(edge));
    return *this;
}

Document Drawing::open() const {
    return {diagram, metrics};
}

int randomBetween(std::mt19937& random, int least, int most) {
    return least + static_cast<int>(random() % static_cast<unsigned>(most - least + 1));
}

Drawing randomDrawing(std::mt19937& random) {
    using enum EdgeKind;
    constexpr std::array kinds{Line, Line, Transition, Association, Generalization};
    Drawing drawing;
    fill(drawing.diagram, none, 0, random);
    const int count = drawing.diagram.nodeSlots();
    for (int i = 0; i < count; ++i) {
        const int source = randomBetween(random, 0, count - 1);
        const int target = (source + randomBetween(random, 0, i % 3 == 0 ? count : 4)) % count;
        drawing.line(drawing.diagram.node(source).id, drawing.diagram.node(target).id, i % 2 == 0 ? "go" : "",
                     kinds[randomBetween(random, 0, kinds.size() - 1)]);
    }
    return drawing;
}

Document reopened(const Document& document) {
    formats::Warnings warnings;
    return {formats::readNative(formats::writeNative(document.diagram()), warnings), metrics};
}

const SceneNode& nodeOf(const Document& document, const std::string& id) {
    return document.scene().nodes.at(document.diagram().findNode(id));
}

const Rect& rectOf(const Document& document, const std::string& id) {
    return nodeOf(document, id).rect;
}

const SceneEdge& lineOf(const Document& document, const std::string& id) {
    return document.scene().edges.at(document.diagram().findEdge(id));
}

const Polyline& pointsOf(const Document& document, const std::string& id) {
    return lineOf(document, id).route.points;
}

std::string faultsOf(const Document& document) {
    std::string text;
    for (const Fault& fault : findFaults(document.diagram(), document.scene()))
        text += fault.kind + ": " + fault.what + "\n";
    return text;
}

std::string nodePlaces(const Document& document) {
    std::ostringstream out;
    out.precision(10);
    for (const NodeIndex node : document.diagram().nodes())
        if (const SceneNode& shown = document.scene().nodes[node]; shown.visible)
            out << document.diagram().node(node).id << shown.rect << '\n';
    return out.str();
}

std::string geometryOf(const Document& document) {
    std::ostringstream out;
    out.precision(10);
    for (const EdgeIndex edge : document.diagram().edges()) {
        const SceneEdge& shown = document.scene().edges[edge];
        if (!shown.visible)
            continue;
        out << document.diagram().edge(edge).id;
        for (const Point point : shown.route.points)
            out << ' ' << point.x << ',' << point.y;
        for (const Rect& label : shown.route.labels)
            out << " label" << label;
        out << '\n';
    }
    return nodePlaces(document) + out.str();
}

} // namespace inlay::test
