#include "planarize/planarizer.h"

#include "planarize/starts.h"

namespace inlay::planarize {
namespace {

/// By the crossing lemma, which holds for simple graphs with over seven edges a vertex.
std::size_t leastCrossings(const MixedGraph& graph) {
    std::set<std::pair<Vertex, Vertex>> pairs;
    for (const Line& line : graph.lines)
        if (line.trunk == none)
            pairs.insert(std::minmax(line.source, line.target));
    const double density = static_cast<double>(pairs.size()) / graph.vertices;
    return density < 7 ? 0 : static_cast<std::size_t>(density * density * density * graph.vertices / 29);
}

} // namespace

void breakCycles(MixedGraph& graph) {
    std::vector<std::vector<Vertex>> above(graph.vertices);
    std::vector<bool> hasBelow(graph.vertices);
    std::vector<const Line*> seenFor(graph.vertices);
    for (Line& line : graph.lines) {
        if (!line.upward)
            continue;
        seenFor[line.target] = &line;
        for (std::vector<Vertex> open{line.target}; hasBelow[line.source] && !open.empty();) {
            const Vertex vertex = open.back();
            open.pop_back();
            for (const Vertex next : above[vertex])
                if (std::exchange(seenFor[next], &line) != &line)
                    open.push_back(next);
        }
        if (seenFor[line.source] == &line) {
            line.upward = false;
            line.trunk = none;
        } else {
            above[line.source].push_back(line.target);
            hasBelow[line.target] = true;
        }
    }
}

Planarizer::Attempt Planarizer::attempt(int seed, std::int64_t budget) const {
    Random random(seed);
    Attempt result;
    Embedding& embedding = result.embedding;
    if (kernel_.graph.lines.empty()) {
        embedding.homes.push_back(embedding.addVertex(VertexKind::Node));
        return result;
    }
    if (startPlanar(embedding, kernel_, random))
        return result;
    crossingLimit.require(leastCrossings(kernel_.graph), "the diagram");
    Inserter inserter(embedding, random, checkIn_);
    // Finding ways for upward lines one by one is slow in a large graph, and bound to fail.
    constexpr int mostInsertedUpward = 200;
    const auto upward = std::ranges::count_if(kernel_.graph.lines, &Line::upward);
    const int method = seed % 3;
    inserter.limitUpwardWork(4 * budget + 1'000'000);
    bool started = false;
    if (upward == 0 || (upward <= mostInsertedUpward && method != 2))
        started = (method == 1 ? startFromTwoPages : startByGrowing)(embedding, inserter, kernel_, random);
    if (!started) {
        embedding = {};
        startByHanging(embedding, inserter, kernel_, random);
    }
    inserter.improve(2, budget);
    result.cost = embedding.cost();
    result.work = inserter.work();
    return result;
}

Planarization Planarizer::finish(const Attempt& attempt, int variant) const {
    Random random(variant);
    return complete(attempt.embedding, graph_, kernel_, std::max(0, variant % 4 - 1), random);
}

} // namespace inlay::planarize
