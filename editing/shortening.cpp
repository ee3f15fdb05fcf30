#include "editing/shortening.h"

#include "editing/arranger.h"
#include "editing/trial.h"
#include "layout/tidy/shortening.h"
#include "layout/view/arrangement.h"

namespace inlay {

namespace {

constexpr int mostSpareLanes = 8;

struct Compacted {
    tidy::Shortened drawing;
    /// Around it, for the lines that leave the container.
    double margin = 0;

    Rect extent() const { return drawing.extent().grown(margin); }
};

/// A lane for each line that leaves the children's container, and one more.
double spareRoom(const routing::ObstacleMap& obstacleMap, const std::vector<NodeIndex>& children, double lineGap) {
    const Scene& scene = obstacleMap.scene();
    int lanes = 1;
    for (const NodeIndex child : children)
        for (const EdgeIndex edge : obstacleMap.linesAt(child))
            if (tidy::siblingHolding(scene, children, scene.edges[edge].source.node) == none ||
                tidy::siblingHolding(scene, children, scene.edges[edge].target.node) == none)
                ++lanes;
    return lineGap * std::min(lanes, mostSpareLanes);
}

/// With their sketch's shape and the shortest lines, or only closed up.
std::vector<Compacted> compactedDrawings(Transaction& transaction, const std::vector<NodeIndex>& children) {
    const Scene& scene = transaction.scene();
    const Settings& settings = transaction.diagram().sheet.settings;
    const routing::ObstacleMap& obstacleMap = transaction.live().router().obstacleMap();
    const std::vector<tidy::Sketch> sketches = tidy::sketchesOf(obstacleMap, children);
    std::vector<Compacted> drawings;
    for (const tidy::Shortened& drawing :
         {shortened(scene, sketches, settings, [&] { transaction.checkIn(); }), asDrawn(scene, sketches)})
        for (const double spare : {0.0, spareRoom(obstacleMap, children, settings.lineGap)})
            drawings.push_back({closedUp(drawing, settings, spare), spare / 2});
    return drawings;
}

void adopt(Transaction& transaction, NodeIndex container, const Compacted& compacted) {
    const Scene& scene = transaction.scene();
    const routing::ObstacleMap& obstacleMap = transaction.live().router().obstacleMap();
    const tidy::Shortened& drawing = compacted.drawing;
    const Point origin = container == none ? Point{} : scene.nodes[container].rect.corner();

    transaction.beginEdit();
    Arranger arranger(transaction, Mode::Adapt);
    for (const auto& [node, rect] : drawing.rects) {
        // A leaf takes the room that its ports need.
        const Size needed = rect.size();
        const Size shown = transaction.extent(node).size;
        if (transaction.diagram().children(node).empty() && std::max(needed.w - shown.w, needed.h - shown.h) >= 1 &&
            transaction.diagram().sheet.view.shows(Aspect::Members))
            transaction.changeNode(node).size = needed;
        arranger.put(node, Rect::around(rect.centre() - origin, arranger.sizeOf(node)));
        for (const EdgeIndex edge : obstacleMap.linesAt(node)) {
            transaction.changeLine(edge).route = {};
            transaction.live().propose(edge, {});
        }
    }
    if (container != none)
        arranger.reframe(container,
                         frameForContent(compacted.extent().moved(-origin), transaction.extent(container).fullTitle));
    arranger.finish();
    transaction.refresh();

    // The frame may have come out larger than asked, so the routes go by where a child now is.
    const auto& [first, rect] = *drawing.rects.begin();
    const Point shift = transaction.extent(first).local.centre() - rect.centre();
    for (const auto& [edge, points] : drawing.lines)
        if (scene.edges[edge].style == LineStyle::Rectilinear)
            transaction.changeLine(edge).route.points = moved(points, shift);
    transaction.adoptStoredRoutes();
    transaction.settle();
}

} // namespace

int shortenLines(Transaction& transaction, NodeIndex container, const std::vector<NodeIndex>& children, int mostAdded) {
    std::optional<Trial> best;
    double leastCost = std::numeric_limits<double>::max();
    for (const Compacted& compacted : compactedDrawings(transaction, children)) {
        Trial trial = tryOut(transaction, [&] { adopt(transaction, container, compacted); });
        const auto& [patch, before, after] = trial;
        if (after.forced > before.forced || after.notUpward > before.notUpward ||
            after.crossings - before.crossings > mostAdded)
            continue;
        Criteria criteria = trial.added();
        criteria.perimeter = 2 * (compacted.extent().w + compacted.extent().h);
        if (const double cost = costOf(criteria, weights::compaction); cost < leastCost) {
            leastCost = cost;
            best = std::move(trial);
        }
    }
    if (!best)
        return 0;
    const int added = best->after.crossings - best->before.crossings;
    keep(transaction, std::move(*best));
    return added;
}

} // namespace inlay
