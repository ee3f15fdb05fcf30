#pragma once

#include "notation/node_text.h"

namespace inlay {

/// A member as it is listed.
struct ContentRow {
    Member member;
    /// In its list.
    int index = 0;
    /// In a table: the cells before its text.
    std::vector<std::string> cells;
};

struct Compartment {
    MemberList list = MemberList::Attributes;
    std::vector<ContentRow> rows;
    /// The widths of the cells.
    std::vector<double> columns;
    /// Where the members' texts start.
    double indent = 0;
};

/// What a node says, before it has a box.
struct NodeContent {
    NodeShape shape = NodeShape::Card;
    std::string stereotype;
    std::string name;
    Font nameFont;
    std::vector<Compartment> compartments;
};

bool isTitle(NodeFace face);
NodeContent contentOf(const Node& node, NodeFace face, const TextMetrics& metrics);

} // namespace inlay
