#include "orthogonal/stretching.h"

#include "planarize/random.h"
#include "solvers/difference_program.h"

namespace inlay::orthogonal {

using namespace planarize;

namespace {

/// Its variables say how far a dart turns, where it leaves its vertex and after its vertex bend.
class Stretcher {
public:
    Stretcher(const Planarization& plan, const ShapeConstraints& constraints, Shape& shape)
        : plan_(plan), graph_(plan.graph), constraints_(constraints), shape_(shape), atPort_(graph_.dartSlots()),
          afterBend_(graph_.dartSlots()), sides_(graph_.dartSlots()) {}

    void run(Random& random) {
        for (Vertex vertex = 0; vertex < graph_.vertexSlots(); ++vertex)
            addVertex(vertex, random);
        for (Dart dart = 0; dart < graph_.dartSlots(); ++dart) {
            if (isForward(dart))
                program_.prefer(afterBend_[dart], afterBend_[twin(dart)], -shape_.faceBends(dart), bendCost);
            if (plan_.upward[edgeOf(dart)])
                keepUpward(dart);
        }
        addConstraints();
        if (const auto values = program_.solve())
            apply(*values);
    }

private:
    void addVertex(Vertex vertex, Random& random) {
        const VertexKind kind = plan_.kinds[vertex];
        const bool hasSides =
            kind == VertexKind::Node && graph_.degree(vertex) > 1 && !constraints_.points.contains(vertex);
        const int whole = kind == VertexKind::Crossing ? program_.addVariable() : none;
        for (const Dart dart : graph_.around(vertex)) {
            atPort_[dart] = afterBend_[dart] = whole != none ? whole : program_.addVariable();
            if (!hasSides)
                continue;
            const int bend = shape_.vertexBends[dart];
            const int leaning = bend != 0 ? bend : shape_.faceBends(dart);
            const int side = sides_[dart] = leaning != 0 ? (leaning > 0 ? 1 : -1) : 2 * random.below(2) - 1;
            afterBend_[dart] = program_.addVariable();
            program_.confine(atPort_[dart], afterBend_[dart], std::min(side, 0) - bend, std::max(side, 0) - bend);
            program_.pull(atPort_[dart], afterBend_[dart], side * bendCost);
        }
        for (const Dart dart : graph_.around(vertex)) {
            const Dart next = graph_.next(dart);
            const int angle = shape_.angles[dart];
            const bool yields = sides_[dart] < 0;
            const bool nextYields = sides_[next] > 0;
            const int spread =
                angle - (yields ? shape_.vertexBends[dart] : 0) + (nextYields ? shape_.vertexBends[next] : 0);
            program_.require((yields ? afterBend_ : atPort_)[dart], (nextYields ? afterBend_ : atPort_)[next],
                             1 - spread);
            if (yields || nextYields)
                program_.require(atPort_[dart], atPort_[next], -angle);
            if (kind == VertexKind::Node)
                program_.prefer(atPort_[dart], atPort_[next], std::max(angle, 1) - angle, 1);
        }
    }

    void keepUpward(Dart dart) {
        const int lean = ((shape_.headings[dart] - (isForward(dart) ? north : south) + 1) & 3) - 1;
        const int freedom = plan_.kinds[graph_.tail(dart)] == VertexKind::Node ? 0 : 1;
        program_.confine(ground_, atPort_[dart], -freedom - lean, freedom - lean);
    }

    void addConstraint(int from, int to, int change, int cost) {
        if (cost == binding)
            program_.confine(from, to, change, change);
        else
            program_.prefer(from, to, change, cost);
    }

    void addConstraints() {
        for (const AngleConstraint& constraint : constraints_.angles) {
            Dart last = constraint.first;
            int sum = 0;
            for (int k = 0; k < constraint.count; ++k, last = graph_.next(last))
                sum += shape_.angles[last];
            addConstraint(atPort_[constraint.first], atPort_[last], constraint.sum - sum, constraint.cost);
        }
        for (const TurnConstraint& constraint : constraints_.turns)
            addConstraint(atPort_[2 * constraint.edge], atPort_[2 * constraint.edge + 1],
                          constraint.turn - shape_.turns[constraint.edge], constraint.cost);
    }

    void apply(const std::vector<int>& values) {
        for (Dart dart = 0; dart < graph_.dartSlots(); ++dart) {
            const int turned = values[atPort_[dart]];
            shape_.angles[dart] += values[atPort_[graph_.next(dart)]] - turned;
            shape_.vertexBends[dart] += values[afterBend_[dart]] - turned;
            shape_.headings[dart] = (shape_.headings[dart] + turned) & 3;
            shape_.turns[edgeOf(dart)] += isForward(dart) ? -turned : turned;
        }
        chooseVertexBends(graph_, shape_);
    }

    const Planarization& plan_;
    const PlaneGraph& graph_;
    const ShapeConstraints& constraints_;
    Shape& shape_;
    DifferenceProgram program_;
    int ground_ = program_.addVariable();
    std::vector<int> atPort_;
    std::vector<int> afterBend_;
    /// The side to which each dart may have a vertex bend, or 0.
    std::vector<int> sides_;
};

} // namespace

void stretchBends(const Planarization& plan, const ShapeConstraints& constraints, const ShapeOptions& options,
                  Shape& shape) {
    Random random(options.seed);
    for (int round = 0, before = -1; round < options.rounds && shape.bends() != before; ++round) {
        before = shape.bends();
        Stretcher(plan, constraints, shape).run(random);
    }
}

} // namespace inlay::orthogonal
