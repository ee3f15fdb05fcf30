#include "formats/xml_editor.h"

#include "formats/markup.h"

namespace inlay::formats {

namespace {

constexpr std::size_t absent = std::string_view::npos;
constexpr std::size_t deepestIndent = 120;

bool isBlank(pugi::xml_node node) {
    return node.type() == pugi::node_pcdata && trimmed(node.value()).empty();
}

std::string indentOf(pugi::xml_node element) {
    const std::string before = isBlank(element.previous_sibling()) ? element.previous_sibling().value() : "";
    return before.substr(before.rfind('\n') + 1, deepestIndent);
}

void removeBlanksBefore(pugi::xml_node element) {
    if (isBlank(element.previous_sibling()))
        element.parent().remove_child(element.previous_sibling());
}

/// A start tag as it was spelled.
struct RawTag {
    /// By name, each with the blanks before it.
    std::map<std::string, std::string_view> attributes;
    /// Such as ` />`.
    std::string_view end = "/>";
};

/// The text starts at the name of an element that has been parsed.
RawTag rawTag(std::string_view text) {
    RawTag tag;
    text.remove_prefix(text.find_first_of(" \t\r\n/>"));
    for (;;) {
        const std::size_t next = text.find_first_of("\"'>");
        if (text[next] == '>') {
            tag.end = text.substr(0, next + 1);
            return tag;
        }
        const std::size_t length = text.find(text[next], next + 1) + 1;
        tag.attributes[trimmed(text.substr(0, text.find('=')))] = text.substr(0, length);
        text.remove_prefix(length);
    }
}

} // namespace

XmlEditor::XmlEditor(std::string_view text)
    : text_(text), document_(text, XmlDocument::Keep::Everything), lineEnd_(contains(text, "\r\n") ? "\r\n" : "\n") {
    const pugi::xml_node root = document_.root();
    prologue_ = text.substr(0, offsetOf(root) - 1);
    epilogue_ = text.substr(
        text.rfind('>', root.next_sibling() ? text.rfind('<', offsetOf(root.next_sibling()) - 1) : absent) + 1);
    const pugi::xml_node first =
        root.find_child([](pugi::xml_node child) { return child.type() == pugi::node_element; });
    if (!indentOf(first).empty())
        indentStep_ = indentOf(first);
}

std::size_t XmlEditor::offsetOf(pugi::xml_node node) const {
    const std::ptrdiff_t offset = node.offset_debug();
    return offset < 0 || offset > std::ssize(text_) ? absent : static_cast<std::size_t>(offset);
}

void XmlEditor::setAttribute(pugi::xml_node element, const std::string& name, const std::string& value) {
    pugi::xml_attribute attribute = element.attribute(name.c_str());
    if (attribute && attribute.value() == value)
        return;
    (attribute ? attribute : element.append_attribute(name.c_str())).set_value(value.c_str());
    changed_.emplace(element, name);
}

pugi::xml_node XmlEditor::setText(pugi::xml_node node, const std::string& text) {
    if (node.value() == text)
        return node;
    // A node that was parsed is written as it was spelled.
    pugi::xml_node fresh = node.parent().insert_child_after(pugi::node_pcdata, node);
    fresh.set_value(text.c_str());
    node.parent().remove_child(node);
    return fresh;
}

/// Returns the blanks that the newcomer goes after.
pugi::xml_node XmlEditor::makeRoom(pugi::xml_node parent) {
    const std::string indent = indentOf(parent);
    if (!isBlank(parent.last_child()))
        parent.append_child(pugi::node_pcdata).set_value(concat({"\n", indent}).c_str());
    pugi::xml_node before = parent.insert_child_before(pugi::node_pcdata, parent.last_child());
    before.set_value(concat({"\n", indent, indentStep_}).c_str());
    return before;
}

pugi::xml_node XmlEditor::append(pugi::xml_node parent, const std::string& name) {
    return parent.insert_child_after(name.c_str(), makeRoom(parent));
}

void XmlEditor::move(pugi::xml_node element, pugi::xml_node parent) {
    removeBlanksBefore(element);
    parent.insert_move_after(element, makeRoom(parent));
}

void XmlEditor::remove(pugi::xml_node element) {
    removeBlanksBefore(element);
    element.parent().remove_child(element);
}

std::string XmlEditor::startTag(pugi::xml_node element, bool& isClosed) const {
    const RawTag raw = offsetOf(element) == absent ? RawTag{} : rawTag(text_.substr(offsetOf(element)));
    std::string tag = concat({"<", element.name()});
    for (const pugi::xml_attribute attribute : element.attributes()) {
        const auto found = raw.attributes.find(attribute.name());
        if (found != raw.attributes.end() && !changed_.contains({element, attribute.name()}))
            tag += found->second;
        else
            tag += concat({" ", attribute.name(), "=\"", escapedMarkup(attribute.value()), "\""});
    }
    isClosed = raw.end.ends_with("/>") && !element.first_child();
    return tag.append(raw.end.ends_with("/>") && !isClosed ? ">" : raw.end);
}

std::string XmlEditor::leafText(pugi::xml_node node) const {
    const std::size_t offset = offsetOf(node);
    if (offset == absent && node.type() == pugi::node_pcdata)
        return replaced(isBlank(node) ? node.value() : replaced(escapedMarkup(node.value()), "&#10;", "\n"), "\n",
                        lineEnd_);
    if (node.type() == pugi::node_pcdata)
        return std::string(text_.substr(offset, text_.find('<', offset) - offset));
    const std::string_view open = node.type() == pugi::node_comment ? "<!--"
                                  : node.type() == pugi::node_cdata ? "<![CDATA["
                                                                    : "<?";
    const std::string_view close = node.type() == pugi::node_comment ? "-->"
                                   : node.type() == pugi::node_cdata ? "]]>"
                                                                     : "?>";
    return concat({open, offset == absent ? "" : text_.substr(offset, text_.find(close, offset) - offset), close});
}

std::string XmlEditor::text() const {
    std::string text(prologue_);
    const std::size_t quote = text.find_first_of("\"'", text.find("encoding"));
    const std::size_t end = text.find("?>");
    if (trimmed(text).starts_with("<?xml") && quote < end) {
        const std::size_t length = std::min(text.find(text[quote], quote + 1), end) - quote - 1;
        if (lowered(text.substr(quote + 1, length)) != "utf-8")
            text.replace(quote + 1, length, "UTF-8");
    }
    const pugi::xml_node root = document_.root();
    for (pugi::xml_node node = root;;) {
        bool isClosed = true;
        text += node.type() == pugi::node_element ? startTag(node, isClosed) : leafText(node);
        if (node.first_child()) {
            node = node.first_child();
            continue;
        }
        for (;; node = node.parent(), isClosed = false) {
            if (!isClosed)
                text += concat({"</", node.name(), ">"});
            if (node == root)
                return text.append(epilogue_);
            if (node.next_sibling())
                break;
        }
        node = node.next_sibling();
    }
}

} // namespace inlay::formats
