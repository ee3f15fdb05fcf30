#pragma once

#include "formats/writing.h"

namespace inlay::formats::uml {

/// Indented lines of text, and a name for each node that is safe in both languages.
class Listing {
public:
    explicit Listing(const Output& output);

    const std::string& id(NodeIndex node) const { return ids_[node]; }
    /// The pieces that are not empty, with blanks between them.
    void add(const Texts& pieces);
    /// With a `{` after it.
    void open(Texts pieces);
    void close();
    /// For a block that words open and close.
    void openWith(const Texts& pieces);
    void closeWith(const std::string& word);
    const std::string& text() const { return text_; }

private:
    Texts ids_;
    std::string text_;
    std::size_t depth_ = 0;
};

/// A name for it that is safe in both languages: its name's words; else its id's, else its kind.
std::string identifierOf(const Node& node);

/// The node that a note's only line leads to; `none` if it is no such note.
NodeIndex subjectOf(const Diagram& diagram, NodeIndex note);

/// A state diagram's statements, in PlantUML or in Mermaid.
std::string writeStates(Output& output, bool isMermaid);

} // namespace inlay::formats::uml
