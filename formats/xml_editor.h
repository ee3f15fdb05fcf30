#pragma once

#include "formats/xml.h"

#include <map>
#include <set>

namespace inlay::formats {

/// Changes an XML text, and keeps every byte of what it is not asked to change: quotes, entities, blanks and all.
class XmlEditor {
public:
    /// The text must outlive the editor. Throws LineError.
    explicit XmlEditor(std::string_view text);

    const XmlDocument& document() const { return document_; }

    void setAttribute(pugi::xml_node element, const std::string& name, const std::string& value);
    /// For a text or CDATA node. Returns the node that has the text now.
    static pugi::xml_node setText(pugi::xml_node node, const std::string& text);
    /// Each goes last, on an indented line of its own.
    pugi::xml_node append(pugi::xml_node parent, const std::string& name);
    void move(pugi::xml_node element, pugi::xml_node parent);
    /// With the blanks before it.
    static void remove(pugi::xml_node element);

    /// In UTF-8, and declared so.
    std::string text() const;

private:
    pugi::xml_node makeRoom(pugi::xml_node parent);
    std::string startTag(pugi::xml_node element, bool& isClosed) const;
    std::string leafText(pugi::xml_node node) const;
    std::size_t offsetOf(pugi::xml_node node) const;

    std::string_view text_;
    XmlDocument document_;
    std::string_view prologue_;
    std::string_view epilogue_;
    std::string lineEnd_;
    std::string indentStep_ = "    ";
    std::set<std::pair<pugi::xml_node, std::string>> changed_;
};

} // namespace inlay::formats
