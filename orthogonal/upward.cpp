#include "orthogonal/upward.h"

#include "orthogonal/stretching.h"

#include <stdexcept>

namespace inlay::orthogonal {

using namespace planarize;

namespace {

bool isUpward(const Planarization& plan, Dart dart) {
    return plan.upward[edgeOf(dart)];
}

/// The thesis's head and tail shapes, as the heading on which each upward dart leaves its vertex. One that points
/// down has 2 to 4, so that differences are turns.
std::vector<int> upwardHeadings(const Planarization& plan) {
    const PlaneGraph& graph = plan.graph;
    std::vector<int> headings(graph.dartSlots(), none);
    for (Dart dart = 0; dart < graph.dartSlots(); ++dart) {
        if (!isUpward(plan, dart))
            continue;
        const Dart next = graph.next(dart);
        const Dart previous = graph.previous(dart);
        const VertexKind kind = plan.kinds[graph.tail(dart)];
        headings[dart] = isForward(dart) ? north : south;
        if (kind == VertexKind::Crossing && isUpward(plan, next) && isForward(next) == isForward(dart))
            --headings[dart];
        if (kind == VertexKind::Joint && !isForward(dart))
            headings[dart] += (isForward(next) ? 1 : 0) - (isForward(previous) ? 1 : 0);
    }
    return headings;
}

void addUpwardConstraints(const Planarization& plan, const std::vector<int>& headings, ShapeConstraints& constraints) {
    const PlaneGraph& graph = plan.graph;
    const auto lean = [&](Dart dart) { return headings[dart] - (isForward(dart) ? north : south); };
    for (Dart dart = 0; dart < graph.dartSlots(); ++dart) {
        if (!isUpward(plan, dart))
            continue;
        if (isForward(dart))
            constraints.turns.push_back({edgeOf(dart), lean(twin(dart)) - lean(dart)});
        AngleConstraint constraint{dart};
        Dart next = graph.next(dart);
        for (; !isUpward(plan, next); next = graph.next(next))
            ++constraint.count;
        constraint.sum = 2 * plan.openings[dart] + lean(next) - lean(dart);
        if (next != dart)
            constraints.angles.push_back(constraint);
    }
}

/// Turns the whole so that the most upward edges rise, and then each hierarchy that still does not.
void turnUpright(const Planarization& plan, const std::vector<int>& wanted, Shape& shape) {
    const PlaneGraph& graph = plan.graph;
    std::array<int, 4> votes{};
    for (Dart dart = 0; dart < graph.dartSlots(); ++dart)
        if (isUpward(plan, dart))
            ++votes[(wanted[dart] - shape.headings[dart]) & 3];
    const int common = static_cast<int>(std::ranges::max_element(votes) - votes.begin());
    std::vector<int> rotations(graph.vertexSlots(), common);
    for (Dart dart = 0; dart < graph.dartSlots(); ++dart)
        if (isUpward(plan, dart))
            rotations[graph.tail(dart)] +=
                ((wanted[dart] - shape.headings[dart] - rotations[graph.tail(dart)] + 1) & 3) - 1;
    for (Dart dart = 0; dart < graph.dartSlots(); ++dart) {
        shape.headings[dart] = (shape.headings[dart] + rotations[graph.tail(dart)]) & 3;
        if (isForward(dart))
            shape.turns[edgeOf(dart)] += rotations[graph.head(dart)] - rotations[graph.tail(dart)];
    }
}

} // namespace

Shape findShape(const Planarization& plan, ShapeConstraints constraints, ShapeOptions options) {
    const ShapeConstraints given = constraints;
    const std::vector<int> headings = upwardHeadings(plan);
    addUpwardConstraints(plan, headings, constraints);
    const bool hasUpward = constraints.turns.size() > given.turns.size();
    if (hasUpward)
        options.rounds = std::min(options.rounds, 2);
    std::optional<Shape> shape = KandinskyNetwork(plan, constraints, options.seed).solve(options.rounds);
    if (!shape)
        throw std::logic_error("no shape meets the binding wishes");
    if (hasUpward) {
        turnUpright(plan, headings, *shape);
        stretchBends(plan, given, options, *shape);
    } else if (options.seed % 4 >= 2) {
        spreadHeadings(plan.graph, *shape, 0, north);
    }
    return std::move(*shape);
}

} // namespace inlay::orthogonal
