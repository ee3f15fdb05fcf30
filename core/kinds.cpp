#include <inlay/kinds.h>

namespace inlay {

using kind_table::rowOf;

Outline outlineOf(NodeKind kind) {
    return rowOf(rowOf(kind).shape).outline;
}

NodeShape shapeOf(NodeKind kind, std::optional<NodeShape> chosen, bool isContainer) {
    if (isSymbol(kind) && !isContainer)
        return rowOf(kind).shape;
    const NodeShape shape = chosen.value_or(rowOf(kind).shape);
    if (!isContainer || rowOf(shape).is(kind_table::encloses))
        return shape;
    return outlineOf(kind) == Outline::Rectangle ? NodeShape::Card : NodeShape::Oval;
}

bool isBar(NodeKind kind) {
    return rowOf(kind).shape == NodeShape::Bar;
}

bool sitsOnBorder(NodeKind kind) {
    return rowOf(kind).is(kind_table::onBorder);
}

bool canContain(NodeKind kind) {
    return rowOf(kind).is(kind_table::container);
}

bool isSymbol(NodeKind kind) {
    return rowOf(kind).is(kind_table::symbol);
}

bool isInheritance(EdgeKind kind) {
    return rowOf(kind).heads[1] == Head::Triangle;
}

std::optional<Aspect> aspectOf(NodeKind kind) {
    return rowOf(kind).aspect;
}

std::optional<Aspect> aspectOf(EdgeKind kind) {
    return rowOf(kind).aspect;
}

} // namespace inlay
