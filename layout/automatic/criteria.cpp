#include "layout/automatic/criteria.h"

namespace inlay::automatic {
namespace {

/// A drawing is page-shaped between these ratios of width to height, and whatever its shape if it is this small.
constexpr double widest = 3.2;
constexpr double narrowest = 0.9;
constexpr double smallSide = 500;

double offPage(double width, double height) {
    return std::max({0.0, std::log(width / std::max(smallSide, height * widest)),
                     std::log(height / std::max(smallSide, width / narrowest))});
}

/// The share of nodes that begin a row of their own.
double raggedness(const FlatGraph& graph, const compact::Drawing& drawing) {
    std::set<int> tops;
    std::set<int> middles;
    int rows = 0;
    for (std::size_t index = 0; index < graph.boxes.size(); ++index) {
        const compact::NodeBox& box = drawing.boxes[index];
        const bool newTop = tops.insert(box.low[1]).second;
        rows += middles.insert(box.low[1] + box.high[1]).second && newTop ? 1 : 0;
    }
    return rows / static_cast<double>(graph.boxes.size());
}

/// How many more heights than one the subtypes on each trunk stand at.
int steps(const FlatGraph& graph, const compact::Drawing& drawing) {
    std::map<int, std::set<int>> heights;
    for (const FlatGraph::Link& link : graph.links)
        if (link.line.trunk != none)
            heights[link.line.trunk].insert(drawing.boxes[link.line.source].low[1]);
    int sum = 0;
    for (const auto& [trunk, tops] : heights)
        sum += static_cast<int>(tops.size()) - 1;
    return sum;
}

/// What the lines that go on inside boxes will need there, by the bends and crossings that such a route tends to have.
double innerBends(const compact::Drawing& drawing) {
    constexpr int halfNode = 16;
    constexpr double costlyLength = 80;
    double cost = 0;
    for (const compact::Wire& wire : drawing.wires) {
        for (const int end : {0, 1}) {
            const compact::Port& port = wire.ports[end];
            if (!port.aim)
                continue;
            const GridPoint tip = wire.lastSegment(end)[0];
            const GridPoint low = drawing.boxes[port.box].low;
            const auto [less, more] =
                std::minmax({std::abs(low[0] + (*port.aim)[0] - tip[0]), std::abs(low[1] + (*port.aim)[1] - tip[1])});
            cost += (less + more) / costlyLength + (less > halfNode ? 2 : 0);
        }
    }
    return cost;
}

/// How far starts are from the top and from a side, and how deep inside the nodes lie whose lines leave.
void addPlaces(const FlatGraph& graph, const compact::Drawing& drawing, const compact::Measures& figures,
               Criteria& criteria) {
    int leaving = 0;
    double depths = 0;
    for (std::size_t index = 0; index < graph.boxes.size(); ++index) {
        const compact::NodeBox& box = drawing.boxes[index];
        const FlatGraph::Role& role = graph.roles[index];
        const auto share = [&](int axis, int distance) {
            return distance / (figures.high[axis] - figures.low[axis] + 1.0);
        };
        const double fromSide = share(0, std::min(box.low[0] - figures.low[0], figures.high[0] - box.high[0]));
        const double fromTop = share(1, box.low[1] - figures.low[1]);
        if (role.starts)
            criteria.startDistance +=
                (graph.hasAims() ? share(0, box.low[0] - figures.low[0]) / 2 : fromSide) + fromTop;
        leaving += role.leaving;
        depths += role.leaving * std::min({fromSide, fromTop, share(1, figures.high[1] - box.high[1])});
    }
    criteria.exitDepth = depths / (static_cast<double>(graph.links.size()) + leaving);
}

} // namespace

Criteria criteriaOf(const FlatGraph& graph, const compact::Drawing& drawing) {
    const compact::Measures figures = measure(drawing);
    const double width = figures.high[0] - figures.low[0];
    const double height = figures.high[1] - figures.low[1];
    Criteria criteria{.crossings = static_cast<double>(countCrossings(drawing)),
                      .bends = static_cast<double>(figures.bends - figures.upwardBends),
                      .upwardBends = static_cast<double>(figures.upwardBends),
                      .growth = static_cast<double>(figures.growth),
                      .steps = static_cast<double>(steps(graph, drawing)),
                      .innerBends = innerBends(drawing),
                      .logArea = std::log(width * height),
                      .logLength = std::log(figures.length),
                      .offPage = offPage(width, height),
                      .raggedness = raggedness(graph, drawing)};
    addPlaces(graph, drawing, figures, criteria);
    return criteria;
}

bool readsBackward(const FlatGraph& graph, const FlatDrawing& drawing) {
    const auto middle = [&](std::size_t box) { return drawing.boxes[box][0][0] + drawing.boxes[box][1][0]; };
    for (std::size_t box = 0; box < graph.boxes.size(); ++box)
        if (graph.roles[box].starts && middle(box) != drawing.size[0])
            return middle(box) > drawing.size[0];
    int forward = 0;
    for (const FlatGraph::Link& link : graph.links)
        if (const int way = middle(link.line.target) - middle(link.line.source); !link.line.upward && way != 0)
            forward += way > 0 ? 1 : -1;
    return forward < 0;
}

} // namespace inlay::automatic
