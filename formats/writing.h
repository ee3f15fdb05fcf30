#pragma once

#include "formats/codec.h"

#include <functional>

/// What the writers of other tools' formats share.
namespace inlay::formats {

/// The one that most of its nodes and lines belong to, notes apart.
kind_table::Notation prevailingNotation(const Diagram& diagram);
/// Notes as lost each of these properties, of the sheet, a node or a line, that is used.
void noteLosses(Output& output, WordList sheet, WordList nodes, WordList lines);
/// With the characters that would end it in quotes or brackets as `%22` and the like.
std::string escapedAddress(std::string_view link);

/// Visits each node before and after its children, in order. No depth of nesting needs recursion.
void walk(const Diagram& diagram, const std::function<void(NodeIndex)>& enter,
          const std::function<void(NodeIndex)>& leave);

/// Hands out names, each once.
class UniqueNames {
public:
    void reserve(const std::string& name) { taken_.insert(name); }
    /// The wish, or else the wish with `_2`, `_3`…
    std::string take(const std::string& wish);

private:
    std::set<std::string> taken_;
    std::map<std::string, int> tries_;
};

/// The texts of a line's labels at one place, a line each.
std::string labelsAt(const Edge& edge, LabelPlace place);
/// All of them, for a format with one label a line.
std::string allLabels(const Edge& edge);

} // namespace inlay::formats
