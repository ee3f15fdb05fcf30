#pragma once

#include <inlay/collections.h>
#include <inlay/elements.h>

namespace inlay {

/// A region's place among those that tile their state.
struct SceneTile {
    /// They follow each other along this axis.
    int axis = 0;
    NodeIndex previous = none;
    NodeIndex next = none;
    /// How far its divider goes on at either end, to the state's border.
    std::array<double, 2> overhang{};
    /// A line ends on it, which needs a border to end on.
    bool isFramed = false;

    bool operator==(const SceneTile&) const = default;
};

/// All coordinates in a scene are absolute.
struct SceneNode {
    bool visible = false;
    NodeKind kind = NodeKind::Box;
    NodeIndex parent = none;
    Rect rect;
    /// It shows children.
    bool open = false;
    bool folded = false;
    /// The box of an open container's name and activities. Missing if it has none, or its children leave no room.
    std::optional<Rect> title;
    /// How many nodes it holds that are folded away or left out. Symbols, such as initial states, do not count.
    int unseen = 0;
    std::optional<SceneTile> tile;
    /// As Node::shape.
    std::optional<NodeShape> shape;

    NodeShape shownShape() const { return shapeOf(kind, shape, open || folded); }
    bool operator==(const SceneNode&) const = default;
};

/// A label's text and wishes; its box is in Route::labels.
struct SceneLabel {
    std::string text;
    LabelPlace at = LabelPlace::Center;
    Size size;
    std::optional<Point> dragged;
    /// Its size follows its text, which may be wrapped narrower where room is short.
    bool wraps = false;
    /// As Edge::abbreviates.
    bool abbreviates = false;
    /// What it says where there is no room for its text, if it has such a form, and the size of that.
    std::string brief;
    Size briefSize;

    const std::string& textIn(const Rect& box) const {
        return !brief.empty() && box.size() == briefSize ? brief : text;
    }

    bool operator==(const SceneLabel&) const = default;
};

struct ScenePin {
    PinKind kind = PinKind::Bend;
    Point position;
    bool between = false;
    /// Its place in Edge::pins.
    int index = 0;

    bool operator==(const ScenePin&) const = default;
};

struct SceneEdge {
    bool visible = false;
    EdgeKind kind = EdgeKind::Line;
    /// What it is drawn to: a fold stands for the nodes in it.
    End source;
    End target;
    LineStyle style = LineStyle::Rectilinear;
    /// It may share segments with lines of its kind to its target.
    bool trunk = false;
    /// If folding made lines parallel: all of them, this one first. It then has one label: their count, and their
    /// events where those fit.
    std::vector<EdgeIndex> members;
    std::vector<SceneLabel> labels;
    std::vector<ScenePin> pins;
    std::array<std::optional<Anchor>, 2> anchors;
    Route route;
    /// At the source and the target: the end is a fold, and the line goes on to a node inside.
    std::array<bool, 2> continues{};
    /// Likewise, the end is marked as navigable.
    std::array<bool, 2> arrows{};
    /// Likewise, a head that is not its kind's, and the size of a qualifier's box.
    std::array<std::optional<Head>, 2> heads;
    std::array<Size, 2> qualifiers;

    bool operator==(const SceneEdge&) const = default;
};

/// What is on screen, as plain geometry, in the slots of its Diagram. Only `visible` counts in a slot that is not.
struct Scene {
    std::vector<SceneNode> nodes;
    std::vector<SceneEdge> edges;
};

/// The slots of a scene that look different, appeared or vanished. Sorted, without repeats.
struct SceneChanges {
    std::vector<NodeIndex> nodes;
    std::vector<EdgeIndex> edges;
    /// The settings or the view changed.
    bool sheet = false;

    bool empty() const { return nodes.empty() && edges.empty() && !sheet; }
    void add(const SceneChanges& more);
};

/// Around every visible node, line and label; empty for an empty scene.
Rect bounds(const Scene& scene);
/// Whether two lines may lie on each other.
bool shareTrunk(const SceneEdge& a, const SceneEdge& b);
/// Where the qualifier stands, on the line at its source (0) or its target (1). Empty if there is none.
std::optional<Rect> qualifierBox(const SceneEdge& edge, int end);
/// The point of a line that a label at that place belongs to.
Point labelOrigin(const Polyline& points, LabelPlace at);

} // namespace inlay
