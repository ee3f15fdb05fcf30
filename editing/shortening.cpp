#include "editing/shortening.h"

#include "editing/arranger.h"
#include "layout/tidy/shortening.h"
#include "layout/view/arrangement.h"

namespace inlay {

void shortenLines(Workbench& bench, NodeIndex container, const std::vector<NodeIndex>& children) {
    const Scene& scene = bench.scene();
    const routing::Site& site = bench.live().router().site();
    const tidy::Shortened drawing = shortened(scene, tidy::sketchesOf(site, children), bench.diagram().sheet.settings);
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
        arranger.reframe(container, frameForContent(drawing.extent().moved(-origin), bench.shape(container).fullTitle));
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

} // namespace inlay
