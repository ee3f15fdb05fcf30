#pragma once

#include <inlay/geometry.h>
#include <inlay/kinds.h>

#include <map>
#include <memory>
#include <set>
#include <string>

namespace inlay {

/// A slot in a Diagram, and the same slot in its Scene. It stays the element's own across removal and undo.
using NodeIndex = int;
using EdgeIndex = int;
inline constexpr int none = -1;

/// A field of an .inlay file that this version does not know, kept to be written again.
struct UnknownField {
    /// The object that it stands in, seen from its owner, such as `route`; empty for the owner itself.
    std::string within;
    std::string key;
    std::string json;

    bool operator==(const UnknownField&) const = default;
};
using UnknownFields = std::vector<UnknownField>;

/// An attribute, an operation or an enum literal.
struct Member {
    /// As in UML: one of `+ - # ~`, or 0 for none.
    char visibility = 0;
    std::string text;
    bool isStatic = false;
    bool isAbstract = false;
    /// It starts another compartment, which its text may head.
    bool isDivider = false;

    bool operator==(const Member&) const = default;
};

/// The size in Node::placed of a node that was hidden then. No size at all means that a file gave none.
inline constexpr Size sizeWhileHidden{0.01, 0.01};

struct Node {
    std::string id;
    /// For a note, its text.
    std::string name;
    NodeKind kind = NodeKind::Box;
    NodeIndex parent = none;

    /// The rectangle it showed when its container was last arranged, relative to that container's corner. It differs
    /// in size from `size` if the node, or something in it, was folded or hidden then. Empty until it has a place.
    std::optional<Rect> placed;
    /// A leaf's full size, or the frame in which a container's children are placed. Empty if it follows the text.
    std::optional<Size> size;
    /// By how much a file has it moved in the present view, if that is not the edited one.
    Point viewShift;
    bool locked = false;
    /// Its file has it on a sibling by accident, as a merge can. Opening the diagram makes room for it.
    bool collides = false;

    std::string stereotype;
    /// Type parameters, without brackets: `K, V`.
    std::string generics;
    bool isAbstract = false;
    std::vector<Member> attributes;
    std::vector<Member> operations;
    /// A state's activities and internal transitions, such as `entry / start` or `tick [armed] / count`.
    std::vector<std::string> activities;
    /// `#rrggbb`, or empty for the theme's.
    std::string colour;
    UnknownFields unknown;
    /// Only the start of a long activity is painted.
    bool abbreviates = false;
    /// The node as it was when it got its `size`, if a newer version of its file has changed its text. Opening the
    /// diagram lets it grow with that.
    std::shared_ptr<const Node> sizedFor;
    /// For the lines between its children.
    FlowDirection flow = FlowDirection::Auto;

    /// Like `placed` and a container's `size`, as last arranged in a view that folds or hides something there. Empty
    /// where adapting those gives the same.
    std::optional<Rect> viewPlace;
    std::optional<Size> viewFrame;
    /// The size that the user gave a container while it showed nothing inside.
    std::optional<Size> closedSize;
    /// A region that abuts others goes on doing so. Files that do not say so keep the views that they were saved with.
    bool tiles = true;
    /// A newer version of its file has brought it, or put it elsewhere. Opening the diagram may move others for it.
    bool isNewcomer = false;

    /// Each is empty for its kind's.
    std::optional<NodeShape> shape;
    std::optional<Dash> dash;
    bool isThick = false;
    /// Like `colour`; empty for one that goes with that.
    std::string borderColour;
    std::string textColour;
    /// Phrases that stand out wherever its text has them.
    std::vector<std::string> bold;
    std::vector<std::string> italic;
    /// The address that it leads to.
    std::string link;

    bool operator==(const Node&) const = default;
};

/// Where a line ends: on a node or, for a connector, on another line.
struct End {
    NodeIndex node = none;
    EdgeIndex edge = none;

    auto operator<=>(const End&) const = default;
};

struct Label {
    std::string text;
    LabelPlace at = LabelPlace::Center;
    /// Empty if it follows the text.
    std::optional<Size> size;
    /// Where the user dragged its corner, from the line's source, middle or target.
    std::optional<Point> dragged;
    UnknownFields unknown;

    bool operator==(const Label&) const = default;
};

/// A segment or bend that the user dragged, kept relative to the nearest node.
struct Pin {
    PinKind kind = PinKind::Bend;
    NodeIndex node = none;
    /// The node's nearest point, in fractions of its width and height, and the way from there.
    Point at;
    Point beyond;
    /// The segment lay between the line's ends. It yields when it no longer does, rather than leave a spur.
    bool between = false;
    UnknownFields unknown;

    bool operator==(const Pin&) const = default;
};

/// A line's end that the user put on one side of a node.
struct Anchor {
    /// The node shown at that end then: the end itself, or the fold around it.
    NodeIndex node = none;
    Side side = Side::Top;
    /// From 0 to 1, left to right or top to bottom; anywhere on the side if empty.
    std::optional<double> at;

