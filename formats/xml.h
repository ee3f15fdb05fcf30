#pragma once

#include "formats/problems.h"
#include "formats/text.h"

#include <pugixml.hpp>

namespace inlay::formats {

/// Parsed XML, with its comments, whose nodes know their lines. No entity is fetched or expanded.
class XmlDocument {
public:
    /// Everything means also blanks between elements, and processing instructions.
    enum class Keep : unsigned char { Content, Everything };

    /// Takes decoded text. Throws LineError, or Error past a limit.
    explicit XmlDocument(std::string_view text, Keep keep = Keep::Content);

    pugi::xml_node root() const { return document_.document_element(); }
    int lineOf(pugi::xml_node node) const;

private:
    void inspect(Keep keep);

    pugi::xml_document document_;
    LineIndex lines_;
};

/// Without the namespace prefix.
std::string_view localName(std::string_view name);
/// The first with that name under any prefix; null if there is none.
pugi::xml_node childNamed(pugi::xml_node element, std::string_view name);
pugi::xml_attribute attributeNamed(pugi::xml_node element, std::string_view name);
/// Zero if it is missing or blank. Throws Error unless it is a finite number.
double numberIn(pugi::xml_attribute attribute);

} // namespace inlay::formats
