#include "layout/automatic/components.h"

#include "compact/packing.h"
#include "layout/automatic/tile_axes.h"
#include "solvers/disjoint_sets.h"

namespace inlay::automatic {
namespace {

/// More parts than this are packed into one box before the container that holds them is drawn.
constexpr std::size_t mostLooseParts = 40;

void requireSpan(const CompoundGraph& graph) {
    std::size_t span = 0;
    const auto add = [&](GridPoint size, int gap) { span += std::max(size[0], size[1]) + gap; };
    for (const compact::NodeBox& box : graph.boxes)
        add(box.size, graph.nodeGap);
    for (const CompoundGraph::Link& link : graph.links) {
        add(link.label ? link.label->size : GridPoint{}, graph.lineGap);
        for (const compact::Port& port : link.ports)
            add(port.reach, graph.lineGap);
    }
    layoutSpanLimit.require(span, "the diagram");
}

class ComponentDrawer {
public:
    ComponentDrawer(const CompoundGraph& graph, ThreadPool& pool, double share)
        : graph_(graph), pool_(pool), count_(static_cast<int>(graph.boxes.size())),
          sharePerElement_(share / static_cast<double>(graph.boxes.size() + graph.links.size())), sets_(count_),
          isOpen_(count_), componentOf_(count_, none), numbers_(count_), hosted_(count_ + 1) {
        for (const compact::NodeBox& box : graph.boxes)
            depths_.push_back(box.parent == none ? 0 : depths_[box.parent] + 1);
        connectAll();
        divide();
    }

    GraphDrawing run() {
        for (const Component& component : components_)
            layoutSizeLimit.require(component.boxes.size() + component.links.size(), "the diagram");
        // A component comes after the one that its host is in.
        for (auto component = components_.rbegin(); component != components_.rend(); ++component)
            draw(*component);
        const Cargo top = packed(hosted_[0], none, graph_.page.best);
        GraphDrawing whole = GraphDrawing::blank(graph_, top.size);
        unload(top, {GridPoint{}, top.size});
        for (const Component& component : components_) {
            whole.include(component.drawing, component.boxes, component.links, component.corner);
            for (const Cargo& cargo : component.cargoes) {
                BoxCorners room = component.drawing.boxes[cargo.box];
                const compact::Enclosure enclosure = cargo.box < std::ssize(component.boxes)
                                                         ? graph_.boxes[component.boxes[cargo.box]].enclosure.value()
                                                         : compact::Enclosure{};
                for (const int axis : {0, 1}) {
                    room[0][axis] += component.corner[axis] + enclosure.insets[0][axis];
                    room[1][axis] += component.corner[axis] - enclosure.insets[1][axis];
                }
                unload(cargo, room);
            }
        }
        return whole;
    }

private:
    /// Finished components that ride in one box of another.
    struct Cargo {
        int box = none;
        std::vector<int> components;
        GridPoint size{};
        std::vector<GridPoint> corners;
    };

    struct Component {
        CompoundGraph graph;
        /// The whole graph's numbers.
        std::vector<int> boxes;
        std::vector<int> links;
        std::vector<Cargo> cargoes;
        GraphDrawing drawing;
        GridPoint corner{};
    };

    /// Also opens the containers on the way from one to the other.
    void connect(int a, int b) {
        const int first = a;
        sets_.unite(a, b);
        while (a != b && graph_.boxes[a].parent != graph_.boxes[b].parent) {
            int& deeper = depths_[a] > depths_[b] ? a : b;
            deeper = graph_.boxes[deeper].parent;
            isOpen_[deeper] = true;
            sets_.unite(first, deeper);
        }
    }

    void connectAll() {
        for (int box = 0; box < count_; ++box)
            if (graph_.boxes[box].straddles)
                connect(box, graph_.boxes[box].parent);
        for (const CompoundGraph::Link& link : graph_.links)
            connect(link.line.source, link.line.target);
        for (const BoxRelation& relation : graph_.relations)
            connect(relation.first, relation.second);
        for (const compact::BoxRow& row : graph_.rows) {
            for (const int box : row.boxes) {
                sets_.unite(row.boxes[0], box);
                isOpen_[box] = isOpen_[box] || row.tiles;
            }
        }
    }

    void divide() {
        std::vector<int> ofRoot(count_, none);
        for (int box = 0; box < count_; ++box) {
            int& index = ofRoot[sets_.find(box)];
            const int parent = graph_.boxes[box].parent;
            if (index == none) {
                index = static_cast<int>(components_.size());
                components_.push_back({{.nodeGap = graph_.nodeGap, .lineGap = graph_.lineGap}});
                components_.back().graph.page = parent == none ? graph_.page : innerPage();
                hosted_[parent + 1].push_back(index);
            }
            Component& component = components_[componentOf_[box] = index];
            numbers_[box] = static_cast<int>(component.boxes.size());
            component.boxes.push_back(box);
            component.graph.boxes.emplace_back(graph_.boxes[box]).parent =
                parent != none && componentOf_[parent] == index ? numbers_[parent] : none;
            component.graph.roles.push_back(graph_.roles[box]);
        }
        const auto renumbered = [&](int& box) -> Component& {
            return components_[componentOf_[std::exchange(box, numbers_[box])]];
        };
        for (int index = 0; index < std::ssize(graph_.links); ++index) {
            CompoundGraph::Link link = graph_.links[index];
            renumbered(link.line.source).links.push_back(index);
            renumbered(link.line.target).graph.links.push_back(link);
        }
        for (BoxRelation relation : graph_.relations) {
            renumbered(relation.first);
            renumbered(relation.second).graph.relations.push_back(relation);
        }
        for (compact::BoxRow row : graph_.rows) {
            Component& component = components_[componentOf_[row.boxes[0]]];
            std::ranges::for_each(row.boxes, renumbered);
            component.graph.rows.push_back(std::move(row));
        }
    }

