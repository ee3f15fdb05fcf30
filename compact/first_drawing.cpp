#include "compact/first_drawing.h"

#include "compact/skeleton.h"
#include "planarize/random.h"

#include <numeric>

namespace inlay::compact {
namespace {

using namespace planarize;
using orthogonal::Shape;

/// The unit step of a heading.
GridPoint stepOf(int heading) {
    constexpr std::array<GridPoint, 4> steps{{{1, 0}, {0, -1}, {-1, 0}, {0, 1}}};
    return steps[heading & 3];
}

class FirstDrawer {
public:
    FirstDrawer(const Planarization& plan, const Shape& shape, const Parts& parts, int seed)
        : plan_(plan), graph_(plan.graph), shape_(shape), parts_(parts), random_(seed), drawing_(parts.drawing),
          pitch_(2 * drawing_.wireHalo), starts_(graph_.dartSlots()), lanes_(graph_.dartSlots()),
          labelledLine_(graph_.edgeSlots(), none), labelVertices_(parts.labels.size(), none),
          corners_(graph_.edgeSlots()) {}

    Drawing run() {
        for (Vertex vertex = 0; vertex < graph_.vertexSlots(); ++vertex)
            skeleton_.addVertex();
        for (Dart dart = 0; dart < graph_.dartSlots(); ++dart)
            if (shape_.angles[graph_.previous(dart)] != 0)
                addSide(dart);
        for (int line = 0; line < std::ssize(parts_.labels); ++line)
            if (parts_.labels[line])
                labelledLine_[edgeForLabel(line)] = line;
        for (Dart dart = 0; dart < graph_.dartSlots(); dart += 2)
            addEdge(dart);
        std::vector<int> boxVertices(drawing_.boxes.size());
        std::iota(boxVertices.begin(), boxVertices.end(), 0);
        for (std::size_t line = 0; line < parts_.labels.size(); ++line) {
            if (const std::optional<NodeBox>& label = parts_.labels[line]) {
                drawing_.boxes.push_back(*label);
                boxVertices.push_back(labelVertices_[line]);
            }
        }
        placeBoxes(boxVertices);
        int labelBox = static_cast<int>(parts_.drawing.boxes.size());
        for (int line = 0; line < std::ssize(plan_.paths); ++line)
            drawLine(line, parts_.labels[line] ? labelBox++ : none);
        return std::move(drawing_);
    }

private:
    /// The darts of one side share a stalk, which the outermost leave first.
    void addSide(Dart first) {
        std::vector<Dart> side{first};
        while (shape_.angles[side.back()] == 0)
            side.push_back(graph_.next(side.back()));
        const int count = static_cast<int>(side.size());
        int pivot = 0;
        while (shape_.vertexBends[side[pivot]] != 0)
            ++pivot;
        const int length = std::max(pivot, count - 1 - pivot);
        std::vector<int> stalk{graph_.tail(first)};
        for (int k = 0; k < length; ++k) {
            stalk.push_back(skeleton_.addVertex());
            skeleton_.connect(stalk[k], shape_.headings[first], stalk.back());
        }
        for (int k = 0; k < count; ++k) {
            starts_[side[k]] = stalk[k < pivot ? k + 1 : (k > pivot ? count - k : length)];
            lanes_[side[k]] = k - pivot;
        }
        if (count > 1 && drawing_.boxes[stalk[0]].pointed) {
            GridPoint& size = drawing_.boxes[stalk[0]].size;
            size = {std::max(size[0], count * pitch_), std::max(size[1], count * pitch_)};
        }
    }

    int edgeForLabel(int line) const {
        const std::vector<Dart>& path = plan_.paths[line];
        // Beyond a joint the line is not alone.
        std::size_t own = 1;
        while (own < path.size() && plan_.kinds[graph_.tail(path[own])] != VertexKind::Joint)
            ++own;
        return edgeOf(path[own < path.size() ? 0 : (own - 1) / 2]);
    }

    void addEdge(Dart dart) {
        const int bends = shape_.faceBends(dart);
        const int segments = std::abs(bends) + 1;
        const int line = labelledLine_[edgeOf(dart)];
        const int labelled = line == none ? none : (segments - random_.below(2)) / 2;
        int heading = shape_.headings[dart] + shape_.vertexBends[dart];
        int at = starts_[dart];
        const auto advance = [&](int to) {
            skeleton_.connect(at, heading, to);
            corners_[edgeOf(dart)].push_back(at = to);
        };
        for (int segment = 0; segment < segments; ++segment) {
            if (segment == labelled)
                advance(labelVertices_[line] = skeleton_.addVertex());
            advance(segment + 1 < segments ? skeleton_.addVertex() : starts_[twin(dart)]);
            heading += bends > 0 ? 1 : -1;
        }
        corners_[edgeOf(dart)].pop_back();
    }

