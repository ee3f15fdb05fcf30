#include "notation/picture.h"

#include "notation/neighbours.h"
#include "notation/node_drawing.h"
#include "notation/palette.h"
#include "notation/sheet_drawing.h"

namespace inlay {

Rect pageAround(const Rect& content) {
    constexpr double margin = 20;
    const Rect page = content.grown(margin);
    return Rect::spanning({std::floor(page.x), std::floor(page.y)},
                          {std::ceil(page.right()), std::ceil(page.bottom())});
}

void requireScale(double scale) {
    if (!(scale > 0 && scale <= largestScale))
        throw Error("the scale must be above 0 and at most " + std::to_string(largestScale));
}

Picture pictureOf(const Diagram& diagram, const Scene& scene, bool transparent, const TextMetrics& metrics) {
    Picture picture;
    const Neighbours neighbours(scene, diagram.sheet.settings.hops);
    Rect content = bounds(scene);
    for (const NodeIndex index : diagram.subtree(none)) {
        if (index >= std::ssize(scene.nodes) || !scene.nodes[index].visible)
            continue;
        const auto caption = neighbours.captionOf(scene, index, diagram.node(index).name, metrics);
        content = caption ? content.united(caption->box) : content;
        picture.drawings.push_back(drawNode(diagram, index, scene.nodes[index], metrics, caption));
    }
    for (const EdgeIndex index : diagram.edges())
        if (index < std::ssize(scene.edges) && scene.edges[index].visible)
            picture.drawings.push_back(
                drawEdge(diagram, index, scene.edges[index], neighbours.surroundingsOf(scene, index), metrics));

    if (DisplayList texts = drawSheetTexts(diagram.sheet.settings, bounds(scene), metrics); !texts.texts.empty()) {
        content = content.united(bounds(texts));
        picture.drawings.push_back(std::move(texts));
    }
    picture.page = pageAround(content);
    if (!transparent)
        picture.background = paletteOf(diagram.sheet.settings.theme).paper;
    return picture;
}

} // namespace inlay
