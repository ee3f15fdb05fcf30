#include "planarize/two_pages.h"

namespace inlay::planarize {
namespace {

/// Algorithm 2: a topological order that follows a path for as long as it can.
std::vector<Vertex> orderVertices(const MixedGraph& graph, Random& random) {
    std::vector<std::vector<const Line*>> linesAt(graph.vertices);
    std::vector<int> degree(graph.vertices);
    std::vector<int> waitsFor(graph.vertices);
    for (const Line& line : graph.lines) {
        for (const Vertex end : {line.source, line.target}) {
            linesAt[end].push_back(&line);
            ++degree[end];
        }
        waitsFor[line.target] += line.upward ? 1 : 0;
    }
    std::vector<Vertex> order;
    std::vector<Vertex> left = random.order(graph.vertices);
    std::vector<int> reachedAt(graph.vertices, none);
    while (!left.empty()) {
        const int step = static_cast<int>(order.size());
        const auto chosen = std::ranges::min_element(
            left, {}, [&](Vertex v) { return std::tuple(waitsFor[v] > 0, reachedAt[v] != step, degree[v]); });
        const Vertex vertex = *chosen;
        left.erase(chosen);
        order.push_back(vertex);
        for (const Line* line : linesAt[vertex]) {
            const Vertex other = line->source + line->target - vertex;
            --degree[other];
            reachedAt[other] = step + 1;
            waitsFor[other] -= line->upward && other == line->target ? 1 : 0;
        }
    }
    return order;
}

/// The heaviest set of arcs over a line that do not cross, as by Asano, Imai and Mukaiyama.
class ArcChooser {
public:
    struct Arc {
        int low = 0;
        int high = 0;
        /// At first its own; then with the best set under it.
        int weight = 0;
        int line = 0;
    };

    ArcChooser(std::vector<Arc> arcs, int places) : arcs_(std::move(arcs)), endingAt_(places), best_(places) {
        std::ranges::stable_sort(arcs_, {}, [](const Arc& arc) { return arc.high - arc.low; });
        for (int i = 0; i < static_cast<int>(arcs_.size()); ++i) {
            fill(arcs_[i].low, arcs_[i].high, i);
            arcs_[i].weight += best_[arcs_[i].high].first;
            endingAt_[arcs_[i].high].push_back(i);
        }
    }

    std::vector<int> chosenLines() {
        std::vector<int> lines;
        std::vector<std::array<int, 3>> spans{{0, static_cast<int>(best_.size()) - 1, static_cast<int>(arcs_.size())}};
        while (!spans.empty()) {
            const auto [low, high, limit] = spans.back();
            spans.pop_back();
            fill(low, high, limit);
            for (int place = high; place > low;) {
                const int i = best_[place].second;
                place = i == none ? place - 1 : arcs_[i].low;
                if (i != none) {
                    lines.push_back(arcs_[i].line);
                    spans.push_back({arcs_[i].low, arcs_[i].high, i});
                }
            }
        }
        return lines;
    }

private:
    /// For each place up to `high`, the best weight since `low` of arcs before `limit`, and the arc that ends there.
    void fill(int low, int high, int limit) {
        best_[low] = {0, none};
        for (int place = low + 1; place <= high; ++place) {
            best_[place] = {best_[place - 1].first, none};
            for (const int i : endingAt_[place])
                if (i < limit && arcs_[i].low >= low)
                    best_[place] = std::max(best_[place], {best_[arcs_[i].low].first + arcs_[i].weight, i});
        }
    }

    std::vector<Arc> arcs_;
    std::vector<std::vector<int>> endingAt_;
    std::vector<std::pair<int, int>> best_;
};

} // namespace

TwoPages findTwoPages(const MixedGraph& graph, Random& random) {
    constexpr int upwardPreference = 3;
    TwoPages result{orderVertices(graph, random), std::vector(graph.lines.size(), Page::Neither)};
    std::vector<int> height(graph.vertices);
    for (int place = 0; place < graph.vertices; ++place)
        height[result.order[place]] = place;
    for (const Page page : {Page::Left, Page::Right}) {
        std::vector<ArcChooser::Arc> arcs;
        for (int i = 0; i < static_cast<int>(graph.lines.size()); ++i) {
            const Line& line = graph.lines[i];
            const auto [low, high] = std::minmax(height[line.source], height[line.target]);
            if (result.pages[i] == Page::Neither)
                arcs.push_back({low, high, line.weight * (line.upward ? upwardPreference : 1), i});
        }
        for (const int line : ArcChooser(std::move(arcs), graph.vertices).chosenLines())
            result.pages[line] = page;
    }
    return result;
}

} // namespace inlay::planarize
