#pragma once

#include "tests/editing/drawing.h"

#include <catch2/catch.hpp>

namespace inlay::test {

/// A diagram without positions, whose lines bring their nodes with them.
struct Graph {
    Node& node(const std::string& id, NodeKind kind = NodeKind::Class, const std::string& parent = {}) {
        if (diagram.findNode(id) == none)
            diagram.add(Node{id, id, kind, diagram.findNode(parent)});
        return diagram.node(diagram.findNode(id));
    }
    /// Its id is "source>target", with a ' for each earlier line between them.
    Edge& line(const std::string& source, const std::string& target, EdgeKind kind = EdgeKind::Association) {
        const auto end = [&](const std::string& id) {
            return diagram.findEdge(id) != none ? End{none, diagram.findEdge(id)} : End{diagram.findNode(node(id).id)};
        };
        std::string id = std::string(source).append(">").append(target);
        while (diagram.findEdge(id) != none)
            id += '\'';
        return diagram.edge(diagram.add(Edge{id, end(source), end(target), kind}));
    }
    /// Transitions from each to the next. Nodes that are new are states in `parent`.
    void chain(const std::vector<std::string>& ids, const std::string& parent = {}) {
        for (const std::string& id : ids)
            node(id, NodeKind::State, parent);
        for (std::size_t k = 1; k < ids.size(); ++k)
            line(ids[k - 1], ids[k], EdgeKind::Transition);
    }
    /// Laid out, without a fault, and with no help from the router.
    Document open() const {
        Document document(diagram, metrics);
        CHECK_THAT(faultsOf(document), Catch::Equals(""));
        CHECK(document.openReport().warnings.empty());
        CHECK_FALSE(document.openReport().routeMs);
        return document;
    }

    Diagram diagram;
};

inline std::string named(int number) {
    return std::string("N").append(std::to_string(number));
}

inline bool rises(const Polyline& points) {
    return points.back().y < points.front().y && std::ranges::is_sorted(points, std::greater(), &Point::y);
}

} // namespace inlay::test
