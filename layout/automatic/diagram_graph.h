#pragma once

#include "layout/automatic/arrangement_rules.h"
#include "layout/automatic/orientation.h"
#include <inlay/text_metrics.h>

namespace inlay::automatic {

/// Translates a scope, in the style of the diagram's settings, into a compound graph, and that graph's drawing back.
class DiagramGraph {
public:
    /// The `placed` of each node that shows no children must have its size.
    DiagramGraph(const Diagram& diagram, const TextMetrics& metrics, const Scope& scope);

    const CompoundGraph& graph() const { return graph_; }
    Size sizeOf(const GraphDrawing& drawing) const { return orientation_.toSize(drawing.size); }
    /// Gives the nodes their places and the edges their routes, with the drawing's corner at `corner` in the scope's
    /// container. Returns a warning for each hint that the drawing does not meet.
    std::vector<std::string> store(const GraphDrawing& drawing, Point corner, Diagram& diagram) const;

private:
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

    bool isNode(int box) const { return box < std::ssize(scope_.nodes); }
    const Node& nodeOf(int box) const { return diagram_.node(scope_.nodes[box]); }
    bool holds(int outer, int inner) const;
    void addBox(const Node& node, bool isOpen);
    compact::NodeBox enclosureFor(const Node& node) const;
    void addCourses();
    void addRider(Course rider, const std::map<EdgeIndex, std::size_t>& hosts);
    void addLinks(Course& course);
    compact::Port portAt(const Course& course, int end) const;
    std::vector<Size> labelSizes(const Edge& edge, LabelPlace at) const;
    std::optional<compact::NodeBox> labelBox(const Edge& edge) const;
    void formTrunks();
    Rect storeBox(int box, Rect rect, Diagram& diagram) const;
    /// The rectangles are those of the nodes in the drawing.
    Route routeOf(const Course& course, const GraphDrawing& drawing, const std::vector<Rect>& rects) const;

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