    void placeBoxes(const std::vector<int>& vertices) {
        spots_ = skeleton_.placeOnGrid(random_.below(1 << 30));
        for (const int axis : {0, 1}) {
            std::vector<int> halves(drawing_.boxes.size());
            for (Dart dart = 0; dart < graph_.dartSlots(); ++dart)
                if (lanes_[dart] != 0 && stepOf(shape_.headings[dart])[axis] == 0)
                    halves[graph_.tail(dart)] =
                        std::max(halves[graph_.tail(dart)], (std::abs(lanes_[dart]) + 1) * pitch_);
            std::vector<int> reaches(std::ranges::max(spots_, {}, [&](GridPoint spot) { return spot[axis]; })[axis] + 1,
                                     pitch_);
            for (std::size_t index = 0; index < vertices.size(); ++index) {
                NodeBox& box = drawing_.boxes[index];
                const int half = std::max(halves[index], (box.size[axis] + 1) / 2);
                box.low[axis] = box.pin ? -(*box.pin)[axis] : -half;
                box.high[axis] = box.pin ? box.low[axis] + box.size[axis] : half;
                int& reach = reaches[spots_[vertices[index]][axis]];
                reach = std::max(reach, std::max(-box.low[axis], box.high[axis]) + box.halo + pitch_);
            }
            std::vector<int> middles(reaches.size());
            for (std::size_t k = 1; k < reaches.size(); ++k)
                middles[k] = middles[k - 1] + reaches[k - 1] + reaches[k];
            for (GridPoint& spot : spots_)
                spot[axis] = middles[spot[axis]];
            for (std::size_t index = 0; index < vertices.size(); ++index) {
                drawing_.boxes[index].low[axis] += spots_[vertices[index]][axis];
                drawing_.boxes[index].high[axis] += spots_[vertices[index]][axis];
            }
        }
    }

    /// A place on a dart's stalk, moved into the dart's lane.
    GridPoint inLane(Dart dart, int vertex) const {
        const GridPoint left = stepOf(shape_.headings[dart] + 1);
        return {spots_[vertex][0] + left[0] * lanes_[dart] * pitch_,
                spots_[vertex][1] + left[1] * lanes_[dart] * pitch_};
    }

    void drawLine(int line, int labelBox) {
        std::vector<GridPoint> points;
        int wire = line;
        for (const Dart dart : plan_.paths[line]) {
            points.push_back(inLane(dart, graph_.tail(dart)));
            points.push_back(inLane(dart, starts_[dart]));
            for (const int corner : corners_[edgeOf(dart)]) {
                points.push_back(spots_[corner]);
                if (corner != labelVertices_[line])
                    continue;
                Wire onward = drawing_.wires[line];
                onward.ports[0] = drawing_.wires[line].ports[1] = {labelBox};
                finish(line, std::exchange(points, {spots_[corner]}));
                wire = drawing_.wires[line].onward = static_cast<int>(drawing_.wires.size());
                drawing_.wires.push_back(std::move(onward));
            }
            points.push_back(inLane(twin(dart), starts_[twin(dart)]));
            points.push_back(inLane(twin(dart), graph_.head(dart)));
        }
        finish(wire, std::move(points));
    }

    /// Cuts the ends back from the boxes' middles to their borders.
    void finish(int index, std::vector<GridPoint> points) {
        Wire& wire = drawing_.wires[index];
        simplify(points);
        for (const int end : {0, 1}) {
            GridPoint& tip = end == 0 ? points.front() : points.back();
            const GridPoint next = end == 0 ? points[1] : points[points.size() - 2];
            const NodeBox& box = drawing_.boxes[wire.ports[end].box];
            const int axis = axisOf(tip, next);
            tip[axis] = (next[axis] > tip[axis] ? box.high : box.low)[axis];
        }
        wire.points = std::move(points);
    }

    const Planarization& plan_;
    const PlaneGraph& graph_;
    const Shape& shape_;
    const Parts& parts_;
    Random random_;
    Drawing drawing_;
    int pitch_;
    Skeleton skeleton_;
    /// For each dart, where it leaves the stalk, and how many places left of the straight dart it runs until then.
    std::vector<int> starts_;
    std::vector<int> lanes_;
    std::vector<int> labelledLine_;
    std::vector<int> labelVertices_;
    /// For each edge, its vertices between the two stalks.
    std::vector<std::vector<int>> corners_;
    std::vector<GridPoint> spots_;
};

} // namespace

Drawing firstDrawing(const Planarization& plan, const Shape& shape, const Parts& parts, int seed) {
    return FirstDrawer(plan, shape, parts, seed).run();
}

} // namespace inlay::compact
