#include "formats/scxml/geometry.h"

#include "core/validation.h"
#include "formats/positions.h"
#include "formats/scxml/delphi_form.h"

#include <charconv>

namespace inlay::formats::scxml {

namespace {

constexpr std::string_view commentMark = "node-size-and-position";
/// `TPF0` in base64.
constexpr std::string_view formMark = "VFBGM";
constexpr double largestSymbol = 30;

/// Absolute, by slot.
using Boxes = std::vector<std::optional<Rect>>;

bool isCommentWith(pugi::xml_node node, std::string_view mark) {
    return node.type() == pugi::node_comment && afterBlanks(node.value()).starts_with(mark);
}

pugi::xml_node commentWith(pugi::xml_node parent, std::string_view mark) {
    return parent.find_child([&](pugi::xml_node child) { return isCommentWith(child, mark); });
}

class BoxReader {
public:
    BoxReader(const XmlDocument& document, const std::vector<pugi::xml_node>& elements, const Diagram& diagram,
              Warnings& warnings)
        : document_(document), elements_(elements), diagram_(diagram), warnings_(warnings) {}

    /// `geometry` is an origin, relative to the parent's origin, and then a box relative to that.
    Boxes fromQtCreator() const {
        Boxes boxes(elements_.size());
        std::vector<Point> origins(elements_.size());
        for (const NodeIndex index : diagram_.subtree(none)) {
            const NodeIndex parent = diagram_.node(index).parent;
            pugi::xml_node info = childNamed(elements_[index], "editorinfo");
            std::vector<double> values = numbers(info, info.attribute("geometry").value(), 6);
            if (values.empty() && diagram_.node(index).kind == NodeKind::Initial) {
                info = childNamed(parent == none ? document_.root() : elements_[parent], "editorinfo");
                values = numbers(info, info.attribute("initialGeometry").value(), 6);
            }
            origins[index] = parent == none ? Point{} : origins[parent];
            // `scenegeometry` is an absolute origin and box. It can be stale, so it counts only where it is alone.
            if (values.empty() && !info.attribute("geometry")) {
                info = childNamed(elements_[index], "editorinfo");
                if (const auto scene = numbers(info, info.attribute("scenegeometry").value(), 6); !scene.empty()) {
                    origins[index] = {scene[0], scene[1]};
                    boxes[index] = Rect{scene[2], scene[3], scene[4], scene[5]};
                }
            }
            if (values.empty())
                continue;
            origins[index] = origins[index] + Point{values[0], values[1]};
            boxes[index] = Rect{values[2], values[3], values[4], values[5]}.moved(origins[index]);
        }
        return boxes;
    }

    Boxes fromVisualScxml() const {
        Boxes boxes(elements_.size());
        for (const NodeIndex index : diagram_.nodes())
            boxes[index] = box(elements_[index], attributeNamed(elements_[index], "xywh").value());
        return boxes;
    }

    /// `x=… y=… w=… h=…`, relative to the parent's corner.
    Boxes fromComments() const {
        Boxes boxes(elements_.size());
        for (const NodeIndex index : diagram_.subtree(none)) {
            const pugi::xml_node comment = commentWith(elements_[index], commentMark);
            const std::string_view text = comment.value();
            boxes[index] = box(comment, text.substr(std::min(text.size(), text.find("x="))));
            if (const NodeIndex parent = diagram_.node(index).parent; boxes[index] && parent != none && boxes[parent])
                boxes[index] = boxes[index]->moved(boxes[parent]->corner());
        }
        return boxes;
    }

    /// A comment after the chart holds the editor's whole canvas.
    Boxes fromScxmlEditor() const {
        Boxes boxes(elements_.size());
        const pugi::xml_node comment = commentWith(document_.root().parent(), formMark);
        if (!comment)
            return boxes;
        try {
            for (const auto& [id, shape] : shapesOfDelphiForm(comment.value()))
                if (const NodeIndex index = diagram_.findNode(id); index != none)
                    boxes[index] = shape;
        } catch (const Error&) {
            warnings_.add(document_.lineOf(comment), "ScxmlEditor's saved positions are damaged, and are ignored");
        }
        return boxes;
    }

private:
    /// Empty unless there are just so many.
    std::vector<double> numbers(pugi::xml_node where, std::string_view text, std::size_t count) const {
        std::vector<double> values;
        bool readable = true;
        for (const std::string& piece : split(text, "; \t\r\n")) {
            const char* end = piece.data() + piece.size();
            const char* start = piece.data() + (piece.find('=') + 1);
            readable = std::from_chars(start, end, values.emplace_back()).ptr == end && readable;
        }
        if (values.empty() || (readable && values.size() == count))
            return values;
        warnings_.add(document_.lineOf(where), "a saved position cannot be read, and is ignored");
        return {};
    }

    std::optional<Rect> box(pugi::xml_node where, std::string_view text) const {
        const std::vector<double> values = numbers(where, text, 4);
        return values.empty() ? std::nullopt : std::optional(Rect{values[0], values[1], values[2], values[3]});
    }

    const XmlDocument& document_;
    const std::vector<pugi::xml_node>& elements_;
    const Diagram& diagram_;
    Warnings& warnings_;
};

void place(Node& node, Rect box) {
    requireSize(box.size(), "state '" + node.id + "'");
    requireCoordinate(box.corner(), "state '" + node.id + "'");
    // Some editors draw pseudostates as boxes; ours are small circles.
    if (outlineOf(node.kind) == Outline::Ellipse) {
        const double side = std::min({box.w, box.h, node.kind == NodeKind::Initial ? 20 : largestSymbol});
        box = Rect::around(box.centre(), {side, side});
    }
    node.placed = snapped(box);
    if (box.w > 0 && box.h > 0)
        node.size = node.placed->size();
}

std::string colourOf(pugi::xml_node element) {
    std::string colour = childNamed(element, "editorinfo").attribute("stateColor").value();
    if (const pugi::xml_attribute rgb = attributeNamed(element, "rgb"))
        colour = std::string("#") + rgb.value();
    return colour;
}

} // namespace

void readGeometry(const XmlDocument& document, const std::vector<pugi::xml_node>& elements, Diagram& diagram,
                  Warnings& warnings) {
    const BoxReader reader(document, elements, diagram, warnings);
    const std::array forms{reader.fromQtCreator(), reader.fromVisualScxml(), reader.fromComments(),
                           reader.fromScxmlEditor()};
    const Boxes& boxes = *std::min_element(forms.begin(), forms.end(), [](const Boxes& a, const Boxes& b) {
        return std::count(a.begin(), a.end(), std::nullopt) < std::count(b.begin(), b.end(), std::nullopt);
    });

    for (const NodeIndex index : diagram.nodes()) {
        Node& node = diagram.node(index);
        if (boxes[index])
            atLine(document.lineOf(elements[index]), [&] { place(node, *boxes[index]); });
        try {
            const std::string colour = colourOf(elements[index]);
            requireColour(colour, "a state");
            node.colour = colour;
        } catch (const Error& error) {
            warnings.add(document.lineOf(elements[index]), std::string(error.what()) + "; it is ignored");
        }
    }
    makePlacesRelative(diagram);
}

bool holdsGeometry(pugi::xml_node child) {
    return localName(child.name()) == "editorinfo" || isCommentWith(child, commentMark) ||
           isCommentWith(child, formMark);
}

bool holdsGeometry(pugi::xml_attribute attribute) {
    const std::string_view name = localName(attribute.name());
    return name == "xywh" || name == "rgb" || name == "editorversion";
}

} // namespace inlay::formats::scxml
