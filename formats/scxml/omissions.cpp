#include "formats/scxml/omissions.h"

#include <algorithm>

namespace inlay::formats::scxml {

void Omissions::add(pugi::xml_node where, const std::string& what) {
    const int line = document_.lineOf(where);
    int& first = firstLines_.try_emplace(what, line).first->second;
    first = std::min(first, line);
}

void Omissions::reportTo(Warnings& warnings) const {
    std::multimap<int, std::string> byLine;
    for (const auto& [what, line] : firstLines_)
        byLine.emplace(line, what);
    std::string list;
    for (const auto& [line, what] : byLine)
        list += list.empty() ? what : ", " + what + " (line " + std::to_string(line) + ")";
    if (!list.empty())
        warnings.add(byLine.begin()->first, "left out of the diagram: " + list);
}

} // namespace inlay::formats::scxml