    /// What is in a container leans to the page's shape, but need not have it.
    PageShape innerPage() const {
        const PageShape usual;
        return {std::min(usual.narrowest, graph_.page.narrowest), graph_.page.best,
                std::max(usual.widest, graph_.page.widest)};
    }

    double areaOf(int component) const {
        const GridPoint size = components_[component].drawing.size;
        return static_cast<double>(size[0]) * size[1];
    }

    /// The components that fit into the empty corners of the host's drawing, and where.
    std::map<int, GridPoint> nooksIn(int host, std::vector<int> components) const {
        if (components.size() < 2 || components.size() > mostLooseParts)
            return {};
        const GraphDrawing& drawing = components_[host].drawing;
        std::vector<BoxCorners> taken = drawing.boxes;
        for (const std::optional<BoxCorners>& label : drawing.labels)
            if (label)
                taken.push_back(*label);
        for (const std::vector<GridPoint>& route : drawing.routes)
            for (std::size_t k = 1; k < route.size(); ++k)
                taken.push_back({std::min(route[k - 1], route[k]), std::max(route[k - 1], route[k])});
        std::ranges::stable_sort(components, std::greater(), [&](int index) { return areaOf(index); });
        std::map<int, GridPoint> nooks;
        for (const int index : components) {
            const GridPoint size = components_[index].drawing.size;
            // A part with a start of its own would be buried in another.
            if (index == host || std::ranges::any_of(components_[index].graph.roles, &CompoundGraph::Role::starts))
                continue;
            if (const auto nook = compact::findNook(size, drawing.size, taken, graph_.nodeGap + graph_.lineGap)) {
                nooks[index] = *nook;
                taken.push_back({*nook, {(*nook)[0] + size[0], (*nook)[1] + size[1]}});
            }
        }
        return nooks;
    }

    Cargo packed(std::vector<int> components, int box, double aspect) const {
        const int host =
            components.empty() ? none : std::ranges::max(components, {}, [&](int index) { return areaOf(index); });
        const std::map<int, GridPoint> nooks = nooksIn(host, components);
        std::erase_if(components, [&](int index) { return nooks.contains(index); });
        std::vector<GridPoint> sizes;
        sizes.reserve(components.size());
        for (const int index : components)
            sizes.push_back(components_[index].drawing.size);
        compact::Packing packing = compact::pack(sizes, std::max(graph_.nodeGap, 2 * graph_.lineGap), aspect);
        for (const auto& [index, nook] : nooks) {
            const GridPoint corner = packing.corners[std::ranges::find(components, host) - components.begin()];
            packing.corners.push_back({corner[0] + nook[0], corner[1] + nook[1]});
            components.push_back(index);
        }
        return {box, std::move(components), packing.size, std::move(packing.corners)};
    }

    void unload(const Cargo& cargo, const BoxCorners& room) {
        for (std::size_t k = 0; k < cargo.components.size(); ++k)
            for (const int axis : {0, 1})
                components_[cargo.components[k]].corner[axis] =
                    (room[0][axis] + room[1][axis] - cargo.size[axis]) / 2 + cargo.corners[k][axis];
    }

    /// A closed container becomes a plain box. An open one gets further boxes for the components in it.
    void load(Component& component, int number) {
        const int box = component.boxes[number];
        const std::vector<int>& hosted = hosted_[box + 1];
        CompoundGraph& graph = component.graph;
        if (!isOpen_[box]) {
            const GridPoint size = component.cargoes.emplace_back(packed(hosted, number, graph_.page.best)).size;
            compact::NodeBox& plain = graph.boxes[number];
            const auto insets = std::exchange(plain.enclosure, std::nullopt).value().insets;
            for (const int axis : {0, 1})
                plain.size[axis] = std::max(plain.size[axis], insets[0][axis] + size[axis] + insets[1][axis]);
            return;
        }
        const bool asOne =
            hosted.size() > mostLooseParts || std::ranges::count(graph.boxes, number, &compact::NodeBox::parent) == 0;
        for (std::size_t k = 0; k < (asOne ? 1 : hosted.size()); ++k) {
            const Cargo& cargo = component.cargoes.emplace_back(packed(
                asOne ? hosted : std::vector{hosted[k]}, static_cast<int>(graph.boxes.size()), graph_.page.best));
            graph.boxes.push_back({.size = cargo.size, .halo = (graph.nodeGap + 1) / 2, .parent = number});
            graph.roles.emplace_back();
        }
    }

    void draw(Component& component) {
        for (int number = 0; number < std::ssize(component.boxes); ++number)
            if (!hosted_[component.boxes[number] + 1].empty())
                load(component, number);
        chooseTileAxes(component.graph);
        component.drawing =
            drawConnected(component.graph, pool_,
                          sharePerElement_ * static_cast<double>(component.boxes.size() + component.links.size()));
    }

    const CompoundGraph& graph_;
    ThreadPool& pool_;
    int count_;
    double sharePerElement_;
    DisjointSets sets_;
    std::vector<int> depths_;
    std::vector<bool> isOpen_;
    /// For each box, its component and its number there.
    std::vector<int> componentOf_;
    std::vector<int> numbers_;
    /// For the top level and then for each box, the components whose outermost boxes lie in it.
    std::vector<std::vector<int>> hosted_;
    std::vector<Component> components_;
};

} // namespace

GraphDrawing drawComponents(const CompoundGraph& graph, ThreadPool& pool, double share) {
    requireSpan(graph);
    return ComponentDrawer(graph, pool, share).run();
}

} // namespace inlay::automatic
