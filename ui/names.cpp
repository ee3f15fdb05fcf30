#include "ui/names.h"

namespace inlay::ui {

namespace {

template <class Enum, std::size_t Count>
QString pick(Enum value, const std::array<QString, Count>& names) {
    static_assert(Count == Words<Enum>::all.size());
    return names.at(static_cast<std::size_t>(value));
}

} // namespace

QString Names::of(NodeKind kind) {
    return pick(kind, std::array{tr("Box"),      tr("Note"),       tr("State"),    tr("Parallel"),     tr("Region"),
                                 tr("Initial"),  tr("Final"),      tr("History"),  tr("Deep history"), tr("Choice"),
                                 tr("Junction"), tr("Fork"),       tr("Join"),     tr("Entry point"),  tr("Exit point"),
                                 tr("Class"),    tr("Interface"),  tr("Enum"),     tr("Package"),      tr("N-ary"),
                                 tr("Object"),   tr("Object set"), tr("Scenario"), tr("Actor")});
}

QString Names::of(EdgeKind kind) {
    return pick(kind, std::array{tr("Arrow"), tr("Transition"), tr("Association"), tr("Aggregation"), tr("Composition"),
                                 tr("Dependency"), tr("Generalization"), tr("Realization"), tr("Connector")});
}

QString Names::of(LineStyle style) {
    return pick(style, std::array{tr("Rectilinear"), tr("Polyline"), tr("Spline"), tr("Octilinear")});
}

QString Names::of(Aspect aspect) {
    return pick(aspect,
                std::array{tr("Structure"), tr("Behaviour"), tr("User"), tr("Members"), tr("Notes"), tr("Labels")});
}

QString Names::of(Theme theme) {
    return pick(theme, std::array{tr("Light"), tr("Dark")});
}

} // namespace inlay::ui
