#include "planarize/planarizer.h"

#include "planarize/starts.h"

namespace inlay::planarize {

void breakCycles(MixedGraph& graph) {
    std::vector<std::vector<Vertex>> above(graph.vertices);
    std::vector<const Line*> seenFor(graph.vertices);
    for (Line& line : graph.lines) {
        if (!line.upward)
            continue;
        seenFor[line.target] = &line;
        for (std::vector<Vertex> open{line.target}; !open.empty();) {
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
        }
    }
}

Planarizer::Attempt Planarizer::attempt(int seed, std::int64_t budget) const {
    Random random(seed);
    Attempt result;
    Draft& draft = result.draft;
    if (kernel_.graph.lines.empty()) {
        draft.homes.push_back(draft.addVertex(VertexKind::Node));
        return result;
    }
    if (startPlanar(draft, kernel_, random))
        return result;
    Inserter inserter(draft, random, checkIn_);
    // Finding ways for upward lines one by one is slow in a large graph, and bound to fail.
    constexpr int mostInsertedUpward = 200;
    const auto upward = std::ranges::count_if(kernel_.graph.lines, &Line::upward);
    const int method = seed % 3;
    inserter.limitUpwardWork(4 * budget + 1'000'000);
    bool started = false;
    if (upward == 0 || (upward <= mostInsertedUpward && method != 2))
        started = (method == 1 ? startFromTwoPages : startByGrowing)(draft, inserter, kernel_, random);
    if (!started) {
        draft = {};
        startByHanging(draft, inserter, kernel_, random);
    }
    inserter.improve(2, budget);
    result.cost = draft.cost();
    result.work = inserter.work();
    return result;
}

Planarization Planarizer::finish(const Attempt& attempt, int variant) const {
    Random random(variant);
    return complete(attempt.draft, graph_, kernel_, std::max(0, variant % 4 - 1), random);
}

} // namespace inlay::planarize
