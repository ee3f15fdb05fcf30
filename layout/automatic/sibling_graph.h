#pragma once

#include "layout/automatic/flat_graph.h"
#include <inlay/diagram.h>
#include <inlay/text_metrics.h>

namespace inlay::automatic {

/// Siblings that are laid out together. It translates them, in the style of the diagram's settings, into a flat
/// graph, and that graph's drawing back.
class SiblingGraph {
public:
    /// A line between two members, or between nodes in them.
    struct LiftedEdge {
        EdgeIndex edge = none;
        /// The members at its source and target; `none` at an end on a line.
        std::array<NodeIndex, 2> members{none, none};
        /// It is shown ending on these very members, so their drawing has its route.
        bool direct = false;
        /// Its `none` stands for the container's border.
        bool toBorder = false;
    };

    /// Each member's `placed` must have its size. `leaving` has, for each node, the number of lines from within it that
    /// leave its container. Throws Error if the graph is too large to draw.
    SiblingGraph(const Diagram& diagram, const TextMetrics& metrics, std::vector<NodeIndex> members,
                 const std::vector<LiftedEdge>& liftedEdges, const std::vector<int>& leaving);

    const FlatGraph& graph() const { return graph_; }
    bool isSideways() const { return direction_ == Direction::Left || direction_ == Direction::Right; }
    Size sizeOf(const FlatDrawing& drawing) const;
    /// Gives the members their places and the edges their routes, with the drawing's corner at `corner`. The route
    /// of an edge that is not direct is a guess, which may run through anything inside the members.
    void store(const FlatDrawing& drawing, Point corner, Diagram& diagram) const;

private:
    /// An edge as a chain of links, with a junction between each two.
    struct Course {
        LiftedEdge lifted;
        std::vector<int> links;
        std::vector<int> junctions;
        /// The links run from the line's target to its source.
        bool reversed = false;
        bool upward = false;
    };

    /// A bar lies across the direction.
    Size turned(const Node& node, Size size) const;
    GridPoint toGrid(Size size) const;
    Point toPoint(GridPoint spot, const FlatDrawing& drawing) const;
    Rect toRect(GridPoint low, GridPoint high, const FlatDrawing& drawing) const;
    /// For `none`, a new box that stands for a place on the border.
    int boxOf(NodeIndex member);
    void addCourses(const std::vector<LiftedEdge>& liftedEdges);
    void addLinks(Course& course, std::array<int, 2> ends);
    bool goesOnInside(NodeIndex member, NodeIndex end) const;
    Rect rectWithin(NodeIndex member, NodeIndex inner) const;
    compact::Port portAt(const LiftedEdge& lifted, int end) const;
    std::vector<Size> labelSizes(const Edge& edge, LabelPlace at) const;
    std::optional<compact::NodeBox> labelBox(const Edge& edge) const;
    void formTrunks();
    Route routeOf(const Course& course, const FlatDrawing& drawing, Point corner) const;

    const Diagram& diagram_;
    const TextMetrics& metrics_;
    Direction direction_;
    /// Sorted.
    std::vector<NodeIndex> members_;
    std::vector<Course> courses_;
    FlatGraph graph_;
};

} // namespace inlay::automatic
