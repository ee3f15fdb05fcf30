#pragma once

#include "core/diagram.h"
#include "core/text_metrics.h"
#include "layout/automatic/flat_graph.h"

namespace inlay::automatic {

/// Siblings that are laid out together. It translates them, in the style of the diagram's settings, into a flat
/// graph, and that graph's drawing back.
class Family {
public:
    /// A line between two members, or between nodes in them.
    struct Tie {
        EdgeIndex edge = none;
        /// The members at its source and target; `none` at an end on a line.
        std::array<NodeIndex, 2> members{none, none};
        /// It is shown ending on these very members, so their drawing has its route.
        bool direct = false;
        /// Its `none` stands for the container's border.
        bool toBorder = false;
    };

    /// Each member's `placed` must have its size. `leaving` has, for each node, the number of lines from within it that
    /// leave its container. Throws Error if the family is too large to draw.
    Family(const Diagram& diagram, const TextMetrics& metrics, std::vector<NodeIndex> members,
           const std::vector<Tie>& ties, const std::vector<int>& leaving);

    const FlatGraph& graph() const { return graph_; }
    bool isSideways() const { return direction_ == Direction::Left || direction_ == Direction::Right; }
    Size sizeOf(const FlatDrawing& drawing) const;
    /// Gives the members their places and the ties their routes, with the drawing's corner at `corner`. The route
    /// of a tie that is not direct is a guess, which may run through anything inside the members.
    void store(const FlatDrawing& drawing, Point corner, Diagram& diagram) const;

private:
    /// A tie as a chain of links, with a junction between each two.
    struct Course {
        Tie tie;
        std::vector<int> links;
        std::vector<int> junctions;
        /// The links run from the line's target to its source.
        bool reversed = false;
        bool upward = false;
    };

    /// A bar lies across the direction.
    Size turned(const Node& node, Size size) const;
    Spot toSpot(Size size) const;
    Point toPoint(Spot spot, const FlatDrawing& drawing) const;
    Rect toRect(Spot low, Spot high, const FlatDrawing& drawing) const;
    /// For `none`, a new box that stands for a place on the border.
    int boxOf(NodeIndex member);
    void addCourses(const std::vector<Tie>& ties);
    void addLinks(Course& course, std::array<int, 2> ends);
    bool goesOnInside(NodeIndex member, NodeIndex end) const;
    Rect rectWithin(NodeIndex member, NodeIndex inner) const;
    compact::Port portAt(const Tie& tie, int end) const;
    std::vector<Size> labelSizes(const Edge& edge, LabelPlace at) const;
    std::optional<compact::Box> labelBox(const Edge& edge) const;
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
