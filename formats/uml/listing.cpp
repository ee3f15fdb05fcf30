#include "formats/uml/listing.h"

#include "formats/uml/plantuml_elements.h"

namespace inlay::formats::uml {

namespace {

bool isAsciiWordLetter(char letter) {
    return isWordLetter(letter) && static_cast<unsigned char>(letter) < 0x80;
}

bool isKeyword(const std::string& word) {
    return isAnyOf(lowered(word),
                   {"abstract",  "accdescr",     "acctitle",     "as",        "call",     "callback", "caption",
                    "class",     "classdef",     "classdiagram", "click",     "cssclass", "default",  "direction",
                    "end",       "enum",         "footer",       "for",       "header",   "hide",     "href",
                    "interface", "legend",       "link",         "namespace", "newpage",  "note",     "o",
                    "package",   "remove",       "restore",      "root",      "scale",    "show",     "skinparam",
                    "state",     "statediagram", "style",        "title",     "together", "x",        "subgraph",
                    "graph",     "flowchart",    "linkstyle",    "erdiagram", "one",      "many",     "to",
                    "u",         "interpolate",  "json",         "mainframe", "sprite",   "skin",     "page",
                    "set",       "loop",         "alt",          "opt",       "par",      "ref",      "box"}) ||
           plantuml::isClassKeyword(lowered(word)) || plantuml::elementNamed(lowered(word)) != nullptr;
}

} // namespace

std::string identifierOf(const Node& node) {
    constexpr std::size_t longest = 60;
    std::string word = (node.name.empty() || node.kind == NodeKind::Note ? node.id : node.name).substr(0, longest);
    std::replace_if(
        word.begin(), word.end(), [](char letter) { return !isAsciiWordLetter(letter); }, '_');
    word = joined(split(word, "_"), "_");
    if (word.empty() || (word[0] >= '0' && word[0] <= '9'))
        word = joined({replaced(wordFor(node.kind), "-", "_"), word}, "_");
    return isKeyword(word) || word.ends_with("_start") || word.ends_with("_end") ? word + "_1" : word;
}

Listing::Listing(const Output& output) : ids_(output.ids) {
    UniqueNames names;
    ids_.resize(output.diagram.nodeSlots());
    for (const NodeIndex index : output.diagram.nodes())
        if (ids_[index].empty())
            ids_[index] = names.take(identifierOf(output.diagram.node(index)));
}

void Listing::add(const Texts& pieces) {
    constexpr std::size_t deepest = 20;
    text_.append(2 * std::min(depth_, deepest), ' ').append(joined(pieces, " ")).append("\n");
}

void Listing::open(Texts pieces) {
    pieces.emplace_back("{");
    openWith(pieces);
}

void Listing::close() {
    closeWith("}");
}

void Listing::openWith(const Texts& pieces) {
    add(pieces);
    ++depth_;
}

void Listing::closeWith(const std::string& word) {
    --depth_;
    add({word});
}

NodeIndex subjectOf(const Diagram& diagram, NodeIndex note) {
    const std::vector<EdgeIndex>& lines = diagram.edgesAt({note});
    if (diagram.node(note).kind != NodeKind::Note || lines.size() != 1)
        return none;
    const Edge& line = diagram.edge(lines[0]);
    const NodeIndex other = line.source.node == note ? line.target.node : line.source.node;
    return other == none || diagram.node(other).kind == NodeKind::Note ? none : other;
}

} // namespace inlay::formats::uml
