#pragma once

#include "formats/writing.h"

namespace inlay::formats::uml {

/// Indented lines of text, and a name for each node that is safe in both languages.
class Listing {
public:
    explicit Listing(const Diagram& diagram);

    const std::string& id(NodeIndex node) const { return ids_[node]; }
    /// The pieces that are not empty, with blanks between them.
    void add(const Texts& pieces);
    /// With a `{` after it.
    void open(Texts pieces);
    void close();
    const std::string& text() const { return text_; }

private:
    Texts ids_;
    std::string text_;
    std::size_t depth_ = 0;
};

/// The node that a note's only line leads to; `none` if it is no such note.
NodeIndex subjectOf(const Diagram& diagram, NodeIndex note);

/// How PlantUML and Mermaid differ in state diagrams.
struct StateDialect {
    /// Plain text as the language's markup, without the forbidden characters.
    std::string (*mark)(const std::string& plain, std::string_view forbidden);
    /// It names other kinds of state, and colours, in statements of their own; and composites have no activities.
    bool isMermaid = false;
};

std::string writeStates(Output& output, const StateDialect& dialect);

} // namespace inlay::formats::uml
