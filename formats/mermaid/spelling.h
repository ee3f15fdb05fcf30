#pragma once

#include "formats/markup.h"
#include "formats/uml/listing.h"

/// How texts and looks are written.
namespace inlay::formats::mermaid {

/// Mermaid shows text as HTML and Markdown, and ends it at a semicolon.
std::string marked(const std::string& text, std::string_view forbidden = {});
/// With the element's emphasis.
template <class Element>
std::string spelled(const Element& element, const std::string& text, std::string_view forbidden = {}) {
    return withEmphasisTags(text, element.bold, element.italic,
                            [&](const std::string& piece) { return marked(piece, forbidden); });
}
template <class Element>
std::string quoted(const Element& element, const std::string& text) {
    return concat({"\"", text.empty() ? " " : spelled(element, text, "~"), "\""});
}
/// `LR` and the like; empty for a flow that is no direction.
std::string wordForFlow(FlowDirection flow);
/// A `direction` statement, if the flow is one.
void addDirection(uml::Listing& out, FlowDirection flow);
/// The `style` statement that a node needs, and the `click`.
void addStyle(uml::Listing& out, const Diagram& diagram, NodeIndex index);
void addLink(uml::Listing& out, const Diagram& diagram, NodeIndex index);

/// Each without its first line.
std::string writeClasses(Output& output);
std::string writeEntities(Output& output);
std::string writeFlowchart(Output& output);

} // namespace inlay::formats::mermaid
