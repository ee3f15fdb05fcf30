#pragma once

#include "formats/xml.h"

#include <map>

namespace inlay::formats::scxml {

/// The kinds of detail in a file that a diagram has no place for. Most files have some, so they share one warning.
class Omissions {
public:
    explicit Omissions(const XmlDocument& document) : document_(document) {}

    void add(pugi::xml_node where, const std::string& what);
    void reportTo(Warnings& warnings) const;

private:
    const XmlDocument& document_;
    std::map<std::string, int> firstLines_;
};

} // namespace inlay::formats::scxml
