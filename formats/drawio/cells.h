#pragma once

#include "formats/xml.h"
#include <inlay/elements.h>

#include <unordered_map>

namespace inlay::formats::drawio {

/// An mxCell, whatever it is wrapped in.
struct Cell {
    std::string id;
    std::string label;
    pugi::xml_node element;
    /// Such as `ellipse;html=1`.
    std::string_view style;
    int line = 1;

    int parent = none;
    std::vector<int> children;
    /// Absolute, for a vertex. Children are placed from its corner.
    Rect box;
    bool isVertex = false;
    bool isEdge = false;
    /// It, or a layer or group that it is in, is switched off.
    bool isHidden = false;

    /// A word without a value, such as `ellipse`, has an empty one.
    std::optional<std::string_view> find(std::string_view key) const;
    std::string value(std::string_view key, const std::string& otherwise = {}) const;
    double number(std::string_view key, double otherwise = 0) const;
    /// Whether the style has that word or that shape.
    bool is(std::string_view shape) const { return find(shape) || find("shape") == shape; }
    pugi::xml_node geometry() const { return element.child("mxGeometry"); }
    /// The label's lines, in the parts that rules divide it into.
    std::vector<Texts> sections() const;
    std::string text() const;
};

/// The cells of a model, parents before their children. The document must outlive them.
struct Cells {
    std::vector<Cell> all;
    std::unordered_map<std::string, int> byId;
};

/// With `fixedLine`, every cell is said to be in that line. Throws LineError.
Cells cellsOf(const XmlDocument& document, pugi::xml_node model, std::optional<int> fixedLine);
Point pointOf(pugi::xml_node element);

} // namespace inlay::formats::drawio
