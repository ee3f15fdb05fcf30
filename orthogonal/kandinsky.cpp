#include "orthogonal/kandinsky.h"

#include "planarize/random.h"

namespace inlay::orthogonal {

using namespace planarize;

KandinskyNetwork::KandinskyNetwork(const Planarization& plan, const ShapeConstraints& constraints, int seed)
    : plan_(plan), faces_(plan.graph), arcs_(plan.graph.dartSlots()), wantedTurns_(plan.graph.edgeSlots()) {
    const PlaneGraph& graph = plan.graph;
    for (int face = 0; face < faces_.count(); ++face)
        network_.addNode((face == faces_.leftOf(plan.outer) ? -4 : 4) - faces_.size(face));
    for (const TurnConstraint& constraint : constraints.turns) {
        wantedTurns_[constraint.edge] = constraint;
        network_.supplies[faces_.leftOf(2 * constraint.edge)] -= constraint.turn;
        network_.supplies[faces_.leftOf(2 * constraint.edge + 1)] += constraint.turn;
    }

    // The node that each angle is handed out by. A crossing has nothing to hand out.
    std::vector<int> givers(graph.dartSlots(), none);
    for (Vertex vertex = 0; vertex < graph.vertexSlots(); ++vertex) {
        const int node = plan.kinds[vertex] == VertexKind::Crossing ? none : network_.addNode(4 - graph.degree(vertex));
        for (const Dart dart : graph.around(vertex))
            givers[dart] = node;
    }
    for (const AngleConstraint& constraint : constraints.angles) {
        const int vertexNode = givers[constraint.first];
        if (vertexNode == none)
            continue;
        const int node = network_.addNode(constraint.sum - constraint.count);
        network_.supplies[vertexNode] -= constraint.sum - constraint.count;
        if (constraint.cost != binding) {
            network_.addArc(vertexNode, node, 4, constraint.cost);
            network_.addArc(node, vertexNode, 4, constraint.cost);
        }
        Dart dart = constraint.first;
        for (int k = 0; k < constraint.count; ++k, dart = graph.next(dart))
            givers[dart] = node;
    }

    Random random(seed);
    for (Dart dart = 0; dart < graph.dartSlots(); ++dart) {
        const int face = faces_.leftOf(dart);
        const int beyond = faces_.leftOf(twin(dart));
        const std::optional<TurnConstraint>& constraint = wantedTurns_[edgeOf(dart)];
        if (face != beyond && (!constraint || constraint->cost != binding))
            arcs_[dart].across =
                network_.addArc(face, beyond, FlowNetwork::unbounded, constraint ? constraint->cost : bendCost);
        if (const int undone = !constraint       ? 0
                               : isForward(dart) ? -constraint->turn
                                                 : constraint->turn;
            face != beyond && undone > 0 && constraint->removalCost)
            arcs_[dart].removal = network_.addArc(face, beyond, undone, *constraint->removalCost);
        if (givers[dart] == none)
            continue;
        const Vertex vertex = graph.tail(dart);
        const int degree = graph.degree(vertex);
        const int whim = seed == 0 ? 0 : random.below(3);
        arcs_[dart].angle[0] = network_.addArc(givers[dart], face, degree == 2 ? 1 : 3, whim);
        if (degree == 2)
            arcs_[dart].angle[1] = network_.addArc(givers[dart], face, 2, whim + 1);
        if (plan.kinds[vertex] == VertexKind::Node && degree > 1 && !constraints.points.contains(vertex))
            addVertexBends(dart, givers[dart]);
    }
}

void KandinskyNetwork::addVertexBends(Dart corner, int giver) {
    const int helper = network_.addNode();
    // An ordinary bend is better where it will do.
    arcs_[corner].zero = network_.addArc(helper, giver, 1, 3);
    for (const int bend : {-1, 1}) {
        const Dart dart = bend < 0 ? corner : plan_.graph.next(corner);
        int& arc = arcs_[dart].vertexBend[bend > 0 ? 1 : 0];
        if (const std::optional<TurnConstraint>& constraint = wantedTurns_[edgeOf(dart)]) {
            // The edge bends back at once, so nothing flows across it.
            const bool bendsThatWay = (isForward(dart) ? constraint->turn : -constraint->turn) * bend > 0;
            arc = network_.addArc(faces_.leftOf(corner), helper, 1, bendsThatWay ? 0 : 2 * bendCost);
        } else {
            arc = network_.addArc(faces_.leftOf(bend > 0 ? dart : twin(dart)), helper, 1, bendCost);
        }
    }
}

void KandinskyNetwork::allow(Dart dart, int bend, bool allowed) {
    network_.arcs[arcs_[dart].vertexBend[bend > 0 ? 1 : 0]].capacity = allowed ? 1 : 0;
}

std::optional<KandinskyNetwork::Relaxed> KandinskyNetwork::relax() const {
    const auto solution = network_.solve();
    if (!solution)
        return std::nullopt;
    const auto flow = [&](int arc) { return arc == none ? 0 : static_cast<int>(solution->flows[arc]); };
    const PlaneGraph& graph = plan_.graph;
    Relaxed result;
    Shape& shape = result.shape;
    for (const std::optional<TurnConstraint>& constraint : wantedTurns_)
        shape.turns.push_back(constraint ? constraint->turn : 0);
    for (Dart dart = 0; dart < graph.dartSlots(); ++dart) {
        const DartArcs& arcs = arcs_[dart];
        const int right = flow(arcs.vertexBend[0]);
        const int left = flow(arcs.vertexBend[1]);
        shape.angles.push_back(1 + flow(arcs.angle[0]) + flow(arcs.angle[1]) - flow(arcs.zero));
        shape.vertexBends.push_back(left - right);
        const int turn = flow(arcs.across) + flow(arcs.removal) + (wantedTurns_[edgeOf(dart)] ? 0 : left - right);
        shape.turns[edgeOf(dart)] += isForward(dart) ? turn : -turn;
        result.bends += flow(arcs.across) + left + right;
        if (left + right == 2)
            result.oversaturated.push_back(dart);
    }
    chooseVertexBends(graph, shape);
    return result;
}

void KandinskyNetwork::descend(Search& search) {
    --search.roundsLeft;
    std::optional<Relaxed> relaxed = relax();
    if (!relaxed)
        return;
    if (!search.best || relaxed->shape.bends() < search.best->bends())
        search.best = relaxed->shape;
    for (const bool otherWay : {false, true}) {
        if (search.roundsLeft <= 0 || relaxed->oversaturated.empty() || search.best->bends() <= relaxed->bends)
            return;
        std::vector<std::pair<Dart, int>> forbidden;
        for (const Dart dart : relaxed->oversaturated) {
            const int givenUp = relaxed->shape.vertexBends[dart] > 0 ? -1 : 1;
            forbidden.emplace_back(dart, otherWay ? -givenUp : givenUp);
        }
        for (const auto& [dart, bend] : forbidden)
            allow(dart, bend, false);
        descend(search);
        for (const auto& [dart, bend] : forbidden)
            allow(dart, bend, true);
    }
}

std::optional<Shape> KandinskyNetwork::solve(int rounds) {
    Search search{rounds};
    descend(search);
    if (search.best)
        spreadHeadings(plan_.graph, *search.best, 0, east);
    return std::move(search.best);
}

} // namespace inlay::orthogonal
