#include <inlay/automatic_layout.h>

#include "core/cost.h"
#include "core/versions/reconciling.h"
#include "layout/automatic/nesting.h"
#include "planarize/random.h"
#include <inlay/figures.h>

namespace inlay {
namespace {

using namespace automatic;

/// A container's inside is arranged before its surroundings are known. So where lines across its border cross others,
/// it is tried in other variants: so many in a small diagram, and fewer in a large one.
constexpr int mostTrials = 24;
constexpr int mostElementsInAllTrials = 2000;

Criteria criteriaOf(const Scene& scene) {
    const Figures figures = measure(scene);
    return {.crossings = static_cast<double>(figures.crossings),
            .bends = static_cast<double>(figures.bends),
            .labelsFar = static_cast<double>(figures.labelsFar),
            .labelsCut = static_cast<double>(figures.labelsCut),
            .logArea = std::log1p(figures.area),
            .logLength = std::log1p(figures.length)};
}

bool crossesBorder(const Diagram& diagram, EdgeIndex index) {
    const Edge& edge = diagram.edge(index);
    return edge.source.node != none && edge.target.node != none &&
           diagram.node(edge.source.node).parent != diagram.node(edge.target.node).parent;
}

bool meet(const Polyline& a, const Polyline& b) {
    for (std::size_t i = 1; i < a.size(); ++i)
        for (std::size_t k = 1; k < b.size(); ++k)
            if (meetingPoint(a[i - 1], a[i], b[k - 1], b[k]))
                return true;
    return false;
}

/// The containers passed by the lines that cross a border and another line, once for each such line.
std::vector<NodeIndex> suspectsIn(const Diagram& diagram, const Scene& scene) {
    std::vector<NodeIndex> suspects;
    for (EdgeIndex index = 0; index < std::ssize(scene.edges); ++index) {
        const SceneEdge& line = scene.edges[index];
        const auto crosses = [&](const SceneEdge& other) {
            return other.visible && &other != &line && !shareTrunk(line, other) && other.source.edge != index &&
                   other.target.edge != index && meet(line.route.points, other.route.points);
        };
        if (!line.visible || !crossesBorder(diagram, index) || std::ranges::none_of(scene.edges, crosses))
            continue;
        const NodeIndex frame = suspects.emplace_back(diagram.frameOf(index));
        for (NodeIndex node : {diagram.edge(index).source.node, diagram.edge(index).target.node})
            while (node != frame && (node = diagram.node(node).parent) != frame)
                suspects.push_back(node);
    }
    return suspects;
}

/// The insides that stay as they are when one or two of the suspects are drawn anew.
Insides spared(Insides insides, const Diagram& diagram, const std::vector<NodeIndex>& suspects, int trial) {
    planarize::Random random(trial);
    for (int left = 1 + random.below(2); left > 0; --left)
        for (NodeIndex outer = suspects[random.below(suspects.size())]; outer != none;
             outer = diagram.node(outer).parent)
            insides.erase(outer);
    insides.erase(none);
    return insides;
}

int trialsFor(const Diagram& diagram) {
    const std::vector<EdgeIndex> edges = diagram.edges();
    if (std::ranges::none_of(edges, [&](EdgeIndex edge) { return crossesBorder(diagram, edge); }))
        return 0;
    return std::min(mostTrials, mostElementsInAllTrials / static_cast<int>(diagram.nodes().size() + edges.size()));
}

Layout bestLayout(const Diagram& diagram, const TextMetrics& metrics, const LayoutOptions& options) {
    const int trials = trialsFor(diagram);
    const auto attempt = [&](int trial, Insides known) {
        // The first takes about half the time.
        const double share = trials == 0 ? 1 : trial == 0 ? 0.5 : 0.5 / trials;
        const double before = trial == 0 ? 0 : 0.5 + (trial - 1) * share;
        ThreadPool pool(options.threads,
                        [&](double done) { return !options.progress || options.progress(before + done * share); });
        return layOutNested(diagram, metrics, options.selection, pool, std::move(known), trial);
    };
    Nested best = attempt(0, {});
    for (int trial = 1; trial <= trials; ++trial) {
        const std::vector<NodeIndex> suspects = suspectsIn(diagram, best.routed);
        if (suspects.empty())
            break;
        Nested other = attempt(trial, spared(best.insides, diagram, suspects, trial));
        if (costOf(criteriaOf(other.routed), weights::nested) < costOf(criteriaOf(best.routed), weights::nested))
            best = std::move(other);
    }
    return std::move(best.layout);
}

} // namespace

std::optional<Layout> layOut(const Diagram& diagram, const TextMetrics& metrics, const LayoutOptions& options) {
    try {
        return bestLayout(diagram, metrics, options);
    } catch (const ThreadPool::Cancelled&) {
        return std::nullopt;
    }
}

void storeLayout(Diagram& diagram, const Layout& layout) {
    for (const Layout::Place& place : layout.places) {
        Node& node = diagram.node(diagram.findNode(place.node));
        node.placed = place.placed;
        node.viewPlace.reset();
        node.size = place.size;
    }
    for (const Layout::Line& line : layout.lines)
        storeLine(diagram.edge(diagram.findEdge(line.edge)), line.route);
    diagram.sheet.editedView.reset();
}

void storeLine(Edge& edge, Route route) {
    forgetDrawing(edge);
    edge.route = std::move(route);
}

} // namespace inlay
