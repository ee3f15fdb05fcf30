#include <inlay/kinds.h>

namespace inlay {

using kind_table::rowOf;

Outline outlineOf(NodeKind kind) {
    return rowOf(kind).outline;
}

bool isBar(NodeKind kind) {
    return rowOf(kind).shape == kind_table::NodeShape::Bar;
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
    return rowOf(kind).heads[1] == kind_table::Head::Triangle;
}

std::optional<Aspect> aspectOf(NodeKind kind) {
    return rowOf(kind).aspect;
}

std::optional<Aspect> aspectOf(EdgeKind kind) {
    return rowOf(kind).aspect;
}

} // namespace inlay
