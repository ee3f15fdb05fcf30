#pragma once

#include <inlay/diagram.h>

namespace inlay::formats {

enum class Dialect : std::uint8_t {
    PlantUmlClasses,
    PlantUmlDescriptions,
    PlantUmlStates,
    MermaidClasses,
    MermaidStates,
    MermaidEntities,
    MermaidFlowchart
};

/// Where one statement of a text stands, and what it says. Lines count from 1.
struct Statement {
    /// As it was read: without comments, and with macros expanded.
    std::string text;
    int first = 0;
    /// With its members, or the text of its note.
    int last = 0;
    /// With the statements that it holds, and what closes them.
    int end = 0;
    /// The container whose block it stands in, and the one whose block it opens.
    NodeIndex scope = none;
    NodeIndex opens = none;
    /// The node that it declares or describes.
    NodeIndex subject = none;
    /// As often as it names each.
    std::vector<NodeIndex> mentions;
    std::vector<EdgeIndex> lines;
    bool isUnderstood = true;
};

/// The statements of a PlantUML or Mermaid diagram, in order.
struct SourceMap {
    Dialect dialect = Dialect::PlantUmlClasses;
    /// The line that starts the diagram, such as `@startuml`.
    int start = 0;
    std::vector<Statement> statements;

    /// Gives each element another slot, or drops it for `none`.
    void renumber(const std::vector<NodeIndex>& nodes, const std::vector<EdgeIndex>& lines);
    /// The element that the innermost statement at this line is about; empty if there is none.
    End elementAt(int line) const;
    /// The one that makes a line; the first that declares a node, else the first that names it. Null if there is none.
    const Statement* statementOf(End element) const;
};

} // namespace inlay::formats
