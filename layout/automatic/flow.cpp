#include "layout/automatic/flow.h"

namespace inlay::automatic {
namespace {

using Neighbourhoods = std::vector<std::vector<int>>;

/// For each vertex, one that stands for its strongly connected component. By Kosaraju.
std::vector<int> strongComponents(const Neighbourhoods& after, const Neighbourhoods& before) {
    const int count = static_cast<int>(after.size());
    std::vector<int> finished;
    std::vector<int> followed(count, none);
    for (int root = 0; root < count; ++root) {
        if (followed[root] != none)
            continue;
        followed[root] = 0;
        for (std::vector<int> path{root}; !path.empty();) {
            const int vertex = path.back();
            if (followed[vertex] == std::ssize(after[vertex])) {
                finished.push_back(vertex);
                path.pop_back();
            } else if (const int next = after[vertex][followed[vertex]++]; followed[next] == none) {
                followed[next] = 0;
                path.push_back(next);
            }
        }
    }
    std::vector<int> components(count, none);
    for (auto root = finished.rbegin(); root != finished.rend(); ++root) {
        for (std::vector<int> open{*root}; !open.empty();) {
            const int vertex = open.back();
            open.pop_back();
            if (components[vertex] == none) {
                components[vertex] = *root;
                open.insert(open.end(), before[vertex].begin(), before[vertex].end());
            }
        }
    }
    return components;
}

} // namespace

std::optional<Side> sideOf(FlowDirection flow) {
    switch (flow) {
    case FlowDirection::Down:
        return Side::Bottom;
    case FlowDirection::Right:
        return Side::Right;
    case FlowDirection::Up:
        return Side::Top;
    case FlowDirection::Left:
        return Side::Left;
    default:
        return std::nullopt;
    }
}

ReadingFlow flowWithin(const Diagram& diagram, NodeIndex container) {
    const Settings& settings = diagram.sheet.settings;
    while (container != none && diagram.node(container).flow == FlowDirection::Auto)
        container = diagram.node(container).parent;
    const FlowDirection flow = container == none ? settings.flow : diagram.node(container).flow;
    if (const std::optional<Side> side = sideOf(flow))
        return {Orientation(settings.direction).toGrid(*side), false, true};
    if (flow == FlowDirection::None || settings.hierarchy == Hierarchy::None)
        return {};
    return {BoxSide{1, 1}, settings.direction == Direction::Up};
}

std::vector<bool> findOnward(int vertices, const std::vector<std::array<int, 2>>& arrows, std::vector<int> starts) {
    Neighbourhoods after(vertices);
    Neighbourhoods before(vertices);
    for (const auto& [source, target] : arrows) {
        after[source].push_back(target);
        before[target].push_back(source);
    }
    std::vector<int> steps(vertices, none);
    const auto spreadFrom = [&](std::vector<int> queue) {
        for (const int vertex : queue)
            steps[vertex] = 0;
        for (std::size_t k = 0; k < queue.size(); ++k) // NOLINT(modernize-loop-convert): it grows
            for (const int next : after[queue[k]])
                if (steps[next] == none)
                    steps[queue.emplace_back(next)] = steps[queue[k]] + 1;
    };
    spreadFrom(std::move(starts));
    for (const bool onlySources : {true, false})
        for (int vertex = 0; vertex < vertices; ++vertex)
            if (steps[vertex] == none && (!onlySources || before[vertex].empty()))
                spreadFrom({vertex});

    const std::vector<int> components = strongComponents(after, before);
    std::vector<bool> onward;
    onward.reserve(arrows.size());
    for (const auto& [source, target] : arrows)
        onward.push_back(components[source] != components[target] || steps[target] > steps[source]);
    return onward;
}

} // namespace inlay::automatic
