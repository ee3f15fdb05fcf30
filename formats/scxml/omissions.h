#pragma once

#include "formats/xml.h"

namespace inlay::formats::scxml {

/// Warnings::omit() for the nodes of a document.
class Omissions {
public:
    Omissions(const XmlDocument& document, Warnings& warnings) : document_(document), warnings_(warnings) {}

    void add(pugi::xml_node where, const std::string& what) { warnings_.omit(document_.lineOf(where), what); }

private:
    const XmlDocument& document_;
    Warnings& warnings_;
};

} // namespace inlay::formats::scxml
