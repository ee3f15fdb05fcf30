#include "formats/xml.h"

#include "formats/limits.h"

#include <algorithm>
#include <cctype>
#include <utility>

namespace inlay::formats {

namespace {

/// No fewer than there are.
std::size_t tagsAndAttributesIn(std::string_view text) {
    std::size_t count = 0;
    char last = 0;
    for (const char letter : text) {
        count += letter == '<' || (last == '=' && (letter == '"' || letter == '\'')) ? 1 : 0;
        last = static_cast<unsigned char>(letter) > ' ' ? letter : last;
    }
    return count;
}

/// A reference may stand for no character at all. Java's writers split one into two, as in `&#55357;&#56832;`.
template <class Holder>
void mendReferences(Holder holder) {
    std::string_view text = holder.value();
    if (wellFormedLength(text) == text.size())
        return;
    const auto halfAt = [&](std::size_t at, unsigned mark) -> std::optional<unsigned> {
        if (at + 3 > text.size() || text[at] != '\xED' || (text[at + 1] & 0xF0U) != mark)
            return std::nullopt;
        return (text[at + 1] & 0xFU) << 6 | (text[at + 2] & 0x3FU);
    };
    std::string mended;
    for (;;) {
        const std::size_t good = wellFormedLength(text);
        mended.append(text.substr(0, good));
        if (good == text.size())
            break;
        const auto high = halfAt(good, 0xA0);
        const auto low = halfAt(good + 3, 0xB0);
        mended.append(high && low ? utf8(0x10000 + (*high << 10 | *low)) : "?");
        text = {std::find_if_not(text.begin() + good + (high && low ? 4 : 1), text.end(), continuesCharacter),
                text.end()};
    }
    holder.set_value(mended.c_str());
}

void removeInstructions(pugi::xml_node parent) {
    for (pugi::xml_node next = parent.first_child(); next;)
        if (const pugi::xml_node child = std::exchange(next, next.next_sibling()); child.type() == pugi::node_pi)
            parent.remove_child(child);
}

} // namespace

XmlDocument::XmlDocument(std::string_view text, Keep keep) : lines_(text) {
    limits::xmlMarkup.require(tagsAndAttributesIn(text), "the file");
    // Instructions are always parsed, so that a file that opens can also be saved in place.
    const unsigned extras = pugi::parse_pi | (keep == Keep::Everything ? pugi::parse_ws_pcdata : 0);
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
    inspect(keep);
}

void XmlDocument::inspect(Keep keep) {
    // One level of a diagram may take two elements, and there are more around and inside those.
    constexpr std::size_t deepest = 3 * limits::nesting.most;
    std::size_t depth = 0;
    for (pugi::xml_node node = root(); node;) {
        if (depth > deepest)
            atLine(lineOf(node), [] { limits::nesting.refuse("an element"); });
        mendReferences(node);
        for (const pugi::xml_attribute attribute : node.attributes())
            mendReferences(attribute);
        if (keep == Keep::Content)
            removeInstructions(node);
        if (node.first_child()) {
            node = node.first_child();
            ++depth;
            continue;
        }
        for (; depth > 0 && !node.next_sibling(); --depth)
            node = node.parent();
        node = node.next_sibling();
    }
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

double numberIn(pugi::xml_attribute attribute) {
    const std::string text = trimmed(attribute.value());
    const std::optional<double> number = text.empty() ? 0 : numberOf(text);
    if (!number)
        throw Error(concat({"'", attribute.name(), "' must be a finite number, not '", text, "'"}));
    return *number;
}

} // namespace inlay::formats
