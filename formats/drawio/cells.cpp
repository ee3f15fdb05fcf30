#include "formats/drawio/cells.h"

#include "core/validation.h"
#include "formats/markup.h"

namespace inlay::formats::drawio {

namespace {

double numberIn(pugi::xml_node element, const char* name) {
    const std::string text = trimmed(element.attribute(name).value());
    const std::optional<double> number = text.empty() ? 0 : numberOf(text);
    if (!number)
        throw Error(concat({"'", name, "' must be a finite number, not '", text, "'"}));
    return *number;
}

Cell cellOf(pugi::xml_node outer) {
    const bool isWrapped = std::string_view(outer.name()) != "mxCell";
    Cell cell{outer.attribute("id").value(), outer.attribute(isWrapped ? "label" : "value").value(),
              isWrapped ? outer.child("mxCell") : outer};
    if (outer.attribute("placeholders").as_bool())
        for (const pugi::xml_attribute attribute : outer.attributes())
            if (std::string_view(attribute.name()) != "label" && cell.label.size() < 100'000)
                cell.label = replaced(cell.label, concat({"%", attribute.name(), "%"}),
                                      std::string_view(attribute.value()).substr(0, 1000));
    for (const std::string& item : split(cell.element.attribute("style").value(), ";")) {
        const std::size_t sign = item.find('=');
        cell.style[trimmed(item.substr(0, sign))] = sign == std::string::npos ? "" : item.substr(sign + 1);
    }
    cell.isVertex = cell.element.attribute("vertex").as_bool();
    cell.isEdge = cell.element.attribute("edge").as_bool();
    cell.isHidden = !cell.element.attribute("visible").as_bool(true);
    return cell;
}

void locate(Cell& cell, const Cell* parent) {
    const Rect frame = parent ? parent->box : Rect{};
    cell.isHidden = cell.isHidden || (parent && parent->isHidden);
    cell.box = Rect::at(frame.corner(), {});
    if (!cell.isVertex || (parent && parent->isEdge))
        return;
    const pugi::xml_node geometry = cell.geometry();
    Point corner = pointOf(geometry);
    if (geometry.attribute("relative").as_bool())
        corner =
            Point{corner.x * frame.w, corner.y * frame.h} + pointOf(geometry.find_child_by_attribute("as", "offset"));
    cell.box = Rect::at(frame.corner() + corner, {numberIn(geometry, "width"), numberIn(geometry, "height")});
    requireSize(cell.box.size(), concat({"cell '", cell.id, "'"}));
    requireCoordinate(cell.box.corner(), concat({"cell '", cell.id, "'"}));
}

} // namespace

Point pointOf(pugi::xml_node element) {
    const Point point{numberIn(element, "x"), numberIn(element, "y")};
    requireCoordinate(point, "a cell");
    return point;
}

std::string Cell::value(std::string_view key, const std::string& otherwise) const {
    const auto found = style.find(key);
    return found == style.end() ? otherwise : found->second;
}

double Cell::number(std::string_view key, double otherwise) const {
    const double found = numberOf(value(key)).value_or(otherwise);
    return std::abs(found) > maxCoordinate ? otherwise : found;
}

std::vector<Texts> Cell::sections() const {
    // draw.io shows a line break in an HTML label too.
    if (value("html") == "1")
        return sectionsOfHtml(replaced(label, "\n", "<br>"));
    Texts lines;
    for (const std::string& each : split(replaced(label, noBreakSpace, " "), "\r\n"))
        if (!trimmed(each).empty())
            lines.push_back(trimmed(each));
    return {lines};
}

std::string Cell::text() const {
    return value("html") == "1"      ? textOfHtml(replaced(label, "\n", "<br>"))
           : style.contains("inlay") ? label
                                     : joined(sections()[0], "\n");
}

Cells cellsOf(const XmlDocument& document, pugi::xml_node model, std::optional<int> fixedLine) {
    std::vector<Cell> given;
    std::map<std::string, std::vector<int>> childrenById;
    std::set<std::string> ids;
    for (const pugi::xml_node element : model.child("root").children()) {
        if (element.type() != pugi::node_element)
            continue;
        Cell& cell = given.emplace_back(cellOf(element));
        cell.line = fixedLine.value_or(document.lineOf(element));
        ids.insert(cell.id);
    }
    for (int i = 0; i < std::ssize(given); ++i) {
        const std::string parent = given[i].element.attribute("parent").value();
        if (!parent.empty() && !ids.contains(parent))
            throw LineError(given[i].line, concat({"cell '", given[i].id, "' has the unknown parent '", parent, "'"}));
        childrenById[parent].push_back(i);
    }

    Cells cells;
    std::vector<bool> isTaken(given.size());
    std::vector<std::pair<int, int>> waiting;
    const auto queueChildren = [&](const std::string& id, int parent) {
        const std::vector<int> children = std::exchange(childrenById[id], {});
        for (auto child = children.rbegin(); child != children.rend(); ++child)
            waiting.emplace_back(*child, parent);
    };
    for (queueChildren("", none); !waiting.empty();) {
        const auto [next, parent] = waiting.back();
        waiting.pop_back();
        isTaken[next] = true;
        const int index = static_cast<int>(cells.all.size());
        Cell& cell = cells.all.emplace_back(std::move(given[next]));
        cell.parent = parent;
        try {
            locate(cell, parent == none ? nullptr : &cells.all[parent]);
        } catch (const Error& error) {
            throw LineError(cell.line, error.what());
        }
        if (parent != none)
            cells.all[parent].children.push_back(index);
        cells.byId.emplace(cell.id, index);
        queueChildren(cell.id, index);
    }
    if (const auto left = std::find(isTaken.begin(), isTaken.end(), false); left != isTaken.end()) {
        const Cell& cell = given[left - isTaken.begin()];
        throw LineError(cell.line, concat({"the parents of cell '", cell.id, "' form a cycle"}));
    }
    return cells;
}

} // namespace inlay::formats::drawio
