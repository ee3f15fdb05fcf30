#pragma once

#include "formats/source_map.h"
#include "formats/text.h"
#include <inlay/collections.h>

#include <functional>

namespace inlay::formats::patching {

/// Changes to a text, by the numbers that its lines have before any of them.
struct Patch {
    /// What each becomes; nothing if it goes.
    std::map<int, std::optional<std::string>> lines;
    /// What is put in before each.
    std::map<int, Texts> insertions;
    /// The statements that go. A node may have had no other.
    std::vector<const Statement*> erased;
};
/// Ways to make one change, the best first. Only reading the result tells which of them are right.
using Patches = std::vector<Patch>;

/// Where a statement can be put.
struct Spot {
    /// Before this line.
    int line = 0;
    std::string indent;
};

/// A text with the diagram that it says, and what its manner is.
class Source {
public:
    /// The map has the model's slots, and the model has the text's ids.
    Source(std::string_view text, SourceMap map, Diagram model);

    const Diagram& model() const { return model_; }
    const SourceMap& map() const { return map_; }
    const std::vector<Statement>& statements() const { return map_.statements; }
    bool isPlantUml() const { return map_.dialect <= Dialect::PlantUmlStates; }
    bool isFlowchart() const { return map_.dialect == Dialect::MermaidFlowchart; }
    bool hasStates() const { return map_.dialect == Dialect::PlantUmlStates || map_.dialect == Dialect::MermaidStates; }

    /// Without its ending, and as the patch has left it.
    std::string line(int number, const Patch& patch = {}) const;
    std::string patched(const Patch& patch) const;
    /// Whether it stands in its line as it was read, and does not come from a macro or an included file.
    bool isLiteral(const Statement& statement) const;
    /// Whether the word is anywhere in the statements.
    bool uses(const std::string& word) const;

    /// What a level of nesting adds.
    const std::string& indentStep() const { return indentStep_; }
    Spot before(const Statement& statement) const;
    Spot after(const Statement& statement) const;
    /// After the last statement in the container's blocks that passes the test, if there is one.
    std::optional<Spot> afterLast(NodeIndex container, const std::function<bool(const Statement&)>& test) const;
    /// Empty if it has no block.
    std::optional<Spot> endOf(NodeIndex container) const;
    /// Lines that start with two blanks a level.
    void insert(Patch& patch, const Spot& spot, const Texts& lines) const;

    /// The node's name in the text, without its containers and its quotes. Empty if it has none.
    std::string wordOf(NodeIndex node) const;
    /// How statements name it, with its quotes or brackets; `[*]` if that stands for it.
    std::string referenceTo(NodeIndex node, bool isQualified = false) const;
    /// Those that declare or describe it.
    std::vector<const Statement*> statementsAbout(NodeIndex node) const;
    std::vector<const Statement*> statementsNaming(NodeIndex node) const;
    /// Those such as `style A` and `hide A`, which have its word but make nothing.
    std::vector<const Statement*> stylesOf(NodeIndex node) const;

private:
    std::vector<const Statement*> where(const std::function<bool(const Statement&)>& test) const;

    Texts lines_;
    Texts endings_;
    SourceMap map_;
    Diagram model_;
    std::string indentStep_ = "  ";
};

} // namespace inlay::formats::patching
