#include "layout/automatic/components.h"

#include "compact/packing.h"
#include "planarize/random.h"
#include "solvers/disjoint_sets.h"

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
    DisjointSets sets(count);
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

void requireDrawable(const FlatGraph& graph) {
    for (const Component& component : componentsOf(graph))
        layoutSizeLimit.require(component.size(), "the diagram");
    std::size_t span = 0;
    const auto add = [&](GridPoint size, int gap) { span += std::max(size[0], size[1]) + gap; };
    for (const compact::NodeBox& box : graph.boxes)
        add(box.size, graph.nodeGap);
    for (const FlatGraph::Link& link : graph.links) {
        add(link.label ? link.label->size : GridPoint{}, graph.lineGap);
        for (const compact::Port& port : link.ports)
            add(port.reach, graph.lineGap);
    }
    layoutSpanLimit.require(span, "the diagram");
}

FlatDrawing drawFlat(const FlatGraph& graph, double aspect, ThreadPool& pool, Effort effort) {
    std::vector<Component> components = componentsOf(graph);
    if (effort.variant > 0)
        planarize::Random(effort.variant).shuffle(components);
    const double total = static_cast<double>(graph.boxes.size() + graph.links.size());
    std::vector<FlatDrawing> drawings;
    std::vector<GridPoint> sizes;
    sizes.reserve(components.size());
    for (const Component& component : components)
        sizes.push_back(drawings
                            .emplace_back(drawConnected(component.graph, pool,
                                                        {effort.share * component.size() / total, effort.variant}))
                            .size);

    const compact::Packing packing = compact::pack(sizes, std::max(graph.nodeGap, 2 * graph.lineGap), aspect);
    FlatDrawing whole{packing.size};
    whole.boxes.resize(graph.boxes.size());
    whole.routes.resize(graph.links.size());
    whole.labelCorners.resize(graph.links.size());
    for (std::size_t index = 0; index < components.size(); ++index) {
        const Component& component = components[index];
        const FlatDrawing& part = drawings[index];
        const GridPoint corner = packing.corners[index];
        const auto shifted = [&](GridPoint spot) { return GridPoint{spot[0] + corner[0], spot[1] + corner[1]}; };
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
