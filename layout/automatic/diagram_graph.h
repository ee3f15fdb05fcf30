#pragma once

#include "layout/automatic/arrangement_rules.h"
#include "layout/automatic/orientation.h"
#include <inlay/text_metrics.h>

namespace inlay::automatic {

/// Translates a scope, in the style of the diagram's settings, into a compound graph, and that graph's drawing back.
class DiagramGraph {
public:
    /// An edge as a chain of links, with a junction between each two.
    struct Course {
        EdgeIndex edge = none;
        /// At its source and its target.
        std::array<int, 2> boxes{none, none};
        std::vector<int> links;
        std::vector<int> junctions;
        /// The links run from the line's target to its source.
        bool reversed = false;
        bool upward = false;
        /// It only draws its ends together, and the router finds its way.
        bool isGuess = false;
    };

    /// The `placed` of each node that shows no children must have its size.
    DiagramGraph(const Diagram& diagram, const TextMetrics& metrics, const Scope& scope);

    const CompoundGraph& graph() const { return graph_; }
    const Scope& scope() const { return scope_; }
    const Orientation& orientation() const { return orientation_; }
    const std::vector<Course>& courses() const { return courses_; }
    /// Where a drawing has a node. One of the sketch keeps its fractions of a unit.
    Rect rectOf(int box, const GraphDrawing& drawing) const;
    /// The rectangles are those of the nodes in the drawing. A line of the sketch that has only shifted keeps its
    /// route.
    Route routeOf(const Course& course, const GraphDrawing& drawing, const std::vector<Rect>& rects) const;
    Size sizeOf(const GraphDrawing& drawing) const { return orientation_.toSize(drawing.size); }
    /// Gives the nodes their places and the edges their routes, with the drawing's corner at `corner` in the scope's
    /// container. Returns a warning for each hint that the drawing does not meet.
    std::vector<std::string> store(const GraphDrawing& drawing, Point corner, Diagram& diagram) const;

private:
    bool isNode(int box) const { return box < std::ssize(scope_.nodes); }
    const Node& nodeOf(int box) const { return diagram_.node(scope_.nodes[box]); }
    bool holds(int outer, int inner) const;
    void addBox(const Node& node, bool isOpen);
    void addSketchedBox(const Node& node, bool isOpen, const Sketch::Place& place);
    compact::NodeBox enclosureFor(const Node& node) const;
    void addCourses();
    void addRider(Course rider, const std::map<EdgeIndex, std::size_t>& hosts);
    void addLinks(Course& course);
    compact::Port portAt(const Course& course, int end) const;
    std::vector<Size> labelSizes(EdgeIndex index, LabelPlace at) const;
    std::optional<compact::NodeBox> labelBox(EdgeIndex edge) const;
    void formTrunks();
    Rect storeBox(int box, Rect rect, Diagram& diagram) const;
    std::optional<Route> shiftedRoute(const Course& course, const Polyline& points, const GraphDrawing& drawing) const;

    const Diagram& diagram_;
    const TextMetrics& metrics_;
    const Scope& scope_;
    Orientation orientation_;
    std::vector<Course> courses_;
    std::vector<BindingHint> bindingHints_;
    CompoundGraph graph_;
};

/// What suits the diagram's settings.
PageShape pageShapeOf(const Settings& settings);

} // namespace inlay::automatic
