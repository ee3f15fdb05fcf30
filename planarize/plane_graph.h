#pragma once

#include <inlay/elements.h>

#include <span>

namespace inlay::planarize {

using Vertex = int;
/// One direction of an edge. Edge e has the forward dart 2e and the backward dart 2e + 1.
/// A dart also names the corner, and the face, on its left.
using Dart = int;

inline Dart twin(Dart dart) {
    return dart ^ 1;
}
inline int edgeOf(Dart dart) {
    return dart >> 1;
}
inline bool isForward(Dart dart) {
    return (dart & 1) == 0;
}

/// A graph with the counter-clockwise order of the darts around each vertex. Loops and parallel edges are allowed.
/// Removed vertices and edges leave gaps in the numbering, which later additions fill.
class PlaneGraph {
public:
    /// The darts that leave one vertex.
    struct Around {
        const PlaneGraph* graph;
        Dart dart;
        int left;

        Around begin() const { return *this; }
        int end() const { return 0; }
        bool operator!=(int last) const { return left != last; }
        Dart operator*() const { return dart; }
        void operator++() {
            dart = graph->next(dart);
            --left;
        }
    };

    int vertexSlots() const { return static_cast<int>(vertices_.size()); }
    int dartSlots() const { return static_cast<int>(darts_.size()); }
    int edgeSlots() const { return dartSlots() / 2; }
    bool has(Dart dart) const { return darts_[dart].tail != none; }

    Vertex tail(Dart dart) const { return darts_[dart].tail; }
    Vertex head(Dart dart) const { return darts_[twin(dart)].tail; }
    Dart next(Dart dart) const { return darts_[dart].next; }
    Dart previous(Dart dart) const { return darts_[dart].previous; }
    /// The dart that follows along the face on the left.
    Dart successor(Dart dart) const { return previous(twin(dart)); }
    /// The way on through a crossing at the dart's head.
    Dart across(Dart dart) const { return next(next(twin(dart))); }
    Dart first(Vertex vertex) const { return vertices_[vertex].first; }
    int degree(Vertex vertex) const { return vertices_[vertex].degree; }
    Around around(Vertex vertex) const { return {this, first(vertex), degree(vertex)}; }

    Vertex addVertex();
    /// It must have no darts.
    void removeVertex(Vertex vertex) { freeVertices_.push_back(vertex); }
    /// Returns the forward dart of a new edge; attach() both its darts.
    Dart addEdge();
    /// Both its darts must be detached.
    void removeEdge(int edge) { freeEdges_.push_back(edge); }
    /// Puts a dart into the corner on the left of `after`, or last around the vertex if that is `none`.
    void attach(Dart dart, Vertex vertex, Dart after = none);
    void detach(Dart dart);

private:
    struct DartLinks {
        Vertex tail = none;
        Dart next = none;
        Dart previous = none;
    };
    struct VertexLinks {
        Dart first = none;
        int degree = 0;
    };

    std::vector<DartLinks> darts_;
    std::vector<VertexLinks> vertices_;
    std::vector<Vertex> freeVertices_;
    std::vector<int> freeEdges_;
};

/// The faces of a plane graph as it was at the last trace().
class Faces {
public:
    Faces() = default;
    explicit Faces(const PlaneGraph& graph) { trace(graph); }
    void trace(const PlaneGraph& graph);

    int count() const { return static_cast<int>(starts_.size()) - 1; }
    int leftOf(Dart dart) const { return face_[dart]; }
    /// A dart's place in boundary().
    int place(Dart dart) const { return place_[dart]; }
    int size(int face) const { return starts_[face + 1] - starts_[face]; }
    std::span<const Dart> boundary(int face) const {
        return {darts_.data() + starts_[face], static_cast<std::size_t>(size(face))};
    }

private:
    std::vector<int> face_;
    std::vector<int> place_;
    std::vector<int> starts_{0};
    std::vector<Dart> darts_;
};

} // namespace inlay::planarize
