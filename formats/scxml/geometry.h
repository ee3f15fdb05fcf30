#pragma once

#include "formats/xml.h"
#include <inlay/diagram.h>

namespace inlay::formats::scxml {

/// Gives nodes the places, sizes and colours that an editor saved: Qt Creator, Visual SCXML, the
/// `node-size-and-position` comments, or ScxmlEditor. Of several forms in one file, the one that places most states
/// counts.
///
/// `elements` holds each node's element, by slot; an initial state that only an attribute implies has none.
void readGeometry(const XmlDocument& document, const std::vector<pugi::xml_node>& elements, Diagram& diagram,
                  Warnings& warnings);

/// Whether readGeometry() takes care of this child, or attribute, of a state.
bool holdsGeometry(pugi::xml_node child);
bool holdsGeometry(pugi::xml_attribute attribute);

} // namespace inlay::formats::scxml
