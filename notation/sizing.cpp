#include "notation/sizing.h"

#include "notation/node_text.h"

namespace inlay {

namespace {

constexpr Point titleCorner{12, 6};
constexpr double labelWrapWidth = 170;

/// Round sizes make similar nodes equal, and keep their centres on whole units.
Size roundedUp(Size size, Size least) {
    return {std::ceil(std::max(size.w, least.w) / 10) * 10, std::ceil(std::max(size.h, least.h) / 2) * 2};
}

std::optional<Size> symbolSize(NodeKind kind) {
    using enum NodeKind;
    switch (kind) {
    case Initial:
        return Size{20, 20};
    case Final:
    case History:
    case DeepHistory:
        return Size{28, 28};
    case Choice:
    case Diamond:
        return Size{32, 32};
    case Junction:
        return Size{14, 14};
    case Entry:
    case Exit:
        return Size{16, 16};
    case Fork:
    case Join:
        return Size{80, 8};
    default:
        return std::nullopt;
    }
}

Size leastSize(NodeKind kind) {
    using enum NodeKind;
    switch (kind) {
    case Actor:
        return {40, actorHeight + 4};
    case Scenario:
        return {110, 52};
    case Class:
    case Interface:
    case Enum:
    case Package:
    case Object:
        return {100, 44};
    case ObjectSet:
        return {100, 44 + stackOffset};
    default:
        return {80, 44};
    }
}

} // namespace

Size naturalSize(const Node& node, bool withMembers, const TextMetrics& metrics) {
    if (const auto size = symbolSize(node.kind))
        return *size;
    return roundedUp(textSize(node, withMembers ? NodeFace::LeafWithMembers : NodeFace::Leaf, metrics),
                     leastSize(node.kind));
}

Size foldedSize(const Node& node, const TextMetrics& metrics) {
    return roundedUp(textSize(node, NodeFace::Folded, metrics), leastSize(node.kind));
}

Rect titleBox(const Node& node, double width, bool withMembers, const TextMetrics& metrics) {
    const Size text = textSize(node, withMembers ? NodeFace::TitleWithMembers : NodeFace::Title, metrics);
    const double stack = node.kind == NodeKind::ObjectSet ? stackOffset : 0;
    const double room = width - titleCorner.x - foldIconRoom - stack;
    if (text.w <= 0 || room <= 0)
        return {};
    return snapped(Rect{titleCorner.x, titleCorner.y + stack, std::min(std::ceil(text.w), room), std::ceil(text.h)});
}

Size labelSize(const std::string& text, const TextMetrics& metrics) {
    Size size = extent(wrapped(text, labelWrapWidth, Breaks::Words, labelFont, metrics), metrics);
    if (size.w > 2 * labelWrapWidth)
        size = extent(wrappedWithin(text, 2 * labelWrapWidth, labelFont, metrics), metrics);
    return {std::ceil(size.w / 2) * 2 + 4, std::ceil(std::max(size.h, metrics.lineHeight(labelFont)) / 2) * 2};
}

} // namespace inlay
