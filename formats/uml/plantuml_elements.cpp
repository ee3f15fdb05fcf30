#include "formats/uml/plantuml_elements.h"

#include "formats/text.h"

namespace inlay::formats::plantuml {

std::span<const Element> elements() {
    using K = NodeKind;
    using enum NodeShape;
    constexpr bool nests = true;
    static const std::vector<Element> table{{"component", K::Component, {}, nests},
                                            {"rectangle", K::Box, {}, nests},
                                            {"package", K::Package, {}, nests},
                                            {"namespace", K::Package, {}, nests},
                                            {"node", K::Box, Cube, nests},
                                            {"database", K::Box, Cylinder, nests},
                                            {"queue", K::Box, Queue, nests},
                                            {"cloud", K::Box, Cloud, nests},
                                            {"frame", K::Box, Frame, nests},
                                            {"folder", K::Box, Folder, nests},
                                            {"file", K::Box, Page, nests},
                                            {"artifact", K::Box, Page, nests},
                                            {"card", K::Box, Rounded, nests},
                                            {"storage", K::Box, Stadium, nests},
                                            {"hexagon", K::Box, Hexagon, nests},
                                            {"process", K::Box, Flag, nests},
                                            {"action", K::Box, Delay, nests},
                                            {"collections", K::Box, Stack},
                                            {"stack", K::Box, Stack, nests},
                                            {"agent", K::Box},
                                            {"label", K::Box, Text},
                                            {"circle", K::Box, Lollipop},
                                            {"interface", K::Box, Lollipop},
                                            {"boundary", K::Box, Boundary},
                                            {"control", K::Box, Control},
                                            {"entity", K::Box, Record},
                                            {"state", K::State, {}, nests},
                                            {"usecase", K::UseCase},
                                            {"actor", K::Actor},
                                            {"person", K::Actor},
                                            {"port", K::Port},
                                            {"portin", K::Port},
                                            {"portout", K::Port}};
    return table;
}

const Element* elementNamed(std::string_view keyword) {
    const auto found = std::ranges::find(elements(), keyword, &Element::keyword);
    return found == elements().end() ? nullptr : &*found;
}

bool isClassKeyword(std::string_view keyword) {
    return isAnyOf(keyword, {"class", "abstract", "static", "enum", "annotation", "struct", "protocol", "exception",
                             "metaclass", "stereotype", "dataclass", "record", "diamond", "object", "map"});
}

} // namespace inlay::formats::plantuml
