#include "editing/shortening.h"

#include "compact/compaction.h"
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
double spareRoom(const routing::Site& site, const std::vector<NodeIndex>& children, double lineGap) {
    const Scene& scene = site.scene();
    int lanes = 1;
    for (const NodeIndex child : children)
        for (const EdgeIndex edge : site.linesAt(child))
            if (tidy::siblingHolding(scene, children, scene.edges[edge].source.node) == none ||
                tidy::siblingHolding(scene, children, scene.edges[edge].target.node) == none)
                ++lanes;
    return lineGap * std::min(lanes, mostSpareLanes);
}

/// With their sketch's shape and the shortest lines, or only closed up.
std::vector<Compacted> compactedDrawings(Workbench& bench, const std::vector<NodeIndex>& children) {
    const Scene& scene = bench.scene();
    const Settings& settings = bench.diagram().sheet.settings;
    const routing::Site& site = bench.live().router().site();
    const std::vector<tidy::Sketch> sketches = tidy::sketchesOf(site, children);
    std::vector<Compacted> drawings;
    for (const tidy::Shortened& drawing : {shortened(scene, sketches, settings), asDrawn(scene, sketches)})
        for (const double spare : {0.0, spareRoom(site, children, settings.lineGap)})
            drawings.push_back({closedUp(drawing, settings, spare), spare / 2});
    return drawings;
}

void adopt(Workbench& bench, NodeIndex container, const Compacted& compacted) {
    const Scene& scene = bench.scene();
    const routing::Site& site = bench.live().router().site();
    const tidy::Shortened& drawing = compacted.drawing;
    const Point origin = container == none ? Point{} : scene.nodes[container].rect.corner();

    bench.beginEdit();
    Arranger arranger(bench, Mode::Adapt);
    for (const auto& [node, rect] : drawing.rects) {
        // A leaf takes the room that its ports need.
        const Size needed = rect.size();
        const Size shown = bench.shape(node).size;
        if (bench.diagram().children(node).empty() && std::max(needed.w - shown.w, needed.h - shown.h) >= 1 &&
            bench.diagram().sheet.view.shows(Aspect::Members))
            bench.changeNode(node).size = needed;
        arranger.put(node, Rect::around(rect.centre() - origin, arranger.sizeOf(node)));
        for (const EdgeIndex edge : site.linesAt(node)) {
            bench.changeLine(edge).route = {};
            bench.live().propose(edge, {});
        }
    }
    if (container != none)
        arranger.reframe(container,
                         frameForContent(compacted.extent().moved(-origin), bench.shape(container).fullTitle));
    arranger.finish();

    // The frame may have come out larger than asked, so the routes go by where a child now is.
    const auto& [first, rect] = *drawing.rects.begin();
    const Point shift = bench.diagram().node(first).placed.value().centre() - rect.centre();
    for (const auto& [edge, points] : drawing.lines)
        if (scene.edges[edge].style == LineStyle::Rectilinear)
            bench.changeLine(edge).route.points = moved(points, shift);
    bench.adoptStoredRoutes();
    bench.settle();
}

} // namespace

int shortenLines(Workbench& bench, NodeIndex container, const std::vector<NodeIndex>& children, int mostAdded) {
    std::optional<Trial> best;
    double leastCost = std::numeric_limits<double>::max();
    for (const Compacted& compacted : compactedDrawings(bench, children)) {
        Trial trial = tryOut(bench, [&] { adopt(bench, container, compacted); });
        const auto& [patch, before, after] = trial;
        if (after.forced > before.forced || after.sinking > before.sinking ||
            after.crossings - before.crossings > mostAdded)
            continue;
        // The way round the drawing counts as a line.
        const Rect extent = compacted.extent();
        const double cost = 2 * (extent.w + extent.h) +
                            static_cast<double>(after.length - before.length) / routing::unit +
                            compact::bendPrice * (after.bends - before.bends) +
                            compact::crossingPrice * (after.crossings - before.crossings);
        if (cost < leastCost) {
            leastCost = cost;
            best = std::move(trial);
        }
    }
    if (!best)
        return 0;
    const int added = best->after.crossings - best->before.crossings;
    keep(bench, std::move(*best));
    return added;
}

} // namespace inlay
