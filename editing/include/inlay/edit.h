#pragma once

#include <inlay/diagram.h>
#include <inlay/layout.h>

#include <variant>

/// Everything that can be done to a diagram, as plain data. Elements are named by id; coordinates are absolute
/// top-left corners; an empty parent is the top level. Where an id may be a node's or a line's, it is the node's if
/// there is one, unless `isLine` is set.
namespace inlay::edit {

struct Add {
    std::string id;
    NodeKind kind = NodeKind::Box;
    std::string name;
    std::string parent;
    Point corner;
    /// The node that a line is about to lead from. If the place is taken, any on that side of it will do.
    std::string follows;
    std::optional<NodeShape> shape;
};
/// A connector's end may be a line's id.
struct Connect {
    std::string id;
    std::string source;
    std::string target;
    /// Empty: a transition between states, an association between classes or objects, a connector at a note or a
    /// line, else a plain line.
    std::optional<EdgeKind> kind;
    std::string label;
    bool targetIsLine = false;
};
/// Moves one end of a line to another node, and drops the line's pins.
struct Reconnect {
    std::string edge;
    /// 0 is the source, 1 the target.
    int end = 0;
    std::string node;
};
/// Wraps siblings in a new container, where they stand.
struct Group {
    std::string id;
    NodeKind kind = NodeKind::Box;
    std::string name;
    std::vector<std::string> nodes;
};
/// Removes an open container and its own lines. Its children stay where they are.
struct Ungroup {
    std::string node;
};
/// Adds a diagram in which every node has a place, moved by that much; where that is taken, the drawing opens for it
/// nearby. An id that is taken gets a number.
struct Insert {
    Diagram diagram;
    std::string parent;
    Point by;
};
/// Swaps a line's ends. Roles and multiplicities stay with their nodes.
struct Reverse {
    std::string edge;
};
/// A node with all in it and its lines, or a line.
struct Remove {
    std::string id;
    bool isLine = false;
};
/// A node's name, or a line's centre label; empty text removes the label.
struct Rename {
    std::string id;
    std::string name;
    bool isLine = false;
};
/// Moves nodes together. One that lies in another of them just goes along. Moves of the same nodes that follow each
/// other, each as a step of its own, count as one for their neighbours and containers, which spring back.
struct Move {
    std::vector<std::string> nodes;
    Point by;
};
/// Moves nodes at once, each by its own offset. None may lie in another.
struct MoveEach {
    std::vector<std::pair<std::string, Point>> offsets;
};
struct Resize {
    std::string node;
    Size size;
};
/// Shrinks or grows open containers to their content. Any other node gets the size that its text asks for.
struct Fit {
    std::vector<std::string> nodes;
};

struct Lock {
    std::string node;
    bool value = true;
};
struct Reparent {
    std::string node;
    std::string parent;
    Point corner;
};

struct Fold {
    std::string node;
    bool folded = true;
};
/// Opens the nodes and their ancestors, and folds the rest.
struct Focus {
    std::vector<std::string> nodes;
};
/// Shows the nodes with those that so many lines lead to, and as little else as keeps their context.
struct Around {
    std::vector<std::string> nodes;
    int steps = 1;
};

/// 1 shows only the top level.
struct ShowDepth {
    int depth = 1;
};
struct ShowAspect {
    Aspect aspect = Aspect::Structure;
    bool visible = true;
};
struct ShowView {
    View view;
};
struct ShowNamedView {
    std::string name;
};
/// Keeps the present view under a name, or forgets that name.
struct NameView {
    std::string name;
    bool keep = true;
};

/// Drags segment k of Route::points and pins it. In a style other than rectilinear it drags the bend at the
/// segment's far end, or its near end for the last segment; a line with no bend gets one in the middle.
struct Bend {
    std::string edge;
    int segment = 0;
    Point by;
};
/// Adds a pinned detour, or in other styles a bend point, at 0 to 1 along a segment.
struct Split {
    std::string edge;
    int segment = 0;
    double at = 0.5;
    Point by;
};
struct AnchorEnd {
    std::string edge;
    /// 0 is the source, 1 the target.
    int end = 0;
    Side side = Side::Top;
    double at = 0.5;
};
/// Takes the next-best corridor and pins it; after the last one, the best again.
struct Alternative {
    std::string edge;
};
struct MoveLabel {
    std::string edge;
    int index = 0;
    Point by;
};
/// Drops one pin (ScenePin::index) or one end's anchor; with neither given, all of them and the labels' pins.
struct Release {
    std::string edge;
    std::optional<int> pin;
    std::optional<int> end;
};
/// Routes every line afresh, keeping pins.
struct RouteAll {};
/// Lays out these nodes, or with none the whole diagram, from scratch.
struct LayOut {
    std::vector<std::string> nodes;
};
/// The quick half of that: applies what layOut() found for the diagram as it is.
struct ApplyLayout {
    Layout layout;
};
/// Makes the drawing neater with nodes near their places: overlaps go, and what was nearly aligned becomes so. With
/// nodes given, only among their siblings and their children.
struct Tidy {
    std::vector<std::string> nodes;
    /// Gives up the places for the shortest lines, in containers where nothing is locked or pinned.
    bool compact = false;
};

/// Lines nodes up by their low sides (share 0), centres (0.5) or high sides (1) on an axis. Those that would meet move
/// apart along the line.
struct Align {
    std::vector<std::string> nodes;
    int axis = 0;
    double share = 0;
};
/// Gives nodes equal gaps on an axis. The outer two stay, unless that leaves no room.
struct Distribute {
    std::vector<std::string> nodes;
    int axis = 0;
};
/// Takes over another version of the diagram, such as its file read again. Elements that match keep their slots.
struct Reconcile {
    Diagram version;
    /// Only the model is taken, and drawn like the present one.
    bool keepsDrawing = true;
};

/// A property of the diagram, if `id` is empty, or of one element; docs/command-line.md lists them. Numbers and truth
/// values are given as text, and lists with one item a line.
struct Set {
    std::string name;
    std::string value;
    std::string id;
    bool isLine = false;
};
/// Adds a hint for the next layout, in place of any other of its kind on the same nodes.
struct AddHint {
    Hint hint;
};
/// Drops the hints that name one of these nodes; with none given, all hints.
struct DropHints {
    std::vector<std::string> nodes;
};

} // namespace inlay::edit

namespace inlay {

/// Later releases add alternatives at the end.
using Edit =
    std::variant<edit::Add, edit::Connect, edit::Reconnect, edit::Group, edit::Ungroup, edit::Insert, edit::Reverse,
                 edit::MoveEach, edit::Remove, edit::Rename, edit::Move, edit::Resize, edit::Lock, edit::Reparent,
                 edit::Fold, edit::Focus, edit::ShowDepth, edit::ShowAspect, edit::ShowView, edit::ShowNamedView,
                 edit::NameView, edit::Bend, edit::Split, edit::AnchorEnd, edit::Alternative, edit::MoveLabel,
                 edit::Release, edit::RouteAll, edit::LayOut, edit::ApplyLayout, edit::Tidy, edit::Set, edit::Align,
                 edit::Distribute, edit::Reconcile, edit::Fit, edit::Around, edit::AddHint, edit::DropHints>;

} // namespace inlay
