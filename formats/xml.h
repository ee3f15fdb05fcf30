#pragma once

#include "formats/problems.h"

#include <pugixml.hpp>

namespace inlay::formats {

/// Parsed XML, with its comments, whose nodes know their lines. No entity is fetched or expanded.
class XmlDocument {
public:
    /// Takes decoded text. Throws LineError.
    explicit XmlDocument(std::string_view text);

    pugi::xml_node root() const { return document_.document_element(); }
    int lineOf(pugi::xml_node node) const;

private:
    pugi::xml_document document_;
    LineIndex lines_;
};

/// Without the namespace prefix.
std::string_view localName(std::string_view name);
/// The first with that name under any prefix; null if there is none.
pugi::xml_node childNamed(pugi::xml_node element, std::string_view name);
pugi::xml_attribute attributeNamed(pugi::xml_node element, std::string_view name);
/// The pieces between separators, without empty ones.
std::vector<std::string> split(std::string_view text, std::string_view separators = " \t\r\n");

} // namespace inlay::formats
