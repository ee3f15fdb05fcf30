#include "notation/sizing.h"

#include "notation/emphasised_metrics.h"
#include "notation/node_text.h"

namespace inlay {

namespace {

using kind_table::rowOf;

constexpr Point titleCorner{12, 6};
constexpr double labelWrapWidth = 170;
constexpr double componentIconRoom = 18;
constexpr double leastDiameter = 50;

/// Round sizes make similar nodes equal, and keep their centres on whole units.
Size roundedUp(Size size, Size least) {
    return {std::ceil(std::max(size.w, least.w) / 10) * 10, std::ceil(std::max(size.h, least.h) / 2) * 2};
}

} // namespace

Size naturalSize(const Node& node, bool withMembers, const TextMetrics& metrics) {
    if (isSymbol(node.kind))
        return rowOf(node.kind).size;
    const Size text = textSize(node, withMembers ? NodeFace::LeafWithMembers : NodeFace::Leaf, metrics);
    const kind_table::ShapeRow& shape = rowOf(shapeOf(node.kind, node.shape));
    if (shape.is(kind_table::regular)) {
        const double diameter = roundedUp(text, {leastDiameter, leastDiameter}).w;
        return {diameter, diameter};
    }
    if (shape.shape == NodeShape::Text || (node.shape && shape.figure > 0))
        return roundedUp(text, {std::max(shape.figure, 20.0), std::max(shape.figure, 20.0)});
    return roundedUp(text, rowOf(node.kind).size);
}

void growWithText(Node& leaf, const Node& before, const TextMetrics& metrics) {
    if (!leaf.size)
        return;
    const Size was = naturalSize(before, true, metrics);
    const Size needed = naturalSize(leaf, true, metrics);
    for (const int axis : {0, 1})
        if (needed[axis] > was[axis])
            (*leaf.size)[axis] = std::max((*leaf.size)[axis], snapped(needed[axis]));
}

Size foldedSize(const Node& node, const TextMetrics& metrics) {
    return roundedUp(textSize(node, NodeFace::Folded, metrics),
                     rowOf(isSymbol(node.kind) ? NodeKind::Box : node.kind).size);
}

Rect titleBox(const Node& node, double width, bool withMembers, const TextMetrics& metrics) {
    const Size text = textSize(node, withMembers ? NodeFace::TitleWithMembers : NodeFace::Title, metrics);
    const kind_table::ShapeRow& shape = rowOf(shapeOf(node.kind, node.shape, true));
    const Point corner =
        titleCorner + Point{shape.shape == NodeShape::Component ? componentIconRoom : 0, shape.depth + shape.margin.h};
    const double room = width - corner.x - foldIconRoom - shape.depth;
    if (text.w <= 0 || room <= 0)
        return {};
    return snapped(Rect::at(corner, {std::min(std::ceil(text.w), room), std::ceil(text.h)}));
}

Size labelSize(const std::string& text, const TextMetrics& metrics, Breaks breaks) {
    Size size = extent(wrapped(text, labelWrapWidth, breaks, labelFont, metrics), metrics);
    if (breaks == Breaks::Phrases && size.w > 1.5 * labelWrapWidth)
        return labelSize(text, metrics, Breaks::Words);
    if (size.w > 2 * labelWrapWidth)
        size = extent(wrappedWithin(text, 2 * labelWrapWidth, labelFont, metrics), metrics);
    return {std::ceil(size.w / 2) * 2 + 4, std::ceil(std::max(size.h, metrics.lineHeight(labelFont)) / 2) * 2};
}

Size labelSize(const Edge& edge, const Label& label, const TextMetrics& metrics) {
    return label.size ? *label.size
                      : snapped(labelSize(paintedText(label.text, edge.abbreviates), EmphasisedMetrics(edge, metrics)));
}

std::array<Size, 2> qualifierSizes(const Edge& edge, const TextMetrics& metrics) {
    const auto sizeOf = [&](const std::string& key) {
        return key.empty() ? Size{} : Rect::at({}, labelSize(key, metrics)).grown(3).size();
    };
    return {sizeOf(edge.sourceQualifier), sizeOf(edge.targetQualifier)};
}

} // namespace inlay
