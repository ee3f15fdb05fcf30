#include "orthogonal/shape.h"

namespace inlay::orthogonal {

using namespace planarize;

namespace {

void choosePivot(const std::vector<Dart>& side, Shape& shape) {
    const auto costWith = [&](Dart dart, int bend) {
        return std::abs(bend) + std::abs(shape.turn(dart) - bend + shape.vertexBends[twin(dart)]);
    };
    const int count = static_cast<int>(side.size());
    int best = 0;
    std::pair<int, int> least{0, 0};
    // Relative to all darts bending left; among equals, the middle one.
    for (int pivot = 0, before = 0; pivot < count; ++pivot) {
        const int asLeft = costWith(side[pivot], 1);
        const std::pair cost(before + costWith(side[pivot], 0) - asLeft, std::abs(2 * pivot + 1 - count));
        if (pivot == 0 || cost < least) {
            least = cost;
            best = pivot;
        }
        before += costWith(side[pivot], -1) - asLeft;
    }
    for (int k = 0; k < count; ++k)
        shape.vertexBends[side[k]] = k < best ? -1 : (k > best ? 1 : 0);
}

std::string checkVertex(const Planarization& plan, const Shape& shape, Vertex vertex) {
    const PlaneGraph& graph = plan.graph;
    int sum = 0;
    for (const Dart dart : graph.around(vertex)) {
        const Dart next = graph.next(dart);
        const int angle = shape.angles[dart];
        sum += angle;
        if (angle < (plan.kinds[vertex] == VertexKind::Node ? 0 : 1))
            return "an angle is too small";
        if (angle == 0 && shape.vertexBends[dart] != -1 && shape.vertexBends[next] != 1)
            return "two darts leave one side, and neither bends away";
        if (angle != 0 && (shape.vertexBends[dart] == -1 || shape.vertexBends[next] == 1))
            return "a vertex bend has no neighbour to turn away from";
        if (((shape.headings[dart] + angle) & 3) != shape.headings[next] ||
            ((shape.headings[dart] + shape.turn(dart) + 2) & 3) != shape.headings[twin(dart)])
            return "the headings contradict the angles";
        if (!plan.upward[edgeOf(dart)] || !isForward(dart))
            continue;
        const int start = shape.headings[dart];
        const int afterBend = start + shape.vertexBends[dart];
        const auto [least, most] =
            std::minmax({start, afterBend, afterBend + shape.faceBends(dart), start + shape.turn(dart)});
        if (least < east || most > west)
            return "an upward edge descends";
    }
    return sum == 4 ? "" : "the angles are no full turn";
}

} // namespace

int Shape::bends() const {
    int sum = 0;
    for (Dart dart = 0; dart < std::ssize(angles); dart += 2)
        sum += std::abs(vertexBends[dart]) + std::abs(faceBends(dart)) + std::abs(vertexBends[twin(dart)]);
    return sum;
}

void spreadHeadings(const PlaneGraph& graph, Shape& shape, Dart dart, int heading) {
    shape.headings.assign(graph.dartSlots(), none);
    std::vector<Dart> open;
    const auto reach = [&](Dart reached, int value) {
        if (shape.headings[reached] != none)
            return;
        shape.headings[reached] = value & 3;
        open.push_back(reached);
    };
    for (reach(dart, heading); !open.empty();) {
        const Dart from = open.back();
        open.pop_back();
        reach(graph.next(from), shape.headings[from] + shape.angles[from]);
        reach(twin(from), shape.headings[from] + shape.turn(from) + 2);
    }
}

void chooseVertexBends(const PlaneGraph& graph, Shape& shape) {
    std::vector<Dart> side;
    // An edge's two ends affect each other, so every side chooses twice.
    for (int round = 0; round < 2; ++round) {
        for (Dart first = 0; first < graph.dartSlots(); ++first) {
            if (shape.angles[graph.previous(first)] == 0)
                continue;
            for (side = {first}; shape.angles[side.back()] == 0;)
                side.push_back(graph.next(side.back()));
            choosePivot(side, shape);
        }
    }
}

std::string findViolation(const Planarization& plan, const Shape& shape) {
    for (Vertex vertex = 0; vertex < plan.graph.vertexSlots(); ++vertex)
        if (const std::string violation = checkVertex(plan, shape, vertex); !violation.empty())
            return "at vertex " + std::to_string(vertex) + ", " + violation;
    const Faces faces(plan.graph);
    for (int face = 0; face < faces.count(); ++face) {
        int turning = 0;
        for (const Dart dart : faces.boundary(face))
            turning += 2 - shape.angles[dart] + shape.turn(dart);
        if (turning != (face == faces.leftOf(plan.outer) ? -4 : 4))
            return "face " + std::to_string(face) + " does not close";
    }
    return {};
}

} // namespace inlay::orthogonal
