#include "ui/model/stencil.h"

namespace inlay::ui {

std::string Stencil::word() const {
    return shape ? std::string(wordFor(*shape)).append("-shape") : std::string(wordFor(kind));
}

std::string_view Stencil::title() const {
    return shape ? kind_table::rowOf(*shape).title : kind_table::rowOf(kind).title;
}

std::vector<Stencil> Stencil::all() {
    using enum NodeShape;
    std::vector<Stencil> stencils;
    stencils.reserve(kind_table::nodes.size());
    for (const kind_table::NodeRow& row : kind_table::nodes)
        stencils.push_back({row.kind});
    for (const NodeShape shape :
         {Rounded, Stadium, Rhombus, Circle, LeanRight, Hexagon, Subroutine, Document, Cylinder})
        stencils.push_back({NodeKind::Box, shape});
    stencils.push_back({NodeKind::Note, Text});
    for (const NodeShape shape : {Lollipop, Cube, Queue, Cloud, Frame, Page})
        stencils.push_back({NodeKind::Component, shape});
    return stencils;
}

std::optional<Stencil> Stencil::named(std::string_view word) {
    for (const Stencil& stencil : all())
        if (stencil.word() == word)
            return stencil;
    return std::nullopt;
}

} // namespace inlay::ui
