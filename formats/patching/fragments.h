#pragma once

#include "formats/patching/source.h"

/// The statements for one element, as the writer of the source's language spells them. They are indented by two
/// blanks a level.
namespace inlay::formats::patching {

struct Declaration {
    /// Without its brace.
    std::string heading;
    /// Its members.
    Texts body;
    /// What opens and closes its block; empty if it has none.
    std::string opening;
    std::string closing;
    /// Statements of their own, such as its activities and its style.
    Texts further;
    /// It is no class, and PlantUML takes it among classes only after `allow_mixing`.
    bool needsMixing = false;

    /// With those statements in its block.
    Texts lines(const Texts& inside = {}) const;
};

/// `reference` is what the text calls the node. Its heading is empty if the language has no such node.
Declaration declarationOf(const Source& source, Node node, const std::string& reference, bool isContainer);
/// Its ends are called by those references.
Texts statementsFor(const Source& source, const Diagram& model, EdgeIndex line,
                    const std::array<std::string, 2>& references);
/// A word for a new node that no other has.
std::string freshWord(const Source& source, const Node& node);
/// Plain text, with what would be markup escaped.
std::string escaped(const Source& source, const std::string& text);

} // namespace inlay::formats::patching
