#pragma once

#include "formats/xml.h"
#include <inlay/diagram.h>

namespace inlay::formats::scxml {

/// A diagram, and the elements that its parts were read from.
///
/// What SCXML cannot say stands in our own namespace: the attributes `inlay:name`, `inlay:kind`, `inlay:label`,
/// `inlay:initial="none"` and `inlay:initial-label`, and the element <inlay:activity>.
struct Chart {
    Diagram diagram;
    /// By slot. An initial state has none unless there is an <initial>.
    std::vector<pugi::xml_node> states;
    /// By slot: the <transition>, or the element that names or implies an initial state.
    std::vector<pugi::xml_node> transitions;
    /// By node, in the order of Node::activities.
    std::map<NodeIndex, std::vector<pugi::xml_node>> activities;
};

/// The nodes that have a name of their own. SCXML refers to them by id, and a diagram by name.
std::vector<NodeIndex> uniquelyNamed(const Diagram& diagram);

Chart readChart(const XmlDocument& document, Warnings& warnings);

} // namespace inlay::formats::scxml
