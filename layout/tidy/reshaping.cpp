#include "layout/tidy/reshaping.h"

#include "orthogonal/kandinsky.h"

namespace inlay::tidy {

namespace {

using namespace planarize;
using routing::Box;
using routing::Path;
using routing::Spot;

/// Finding the crossings compares every pair of segments.
constexpr std::size_t mostLines = 1500;
/// α and β at full fidelity, and for firm lines; γ is orthogonal::bendCost.
constexpr int angleChangeCost = 2000;
constexpr int bendChangeCost = 2500;
constexpr int firmCost = 8000;

int headingOf(Spot from, Spot to) {
    if (from[1] == to[1])
        return to[0] > from[0] ? orthogonal::east : orthogonal::west;
    return to[1] < from[1] ? orthogonal::north : orthogonal::south;
}

/// A line's path, with a point wherever another meets it.
Path cutPath(const SiblingGraph& sketch, const SiblingGraph::Line& line) {
    Path points{line.path.front()};
    for (int k = 0; k < routing::segmentCount(line.path); ++k) {
        const Box segment = Box::between(line.path[k], line.path[k + 1]);
        std::set<Spot> cuts{line.path[k + 1]};
        for (const SiblingGraph::Line& other : sketch.lines)
            for (int m = 0; &other != &line && m < routing::segmentCount(other.path); ++m)
                if (const Box common = segment & Box::between(other.path[m], other.path[m + 1]); !common.empty())
                    cuts.insert({common.low(), common.high()});
        cuts.erase(line.path[k]);
        if (line.path[k] < line.path[k + 1])
            points.insert(points.end(), cuts.begin(), cuts.end());
        else
            points.insert(points.end(), cuts.rbegin(), cuts.rend());
    }
    return points;
}

/// The planarization of a sketch, with the angles and bends that it was drawn with (6.2.2).
class Tracing {
public:
    explicit Tracing(const SiblingGraph& sketch) : input{static_cast<int>(sketch.members.size())} {
        while (std::ssize(plan.kinds) < input.vertices)
            addVertex(VertexKind::Node);
        std::vector<Path> paths;
        for (const SiblingGraph::Line& line : sketch.lines) {
            input.lines.push_back({.source = line.source, .target = line.target, .trunk = line.trunk});
            const Path& path = paths.emplace_back(cutPath(sketch, line));
            for (std::size_t i = 1; i + 1 < path.size(); ++i) {
                meetings_[path[i]].before.insert(path[i - 1]);
                meetings_[path[i]].after.insert(path[i + 1]);
            }
        }
        for (std::size_t i = 0; i < paths.size(); ++i)
            trace(sketch.lines[i], paths[i]);
        embed();
    }

    MixedGraph input;
    Planarization plan;
    orthogonal::Shape drawn;
    /// For each edge.
    std::vector<bool> firm;

private:
    struct Meeting {
        std::set<Spot> before;
        std::set<Spot> after;
        Vertex vertex = none;
    };
    /// A dart's vertex, heading, place counter-clockwise along its side, and the dart.
    using Port = std::array<int, 4>;

    Vertex addVertex(VertexKind kind) {
        plan.kinds.push_back(kind);
        return plan.graph.addVertex();
    }

    Vertex vertexAt(Spot spot) {
        Meeting& meeting = meetings_[spot];
        if (meeting.vertex == none && meeting.before.size() + meeting.after.size() > 2)
            meeting.vertex = addVertex(meeting.after.size() > 1 ? VertexKind::Crossing : VertexKind::Joint);
        return meeting.vertex;
    }

    void addPort(Dart dart, Vertex vertex, Spot from, Spot to) {
        const int heading = headingOf(from, to);
        const int along = from[heading % 2 == 0 ? 1 : 0];
        ports_.push_back({vertex, heading, heading < orthogonal::west ? -along : along, dart});
        drawn.headings.push_back(heading);
    }

    void trace(const SiblingGraph::Line& line, const Path& points) {
        std::vector<Dart>& darts = plan.paths.emplace_back();
        Vertex tail = line.source;
        std::size_t start = 0;
        int turn = 0;
        for (std::size_t i = 1; i < points.size(); ++i) {
            const Vertex head = i + 1 == points.size() ? line.target : vertexAt(points[i]);
            if (head == none) {
                turn += (headingOf(points[i], points[i + 1]) - headingOf(points[i - 1], points[i]) + 5) % 4 - 1;
                continue;
            }
            const auto [known, isNew] = edges_.try_emplace({points[start], points[start + 1]}, 0);
            if (isNew) {
                known->second = plan.graph.addEdge();
                addPort(known->second, tail, points[start], points[start + 1]);
                addPort(twin(known->second), head, points[i], points[i - 1]);
                drawn.turns.push_back(turn);
                firm.push_back(line.firm);
            }
            darts.push_back(known->second);
            tail = head;
            start = i;
            turn = 0;
        }
    }

