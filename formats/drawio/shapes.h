#pragma once

#include "formats/drawio/cells.h"

/// What draw.io's styles mean. Our writer adds `inlay=KIND` to a style, and its texts are then taken to the letter.
namespace inlay::formats::drawio {

/// Whether it shows nothing but its label.
bool isBare(const Cell& cell);
/// Whether its children are the rows of a class or a table, rather than shapes.
bool hasRows(const Cell& cell, const Cells& cells);
/// The node for a vertex, with the members from its rows; without a parent, and placed absolutely.
Node nodeOf(const Cell& cell, const Cells& cells, Warnings& warnings);
/// The name of the member that a row of a class or a table is.
std::string nameOfRow(const Cell& row, const Cells& cells);

} // namespace inlay::formats::drawio
