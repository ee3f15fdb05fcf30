#include "planarize/planarization.h"

#include "solvers/disjoint_sets.h"

namespace inlay::planarize {
namespace {

std::string checkPaths(const MixedGraph& input, const Planarization& plan) {
    const PlaneGraph& graph = plan.graph;
    std::vector<int> owner(graph.edgeSlots(), none);
    for (std::size_t i = 0; i < input.lines.size(); ++i) {
        const Line& line = input.lines[i];
        const std::vector<Dart>& path = plan.paths[i];
        const std::string name = "line " + std::to_string(i);
        if (path.empty() || graph.tail(path.front()) != line.source || graph.head(path.back()) != line.target)
            return name + " does not join its ends";
        for (std::size_t k = 0; k < path.size(); ++k) {
            const int edge = edgeOf(path[k]);
            if (!isForward(path[k]) || plan.upward[edge] != line.upward)
                return name + " has the wrong direction";
            if (owner[edge] != none && (line.trunk == none || input.lines[owner[edge]].trunk != line.trunk))
                return name + " shares an edge outside a trunk";
            owner[edge] = static_cast<int>(i);
            if (k == 0)
                continue;
            const Vertex vertex = graph.tail(path[k]);
            if (graph.head(path[k - 1]) != vertex || plan.kinds[vertex] == VertexKind::Node)
                return name + " is broken";
            if (plan.kinds[vertex] == VertexKind::Crossing && graph.across(path[k - 1]) != path[k])
                return name + " touches another instead of crossing it";
        }
    }
    return std::ranges::count(owner, none) > 0 ? "an edge belongs to no line" : "";
}

Dart nextUpward(const Planarization& plan, Dart dart, bool clockwise) {
    do
        dart = clockwise ? plan.graph.previous(dart) : plan.graph.next(dart);
    while (!plan.upward[edgeOf(dart)]);
    return dart;
}

std::string checkOpenings(const Planarization& plan) {
    for (Vertex vertex = 0; vertex < plan.graph.vertexSlots(); ++vertex) {
        int sum = 0;
        bool any = false;
        for (const Dart dart : plan.graph.around(vertex)) {
            if (!plan.upward[edgeOf(dart)])
                continue;
            const bool switches = isForward(dart) != isForward(nextUpward(plan, dart, false));
            if (plan.openings[dart] < 0 || switches != (plan.openings[dart] == 1))
                return "a wrong opening at vertex " + std::to_string(vertex);
            sum += plan.openings[dart];
            any = true;
        }
        if (any && sum != 2)
            return "vertex " + std::to_string(vertex) + " is not bimodal";
    }
    return {};
}

/// The upward edges alone cut the plane into regions. A walk around one turns once to the left, or, around an island
/// in it, once to the right.
std::string checkRegions(const Planarization& plan, const Faces& faces) {
    DisjointSets regions(faces.count());
    for (Dart dart = 0; dart < plan.graph.dartSlots(); dart += 2)
        if (!plan.upward[edgeOf(dart)])
            regions.unite(faces.leftOf(dart), faces.leftOf(twin(dart)));
    std::vector<int> enclosures(faces.count());
    std::vector<bool> seen(plan.graph.dartSlots());
    for (Dart start = 0; start < plan.graph.dartSlots(); ++start) {
        if (seen[start] || !plan.upward[edgeOf(start)])
            continue;
        int turning = 0;
        for (Dart dart = start; !seen[dart]; dart = nextUpward(plan, twin(dart), true)) {
            seen[dart] = true;
            turning += 1 - plan.openings[dart];
        }
        if (std::abs(turning) != 2)
            return "the upward edges around a face cannot all rise";
        enclosures[regions.find(faces.leftOf(start))] += turning > 0 ? 1 : 0;
    }
    const int outside = regions.find(faces.leftOf(plan.outer));
    for (int face = 0; face < faces.count(); ++face)
        if (regions.find(face) == face && enclosures[face] != (face == outside ? 0 : 1))
            return "the outer face is enclosed by upward edges";
    return {};
}

} // namespace

int Planarization::crossings() const {
    return static_cast<int>(std::ranges::count(kinds, VertexKind::Crossing));
}

std::string findViolation(const MixedGraph& input, const Planarization& planarization) {
    const PlaneGraph& graph = planarization.graph;
    const Faces faces(graph);
    if (graph.vertexSlots() - graph.edgeSlots() + faces.count() != 2)
        return "Euler's formula does not hold";
    for (Vertex vertex = 0; vertex < graph.vertexSlots(); ++vertex) {
        const VertexKind kind = planarization.kinds[vertex];
        const int degree = graph.degree(vertex);
        if ((kind == VertexKind::Node) != (vertex < input.vertices) || (kind == VertexKind::Crossing && degree != 4) ||
            (kind == VertexKind::Joint && degree != 3 && degree != 4))
            return "vertex " + std::to_string(vertex) + " has the wrong kind or degree";
    }
    std::string violation = checkPaths(input, planarization);
    if (violation.empty())
        violation = checkOpenings(planarization);
    return violation.empty() ? checkRegions(planarization, faces) : violation;
}

} // namespace inlay::planarize