    void embed() {
        const PlaneGraph& graph = plan.graph;
        std::sort(ports_.begin(), ports_.end());
        for (const Port& port : ports_)
            plan.graph.attach(port[3], port[0]);
        drawn.angles.resize(graph.dartSlots());
        for (std::size_t i = 0; i < ports_.size(); ++i) {
            const Dart dart = ports_[i][3];
            const bool wraps = i + 1 == ports_.size() || ports_[i + 1][0] != ports_[i][0];
            drawn.angles[dart] = drawn.headings[graph.next(dart)] - drawn.headings[dart] + (wraps ? 4 : 0);
        }
        plan.upward.resize(graph.edgeSlots());
        plan.openings.resize(graph.dartSlots());
        // A walk round the outer face is the one that turns right.
        const Faces faces(graph);
        std::vector<int> turning(faces.count());
        for (Dart dart = 0; dart < graph.dartSlots(); ++dart)
            turning[faces.leftOf(dart)] += 2 - drawn.angles[dart] + drawn.turn(dart);
        plan.outer =
            faces.boundary(static_cast<int>(std::min_element(turning.begin(), turning.end()) - turning.begin()))
                .front();
    }

    std::map<Spot, Meeting> meetings_;
    std::map<std::pair<Spot, Spot>, Dart> edges_;
    std::vector<Port> ports_;
};

/// Theorem 6.1.
orthogonal::ShapeConstraints constraintsFor(const Tracing& tracing, double fidelity) {
    const PlaneGraph& graph = tracing.plan.graph;
    const int alpha = 1 + static_cast<int>(fidelity * angleChangeCost);
    const int beta = static_cast<int>(fidelity * bendChangeCost);
    orthogonal::ShapeConstraints constraints;
    for (Dart dart = 0; dart < graph.dartSlots(); ++dart) {
        const bool firm = tracing.firm[edgeOf(dart)] && tracing.firm[edgeOf(graph.next(dart))];
        constraints.angles.push_back({dart, 1, tracing.drawn.angles[dart], firm ? firmCost : alpha});
    }
    const Faces faces(graph);
    for (int edge = 0; edge < graph.edgeSlots(); ++edge) {
        const int change = tracing.firm[edge] ? firmCost : beta;
        const int removal = change - orthogonal::bendCost;
        // No flow crosses a bridge, so its bends go if that alone pays.
        const bool straightens = removal < 0 && faces.leftOf(2 * edge) == faces.leftOf(2 * edge + 1);
        constraints.turns.push_back(
            {edge, straightens ? 0 : tracing.drawn.turns[edge], change + orthogonal::bendCost, removal});
    }
    return constraints;
}

} // namespace

int Reshaped::bendsOf(int line) const {
    int bends = 0;
    for (const Dart dart : plan.paths[line])
        bends += std::abs(shape.turn(dart));
    return bends;
}

std::array<Side, 2> Reshaped::sidesOf(int line) const {
    constexpr std::array byHeading{Side::Right, Side::Top, Side::Left, Side::Bottom};
    return {byHeading[shape.headings[plan.paths[line].front()] & 3],
            byHeading[shape.headings[twin(plan.paths[line].back())] & 3]};
}

std::optional<Reshaped> reshaped(const SiblingGraph& sketch, double fidelity) {
    if (sketch.lines.empty() || sketch.lines.size() > mostLines)
        return std::nullopt;
    Tracing tracing(sketch);
    if (!findViolation(tracing.input, tracing.plan).empty())
        return std::nullopt;
    std::optional<orthogonal::Shape> shape =
        orthogonal::KandinskyNetwork(tracing.plan, constraintsFor(tracing, fidelity)).solve(1);
    if (!shape)
        return std::nullopt;
    std::array<int, 4> votes{};
    for (Dart dart = 0; dart < tracing.plan.graph.dartSlots(); ++dart)
        votes[(tracing.drawn.headings[dart] - shape->headings[dart]) & 3] += tracing.firm[edgeOf(dart)] ? 4 : 1;
    const auto rotation = static_cast<int>(std::max_element(votes.begin(), votes.end()) - votes.begin());
    spreadHeadings(tracing.plan.graph, *shape, 0, (shape->headings[0] + rotation) & 3);
    return Reshaped{std::move(tracing.plan), std::move(*shape)};
}

} // namespace inlay::tidy
