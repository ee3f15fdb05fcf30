#include "formats/xml.h"

#include <algorithm>
#include <cctype>

namespace inlay::formats {

XmlDocument::XmlDocument(std::string_view text, Keep keep) : lines_(text) {
    const unsigned extras = keep == Keep::Everything ? pugi::parse_ws_pcdata | pugi::parse_pi : 0;
    const pugi::xml_parse_result result = document_.load_buffer(
        text.data(), text.size(), pugi::parse_default | pugi::parse_comments | extras, pugi::encoding_utf8);
    if (!result) {
        std::string cause = result.description();
        cause[0] = static_cast<char>(std::tolower(cause[0]));
        throw LineError(lines_.lineAt(result.offset), "broken XML: " + cause);
    }
    for (pugi::xml_node next = root().next_sibling(); next; next = next.next_sibling())
        if (next.type() == pugi::node_element)
            throw LineError(lineOf(next), "broken XML: there is a second root element");
}

int XmlDocument::lineOf(pugi::xml_node node) const {
    return lines_.lineAt(std::max<std::ptrdiff_t>(0, node.offset_debug()));
}

std::string_view localName(std::string_view name) {
    return name.substr(name.find(':') + 1);
}

pugi::xml_node childNamed(pugi::xml_node element, std::string_view name) {
    return element.find_child([&](pugi::xml_node child) { return localName(child.name()) == name; });
}

pugi::xml_attribute attributeNamed(pugi::xml_node element, std::string_view name) {
    return element.find_attribute([&](pugi::xml_attribute given) { return localName(given.name()) == name; });
}

} // namespace inlay::formats
