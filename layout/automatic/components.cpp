#include "layout/automatic/components.h"

#include "compact/packing.h"
#include "core/error.h"
#include "layout/automatic/automatic_layout.h"
#include "layout/automatic/contest.h"
#include "planarize/disjoint_sets.h"

namespace inlay::automatic {
namespace {

struct Component {
    FlatGraph graph;
    /// The whole graph's numbers.
    std::vector<int> boxes;
    std::vector<int> links;

    int size() const { return static_cast<int>(boxes.size() + links.size()); }
};

std::vector<Component> componentsOf(const FlatGraph& graph) {
    const int count = static_cast<int>(graph.boxes.size());
    planarize::DisjointSets sets(count);
    for (const FlatGraph::Link& link : graph.links)
        sets.unite(link.line.source, link.line.target);
    std::vector<Component> components;
    std::vector<int> ofRoot(count, none);
    std::vector<int> numbers(count);
    for (int box = 0; box < count; ++box) {
        int& index = ofRoot[sets.find(box)];
        if (index == none) {
            index = static_cast<int>(components.size());
            components.push_back({{.nodeGap = graph.nodeGap, .lineGap = graph.lineGap}});
        }
        numbers[box] = static_cast<int>(components[index].boxes.size());
        components[index].boxes.push_back(box);
        components[index].graph.boxes.push_back(graph.boxes[box]);
        components[index].graph.roles.push_back(graph.roles[box]);
    }
    for (int link = 0; link < std::ssize(graph.links); ++link) {
        Component& component = components[ofRoot[sets.find(graph.links[link].line.source)]];
        component.links.push_back(link);
        planarize::Line& line = component.graph.links.emplace_back(graph.links[link]).line;
        line.source = numbers[line.source];
        line.target = numbers[line.target];
    }
    return components;
}

} // namespace

FlatDrawing drawFlat(const FlatGraph& graph, double aspect, Crew& crew, double share) {
    const std::vector<Component> components = componentsOf(graph);
    for (const Component& component : components)
        if (component.size() > layoutSizeLimit)
            throw Error("too large to lay out: " + std::to_string(component.size()) +
                        " nodes and lines hang together, and the limit is " + std::to_string(layoutSizeLimit));
    const double total = static_cast<double>(graph.boxes.size() + graph.links.size());
    std::vector<FlatDrawing> drawings;
    std::vector<Spot> sizes;
    sizes.reserve(components.size());
    for (const Component& component : components)
        sizes.push_back(
            drawings.emplace_back(drawConnected(component.graph, crew, share * component.size() / total)).size);

    const compact::Packing packing = compact::pack(sizes, std::max(graph.nodeGap, 2 * graph.lineGap), aspect);
    FlatDrawing whole{packing.size};
    whole.boxes.resize(graph.boxes.size());
    whole.routes.resize(graph.links.size());
    whole.labelCorners.resize(graph.links.size());
    for (std::size_t index = 0; index < components.size(); ++index) {
        const Component& component = components[index];
        const FlatDrawing& part = drawings[index];
        const Spot corner = packing.corners[index];
        const auto shifted = [&](Spot spot) { return Spot{spot[0] + corner[0], spot[1] + corner[1]}; };
        for (std::size_t k = 0; k < component.boxes.size(); ++k)
            whole.boxes[component.boxes[k]] = {shifted(part.boxes[k][0]), shifted(part.boxes[k][1])};
        for (std::size_t k = 0; k < component.links.size(); ++k) {
            std::ranges::transform(part.routes[k], std::back_inserter(whole.routes[component.links[k]]), shifted);
            whole.labelCorners[component.links[k]] = shifted(part.labelCorners[k]);
        }
    }
    return whole;
}

} // namespace inlay::automatic
