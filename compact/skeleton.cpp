#include "compact/skeleton.h"

#include "orthogonal/shape.h"
#include "planarize/random.h"
#include "solvers/disjoint_sets.h"

#include <stdexcept>

namespace inlay::compact {
namespace {

using namespace orthogonal;

/// Which grid lines must come before which: the thesis's two shape graphs in one.
class ShapeGraph {
public:
    explicit ShapeGraph(int lines) : after_(lines) {}

    /// Going on that heading, one meets `to` after `from`.
    void order(int from, int heading, int to) {
        if (heading == north || heading == west)
            std::swap(from, to);
        if (from != to)
            after_[from].push_back(to);
    }

    /// Each line midway between its earliest and its latest place.
    std::vector<int> ranks() const {
        std::vector<int> waiting(after_.size());
        for (const std::vector<int>& lines : after_)
            for (const int line : lines)
                ++waiting[line];
        std::vector<int> sorted;
        for (int line = 0; line < std::ssize(after_); ++line)
            if (waiting[line] == 0)
                sorted.push_back(line);
        std::vector<int> earliest(after_.size());
        for (std::size_t k = 0; k < sorted.size(); ++k) { // NOLINT(modernize-loop-convert): it grows
            for (const int line : after_[sorted[k]]) {
                earliest[line] = std::max(earliest[line], earliest[sorted[k]] + 1);
                if (--waiting[line] == 0)
                    sorted.push_back(line);
            }
        }
        if (sorted.size() != after_.size())
            throw std::logic_error("the shape cannot be drawn");
        std::vector<int> latest(after_.size(), std::ranges::max(earliest));
        for (auto line = sorted.rbegin(); line != sorted.rend(); ++line) {
            for (const int later : after_[*line])
                latest[*line] = std::min(latest[*line], latest[later] - 1);
            earliest[*line] = (earliest[*line] + latest[*line]) / 2;
        }
        return earliest;
    }

private:
    std::vector<std::vector<int>> after_;
};

/// A straight stretch of a face's boundary.
struct Wall {
    int line = 0;
    int heading = 0;
    int previous = none;
    int next = none;
};

/// Cuts off one rectangle after another: where a right turn follows or precedes two left turns, the wall beyond it
/// is drawn on until it meets the wall opposite.
void cutIntoRectangles(std::vector<Wall>& walls, ShapeGraph& graph, planarize::Random& random) {
    const int count = static_cast<int>(walls.size());
    for (int k = 0; k < count; ++k) {
        walls[k].next = (k + 1) % count;
        walls[k].previous = (k + count - 1) % count;
    }
    const auto turnsLeft = [&](int wall) { return ((walls[walls[wall].next].heading - walls[wall].heading) & 3) == 1; };
    std::vector<int> open = random.order(count);
    for (std::size_t k = 0; k < open.size(); ++k) { // NOLINT(modernize-loop-convert): it grows
        const int first = open[k];
        const int second = walls[first].next;
        if (second == none)
            continue;
        const int third = walls[second].next;
        const int last = walls[third].next;
        if (!turnsLeft(second) || turnsLeft(first) == turnsLeft(third))
            continue;
        walls[second].next = walls[third].next = none;
        walls[first].next = last;
        walls[last].previous = first;
        for (const int wall : {first, last})
            graph.order(walls[walls[wall].previous].line, walls[wall].heading, walls[walls[wall].next].line);
        open.insert(open.end(), {first, walls[first].previous, walls[walls[first].previous].previous});
    }
}

} // namespace

int Skeleton::addVertex() {
    neighbours_.push_back({none, none, none, none});
    return static_cast<int>(neighbours_.size()) - 1;
}

void Skeleton::connect(int from, int heading, int to) {
    neighbours_[from][heading & 3] = to;
    neighbours_[to][(heading + 2) & 3] = from;
}

std::vector<GridPoint> Skeleton::placeOnGrid(int seed) const {
    const int count = static_cast<int>(neighbours_.size());
    // Item 2v is the column of vertex v, and 2v + 1 its row.
    DisjointSets lines(2 * count);
    const auto lineAlong = [&](int vertex, int heading) { return lines.find(2 * vertex + 1 - (heading & 1)); };
    const auto forEachEdge = [&](const auto& visit) {
        for (int vertex = 0; vertex < count; ++vertex)
            for (const int heading : {east, north})
                if (neighbours_[vertex][heading] != none)
                    visit(vertex, heading, neighbours_[vertex][heading]);
    };
    forEachEdge([&](int from, int heading, int to) { lines.unite(lineAlong(from, heading), lineAlong(to, heading)); });
    ShapeGraph graph(2 * count);
    forEachEdge([&](int from, int heading, int to) {
        graph.order(lineAlong(from, heading + 1), heading, lineAlong(to, heading + 1));
    });

    planarize::Random random(seed);
    std::vector<bool> walked(4 * neighbours_.size());
    std::vector<Wall> walls;
    for (int start = 0; start < 4 * count; ++start) {
        int vertex = start / 4;
        int heading = start % 4;
        if (walked[start] || neighbours_[vertex][heading] == none)
            continue;
        walls.clear();
        while (!walked[4 * vertex + heading]) {
            walked[4 * vertex + heading] = true;
            vertex = neighbours_[vertex][heading];
            int turn = 1;
            while (neighbours_[vertex][(heading + turn) & 3] == none)
                --turn;
            // Round a dead end there is a wall of no length.
            for (int step = 0; step < std::abs(turn); ++step) {
                heading = (heading + (turn > 0 ? 1 : -1)) & 3;
                walls.push_back({lineAlong(vertex, heading), heading});
            }
        }
        cutIntoRectangles(walls, graph, random);
    }

    const std::vector<int> ranks = graph.ranks();
    std::vector<GridPoint> cells(count);
    for (int vertex = 0; vertex < count; ++vertex)
        cells[vertex] = {ranks[lines.find(2 * vertex)], ranks[lines.find(2 * vertex + 1)]};
    return cells;
}

} // namespace inlay::compact
