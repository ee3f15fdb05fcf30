#include "formats/drawio/cells.h"

#include "core/validation.h"
#include "formats/limits.h"
#include "formats/markup.h"

#include <unordered_set>

namespace inlay::formats::drawio {

namespace {

/// `%name%` stands for the element's attribute of that name.
std::string withPlaceholders(std::string_view label, pugi::xml_node element) {
    std::map<std::string_view, std::string_view> values;
    for (const pugi::xml_attribute attribute : element.attributes())
        values.emplace(attribute.name(), attribute.value());
    values.erase("label");
    std::string text;
    std::size_t added = 0;
    for (std::size_t start = label.find('%'); start != std::string_view::npos; start = label.find('%')) {
        const std::size_t end = label.find('%', start + 1);
        const auto found =
            end == std::string_view::npos ? values.end() : values.find(label.substr(start + 1, end - start - 1));
        const std::string_view value = found == values.end() ? "%" : found->second;
        limits::textLength.require(added += value.size(), "a label");
        text.append(label.substr(0, start)).append(value);
        label.remove_prefix((found == values.end() ? start : end) + 1);
    }
    return text.append(label);
}

Cell cellOf(pugi::xml_node outer) {
    const bool isWrapped = std::string_view(outer.name()) != "mxCell";
    Cell cell{outer.attribute("id").value(), outer.attribute(isWrapped ? "label" : "value").value(),
              isWrapped ? outer.child("mxCell") : outer};
    if (outer.attribute("placeholders").as_bool())
        cell.label = withPlaceholders(cell.label, outer);
    cell.style = cell.element.attribute("style").value();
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
    cell.box = Rect::at(frame.corner() + corner,
                        {numberIn(geometry.attribute("width")), numberIn(geometry.attribute("height"))});
    requireSize(cell.box.size(), concat({"cell '", cell.id, "'"}));
    requireCoordinate(cell.box.corner(), concat({"cell '", cell.id, "'"}));
}

} // namespace

Point pointOf(pugi::xml_node element) {
    const Point point{numberIn(element.attribute("x")), numberIn(element.attribute("y"))};
    requireCoordinate(point, "a cell");
    return point;
}

std::optional<std::string_view> Cell::find(std::string_view key) const {
    std::optional<std::string_view> last;
    for (std::size_t at = style.find(key); at != std::string_view::npos; at = style.find(key, at + key.size())) {
        const std::size_t before = style.substr(0, at).find_last_not_of(' ');
        if (before != std::string_view::npos && style[before] != ';')
            continue;
        const std::string_view rest = afterBlanks(style.substr(at + key.size()));
        if (rest.empty() || rest[0] == ';')
            last = "";
        else if (rest[0] == '=')
            last = rest.substr(1, rest.find(';') - 1);
    }
    return last;
}

std::string Cell::value(std::string_view key, const std::string& otherwise) const {
    return std::string(find(key).value_or(otherwise));
}

double Cell::number(std::string_view key, double otherwise) const {
    const double found = numberOf(value(key)).value_or(otherwise);
    return std::abs(found) > maxCoordinate ? otherwise : found;
}

std::vector<Texts> Cell::sections() const {
    // draw.io shows a line break in an HTML label too.
    if (value("html") == "1")
        return sectionsOfHtml(replaced(label, "\n", "<br>"));
    return {trimmedLines(replaced(label, noBreakSpace, " "))};
}

std::string Cell::text() const {
    return find("inlay") && value("html") != "1" ? label : textOfSections(sections());
}

Cells cellsOf(const XmlDocument& document, pugi::xml_node model, std::optional<int> fixedLine) {
    const pugi::xml_node root = model.child("root");
    limits::drawioCells.require(std::distance(root.begin(), root.end()), "the page");
    std::vector<Cell> given;
    std::unordered_map<std::string, std::vector<int>> childrenById;
    std::unordered_set<std::string> ids;
    Expansion labels;
    for (const pugi::xml_node element : root.children()) {
        if (element.type() != pugi::node_element)
            continue;
        const int line = fixedLine.value_or(document.lineOf(element));
        Cell& cell = given.emplace_back(atLine(line, [&] { return cellOf(element); }));
        cell.line = line;
        labels.add(cell.label.size());
        ids.insert(cell.id);
    }
    for (int i = 0; i < std::ssize(given); ++i) {
        const std::string parent = given[i].element.attribute("parent").value();
        if (!parent.empty() && !ids.contains(parent))
            throw LineError(given[i].line, concat({"cell '", given[i].id, "' has the unknown parent '", parent, "'"}));
        childrenById[parent].push_back(i);
    }

    Cells cells;
    cells.all.reserve(given.size());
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
        const Cell* outer = parent == none ? nullptr : &cells.all[parent];
        atLine(cell.line, [&] { locate(cell, outer); });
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
