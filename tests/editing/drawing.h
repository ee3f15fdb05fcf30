#pragma once

#include "tests/support/fixed_metrics.h"
#include <inlay/checks.h>
#include <inlay/document.h>

#include <random>

namespace inlay::test {

inline const FixedMetrics metrics;

/// Builds a small diagram in absolute coordinates.
class Drawing {
public:
    Drawing& node(const std::string& id, const Rect& rect, const std::string& parent = {},
                  NodeKind kind = NodeKind::State);
    /// Its id is "source>target", with a ' for each earlier line between them.
    Drawing& line(const std::string& source, const std::string& target, const std::string& label = {},
                  EdgeKind kind = EdgeKind::Transition);
    Document open() const;

    Diagram diagram;
};

/// Nested up to three deep, with nodes and lines of many kinds, loops, parallel lines and labels.
Drawing randomDrawing(std::mt19937& random);
int randomBetween(std::mt19937& random, int least, int most);

/// Written as an .inlay file and read again.
Document reopened(const Document& document);
const SceneNode& nodeOf(const Document& document, const std::string& id);
const Rect& rectOf(const Document& document, const std::string& id);
const SceneEdge& lineOf(const Document& document, const std::string& id);
const Polyline& pointsOf(const Document& document, const std::string& id);
/// One line a fault; empty if there is none.
std::string faultsOf(const Document& document);
/// Every coordinate of what is shown, by id: of the nodes alone, and of all.
std::string nodePlaces(const Document& document);
std::string geometryOf(const Document& document);

} // namespace inlay::test
