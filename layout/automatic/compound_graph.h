#pragma once

#include "compact/first_drawing.h"
#include "planarize/planarization.h"

namespace inlay::automatic {

using compact::BoxRelation;
using compact::BoxSide;
using compact::GridPoint;

/// The shapes that suit a drawing, as ratios of width to height.
struct PageShape {
    double narrowest = 0.6;
    double best = 1.6;
    double widest = 3;
    /// Up to this size a side is never too long.
    double smallSide = 500;
    /// How much it matters.
    double weight = 1;

    /// The weighted logarithm of the factor by which a drawing is too wide or too tall.
    double misfit(double width, double height) const;
    PageShape transposed() const { return {1 / widest, 1 / best, 1 / narrowest, smallSide, weight}; }
};

/// Nested boxes and the lines between them, with nothing left of UML but sizes and constraints. Hierarchies point up.
struct CompoundGraph {
    struct Link {
        planarize::Line line;
        /// Their `box` is not used.
        std::array<compact::Port, 2> ports;
        std::optional<compact::NodeBox> label;
        /// It is an arrow that leads on from the start.
        bool onward = false;
        /// Its source is a whole or a client, which reads better if it is not below its part or supplier.
        bool leans = false;
        /// More than one if it is the trunk of a block of leaves.
        int lines = 1;
    };

    struct Role {
        /// Reading starts there.
        bool starts = false;
        /// The flow among it and its siblings is drawn downward, and may as well go to the right.
        bool turns = false;
    };

    /// Parents come first.
    std::vector<compact::NodeBox> boxes;
    std::vector<Role> roles;
    /// A box without size is a junction: its first two links are one straight line, and the third ends on that.
    std::vector<Link> links;
    std::vector<compact::BoxRow> rows;
    std::vector<BoxRelation> relations;
    int nodeGap = 30;
    int lineGap = 10;
    PageShape page;

    planarize::MixedGraph topology() const;
    /// What is to be drawn, with no line laid.
    compact::Parts parts() const;
    /// With its flow to the right, where that is free.
    CompoundGraph turned() const;
    /// The boxes that have a new number, and the links, rows and relations among them. Lists the links that it kept.
    CompoundGraph subgraph(const std::vector<int>& numbers, std::vector<int>& keptLinks) const;
};

using BoxCorners = std::array<GridPoint, 2>;

/// A drawing of a compound graph, with its corner at the origin.
struct GraphDrawing {
    GridPoint size{};
    std::vector<BoxCorners> boxes;
    /// For each link. Either is empty where none was found.
    std::vector<std::vector<GridPoint>> routes;
    std::vector<std::optional<BoxCorners>> labels;

    /// The boxes, routes and labels of a drawing of the graph, moved by that much.
    static GraphDrawing of(const CompoundGraph& graph, const compact::Drawing& drawing, GridPoint shift = {});
    static GraphDrawing blank(const CompoundGraph& graph, GridPoint size);
    /// Takes over a drawing of some boxes and links, which have those numbers here, moved by that much. Further ones
    /// are left out.
    void include(const GraphDrawing& part, const std::vector<int>& boxNumbers, const std::vector<int>& linkNumbers,
                 GridPoint shift = {});
};

} // namespace inlay::automatic