    bool operator==(const Anchor&) const = default;
};

/// The geometry of one line.
struct Route {
    LineStyle style = LineStyle::Rectilinear;
    /// From source to target; empty if there is no route.
    Polyline points;
    /// For the other styles: the rectilinear line through the same corridor.
    Polyline skeleton;
    /// One box a shown label; empty if they have no places yet.
    std::vector<Rect> labels;
    /// No clean route existed, so this is the least bad one.
    bool forced = false;

    bool operator==(const Route&) const = default;
};

Route moved(Route route, Point by);

struct Edge {
    std::string id;
    End source;
    End target;
    EdgeKind kind = EdgeKind::Line;
    std::vector<Label> labels;
    /// Navigability of an association, aggregation or composition: an open arrowhead at that end.
    bool sourceArrow = false;
    bool targetArrow = false;
    /// Merges with lines of its kind to its target, as inheritance always does.
    bool trunk = false;
    /// Empty for the diagram's.
    std::optional<LineStyle> style;
    std::string colour;

    /// In order from source to target.
    std::vector<Pin> pins;
    /// At the source and at the target.
    std::array<std::optional<Anchor>, 2> anchors;

    /// As in the view that was last edited, relative to the corner of Diagram::frameOf().
    Route route;
    /// As in the present view, relative likewise, where that differs.
    std::optional<Route> viewRoute;
    UnknownFields unknown;
    /// Only the start of a long label is painted.
    bool abbreviates = false;
    /// As in Sheet::widerView, relative likewise, where that differs from `route`.
    std::optional<Route> widerRoute;
    FlowDirection flow = FlowDirection::Auto;

    /// Each is empty for its kind's.
    std::optional<Head> sourceHead;
    std::optional<Head> targetHead;
    std::optional<Dash> dash;
    bool isThick = false;
    /// As for a Node.
    std::string textColour;
    std::vector<std::string> bold;
    std::vector<std::string> italic;
    std::string link;
    /// The key in a small box at that end.
    std::string sourceQualifier;
    std::string targetQualifier;
    /// The name of the member on whose row it ends.
    std::string sourceMember;
    std::string targetMember;

    bool operator==(const Edge&) const = default;
};

/// At its source and at its target, by its kind, its navigability and its own choice.
std::array<Head, 2> headsOf(const Edge& edge);
/// Likewise. Marks an end as navigable where that says it, and chooses a head only where the kind's is another.
void setHeads(Edge& edge, std::array<Head, 2> heads);
Dash dashOf(const Edge& edge);

/// In every view.
void forgetRoutes(Edge& edge);

/// What is folded and hidden. Changing it is looking, not editing.
struct View {
    std::set<NodeIndex> folded;
    std::set<Aspect> hidden;
    /// Left out with all in them, to show only what is round some node.
    std::set<NodeIndex> omitted;

    bool shows(Aspect aspect) const { return !hidden.contains(aspect); }
    bool showsAllOf(const View& other) const {
        return std::ranges::includes(other.folded, folded) && std::ranges::includes(other.hidden, hidden) &&
               std::ranges::includes(other.omitted, omitted);
    }
    bool operator==(const View&) const = default;
};

struct Settings {
    LineStyle style = LineStyle::Rectilinear;
    /// The detour, in units of length, that a line takes to avoid one crossing, and one bend.
    double crossingCost = 300;
    double bendCost = 50;
    double nodeGap = 30;
    double lineGap = 10;
    bool roundedCorners = true;
    bool hops = false;
    Theme theme = Theme::Light;
    /// For automatic layout.
    Direction direction = Direction::Up;
    Hierarchy hierarchy = Hierarchy::Inheritance;
    bool trunks = true;
    /// For tidying: from 0, the fewest bends, to 1, the drawing as it is.
    double fidelity = 0.4;
    Merge merge = Merge::Kind;
    /// For automatic layout. The ratio is the page's width over its height, or 0 for any that suits a document.
    FlowDirection flow = FlowDirection::Auto;
    double ratio = 0;
    /// Text above the drawing, below it, and in a box below it.
    std::string title;
    std::string caption;
    std::string legend;

    bool operator==(const Settings&) const = default;
};

/// A wish to automatic layout, which holds between each of its nodes and the next.
struct Hint {
    HintKind kind = HintKind::SameRow;
    /// Two ids or more.
    std::vector<std::string> nodes;
    UnknownFields unknown;

    bool operator==(const Hint&) const = default;
};

/// What belongs to a diagram as a whole.
struct Sheet {
    Settings settings;
    View view;
    /// The view that was last edited, where that is not the present one.
    std::optional<View> editedView;
    std::map<std::string, View> namedViews;
    UnknownFields unknown;
    /// A view that was edited before that one and shows more. Its routes are kept for the way back.
    std::optional<View> widerView;
    std::vector<Hint> hints;

    bool operator==(const Sheet&) const = default;
};

} // namespace inlay
