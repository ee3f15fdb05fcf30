#pragma once

#include <inlay/geometry.h>

#include <array>
#include <numbers>
#include <optional>
#include <string_view>

namespace inlay {

// A new kind goes last, since programs may have stored these numbers, and gets a row in the table below.
// clang-format off
enum class NodeKind : std::uint8_t {
    Box, Note,
    State, Parallel, Region, Initial, Final, History, DeepHistory, Choice, Junction, Fork, Join, Entry, Exit,
    Class, Interface, Enum, Package, Diamond,
    Object, ObjectSet, Scenario, Actor,
    Entity, Component, Port, UseCase
};
enum class EdgeKind : std::uint8_t {
    Line, Transition, Association, Aggregation, Composition, Dependency, Generalization, Realization, Connector
};
/// Those from `Dot` on belong to symbols, and cannot be chosen.
enum class NodeShape : std::uint8_t {
    Card, Rounded, Stadium, Oval, Circle, DoubleCircle, Rhombus, Hexagon, LeanRight, LeanLeft, Trapezoid,
    InvertedTrapezoid, Triangle, InvertedTriangle, Flag, Subroutine, Cylinder, Queue, Document, Delay, NotchedCard,
    ManualInput, Stack, Folder, Frame, Cube, Cloud, Component, Page, Note, Text, Actor, Lollipop, Boundary, Control,
    Record,
    Dot, Bullseye, History, DeepHistory, Bar, Ring, CrossedRing, Square, DashedCard
};
/// What a line ends in.
enum class Head : std::uint8_t {
    None, Dart, Open, Triangle, HollowDiamond, SolidDiamond, Cross, Ring, Dot, Square, Nesting, Socket, BallAndSocket,
    SolidTriangle, Redefines, DefinedBy, HalfUp, HalfDown, One, ZeroOrOne, Many, OneOrMany, ZeroOrMany
};
// clang-format on
enum class LineStyle : std::uint8_t { Rectilinear, Polygonal, Spline, Octilinear };
enum class LabelPlace : std::uint8_t { Source, Center, Target };
enum class Aspect : std::uint8_t { Structure, Behaviour, User, Members, Notes, Labels };
enum class Mode : std::uint8_t { Manual, Adapt, Tidy };
/// Where automatic layout puts supertypes, and which lines it makes point there.
enum class Direction : std::uint8_t { Up, Down, Left, Right };
enum class Hierarchy : std::uint8_t { Inheritance, Aggregation, Association, None };
/// Which lines become one at a fold: those of one kind, or all that run one way.
enum class Merge : std::uint8_t { Kind, All };
/// Where automatic layout makes arrows lead. `Auto` on a container or a line leaves it to what is around it.
enum class FlowDirection : std::uint8_t { Auto, Down, Right, Up, Left, None };
enum class HintKind : std::uint8_t { SameRow, Together, LeftOf, Above, InvisibleLine, SameColumn };
enum class Theme : std::uint8_t { Light, Dark, Print };
enum class Dash : std::uint8_t { Solid, Dashed, Dotted };
/// A pin holds the x of a vertical segment, the y of a horizontal one, or a bend point.
enum class PinKind : std::uint8_t { Vertical, Horizontal, Bend };
/// Lines meet an ellipse or a rhombus in the middle of its sides, and any other shape all along them.
enum class Outline : std::uint8_t { Rectangle, Ellipse, Rhombus };

/// All that Inlay knows of each kind of node and line. Programs may read it, but its columns can change.
namespace kind_table {

enum class Notation : std::uint8_t { States, Classes, Adora, Any, Entities, Components };

/// Its outline lies inside its box, and lines go on to meet it.
inline constexpr unsigned inset = 1;
/// A container keeps this shape; with any other it is a card.
inline constexpr unsigned encloses = 2;
/// It is as wide as it is high.
inline constexpr unsigned regular = 4;
/// Members are listed in it.
inline constexpr unsigned lists = 8;

struct ShapeRow {
    NodeShape shape;
    std::string_view word;
    std::string_view title;
    unsigned traits = 0;
    /// What it takes on each side of its text, beyond the usual padding.
    Size margin = {};
    /// What it takes at its top and its right.
    double depth = 0;
    /// How much larger than its text it is.
    double factor = 1;
    Outline outline = Outline::Rectangle;
    /// The height of a figure that stands above its name.
    double figure = 0;

    constexpr bool is(unsigned trait) const { return (traits & trait) == trait; }
    /// Lines had best meet it in the middle of its sides.
    constexpr bool isPointed() const { return outline != Outline::Rectangle || shape == NodeShape::Lollipop; }
};

/// By their values.
inline constexpr auto shapes = [] {
    using enum NodeShape;
    constexpr double root2 = std::numbers::sqrt2;
    constexpr Outline box = Outline::Rectangle, round = Outline::Ellipse;
    // clang-format off
    return std::to_array<ShapeRow>({
    {Card, "rectangle", "Rectangle", encloses | lists},
    {Rounded, "rounded", "Rounded", encloses | lists | inset},
    {Stadium, "stadium", "Terminal", inset, {6, 0}},
    {Oval, "ellipse", "Ellipse", inset, {}, 0, root2, round},
    {Circle, "circle", "Circle", regular | inset, {}, 0, 1.25, round},
    {DoubleCircle, "double-circle", "Double circle", regular | inset, {4, 4}, 0, 1.25, round},
    {Rhombus, "diamond", "Decision", inset, {}, 0, 2, Outline::Rhombus},
    {Hexagon, "hexagon", "Hexagon", inset, {10, 0}},
    {LeanRight, "lean-right", "Input", inset, {10, 0}},
    {LeanLeft, "lean-left", "Output", inset, {10, 0}},
    {Trapezoid, "trapezoid", "Trapezoid", inset, {10, 0}},
    {InvertedTrapezoid, "inverted-trapezoid", "Manual step", inset, {10, 0}},
    {Triangle, "triangle", "Extract", inset, {}, 0, 1.7},
    {InvertedTriangle, "inverted-triangle", "Merge", inset, {}, 0, 1.7},
    {Flag, "flag", "Flag", inset, {8, 0}},
    {Subroutine, "subroutine", "Subroutine", 0, {8, 0}},
    {Cylinder, "cylinder", "Database", encloses | inset, {0, 9}},
    {Queue, "queue", "Queue", inset, {10, 0}},
    {Document, "document", "Document", inset, {0, 4}},
    {Delay, "delay", "Delay", inset, {6, 0}},
    {NotchedCard, "card", "Card", inset},
    {ManualInput, "manual-input", "Manual input", inset, {0, 6}},
    {Stack, "stack", "Stack", encloses | lists, {}, 6},
    {Folder, "folder", "Folder", encloses | lists},
    {Frame, "frame", "Frame", encloses | lists},
    {Cube, "node", "Node", encloses | lists | inset, {}, 8},
    {Cloud, "cloud", "Cloud", encloses | inset, {6, 6}},
    {Component, "component", "Component", encloses | lists, {14, 0}},
    {Page, "file", "File", lists | inset},
    {Note, "note", "Note", lists},
    {Text, "text", "Text"},
    {Actor, "actor", "Actor", inset, {}, 0, 1, box, 40},
    {Lollipop, "lollipop", "Lollipop", inset, {}, 0, 1, box, 20},
    {Boundary, "boundary", "Boundary", inset, {}, 0, 1, box, 34},
    {Control, "control", "Control", inset, {}, 0, 1, box, 34},
    {Record, "record", "Record", inset, {}, 0, 1, box, 34},
    {Dot, {}, {}, inset, {}, 0, root2, round},
    {Bullseye, {}, {}, inset, {}, 0, root2, round},
    {History, {}, {}, inset, {}, 0, root2, round},
    {DeepHistory, {}, {}, inset, {}, 0, root2, round},
    {Bar},
    {Ring, {}, {}, inset, {}, 0, root2, round},
    {CrossedRing, {}, {}, inset, {}, 0, root2, round},
    {Square},
    {DashedCard, {}, {}, encloses | lists},
    });
    // clang-format on
}();

/// A user may put other nodes into it.
inline constexpr unsigned container = 1;
/// It straddles its parent's border.
inline constexpr unsigned onBorder = 2;
/// It has a fixed size, and no room for its name; unless it is `hollow`, and the user has made it large.
inline constexpr unsigned symbol = 4;
inline constexpr unsigned hollow = 8;
/// Its name stands beside it.
inline constexpr unsigned captioned = 16;
inline constexpr unsigned boldName = 32;
/// The editor offers attributes and operations for it; activities; generics and being abstract.
inline constexpr unsigned withMembers = 64;
inline constexpr unsigned withActivities = 128;
inline constexpr unsigned classifier = 256 | withMembers | boldName;

inline constexpr std::uint32_t blue = 0x4f74d9, teal = 0x1f9d8b, violet = 0x8f63d2, amber = 0xd9a520, slate = 0x71809b;

struct NodeRow {
    NodeKind kind;
    /// In files and scripts, and in the window.
    std::string_view word;
    std::string_view title;
    Notation notation;
    /// The one that hides it; none for the base view.
    std::optional<Aspect> aspect;
    NodeShape shape;
    /// The least, or a symbol's own.
    Size size;
    unsigned traits = 0;
    std::uint32_t hue = blue;
    /// What it shows if it has none of its own.
    std::string_view stereotype = {};

    constexpr bool is(unsigned trait) const { return (traits & trait) == trait; }
};

struct EdgeRow {
    EdgeKind kind;
    std::string_view word;
    std::string_view title;
    std::optional<Aspect> aspect;
    /// At the source and at the target.
    std::array<Head, 2> heads = {};
    /// At which ends it can be marked as navigable.
    std::array<bool, 2> navigable = {};
    /// The length of a dash and of the gap after it; zero for a solid line.
    std::array<double, 2> dashes = {};
};

/// In the order in which the editor offers them.
inline constexpr auto nodes = [] {
    using enum Notation;
    using enum Aspect;
    using K = NodeKind;
    using S = NodeShape;
    // clang-format off
    return std::to_array<NodeRow>({
    {K::State, "state", "State", States, Behaviour, S::Card, {80, 44}, container | withActivities},
    {K::Parallel, "parallel", "Parallel", States, Behaviour, S::Card, {80, 44}, container | withActivities},
    {K::Region, "region", "Region", States, Behaviour, S::DashedCard, {80, 44}, container},
    {K::Initial, "initial", "Initial", States, Behaviour, S::Dot, {20, 20}, symbol},
    {K::Final, "final", "Final", States, Behaviour, S::Bullseye, {28, 28}, symbol | hollow | captioned},
    {K::Choice, "choice", "Choice", States, Behaviour, S::Rhombus, {32, 32}, symbol | hollow},
    {K::History, "history", "History", States, Behaviour, S::History, {28, 28}, symbol},
    {K::DeepHistory, "deep-history", "Deep history", States, Behaviour, S::DeepHistory, {28, 28}, symbol},
    {K::Junction, "junction", "Junction", States, Behaviour, S::Dot, {14, 14}, symbol},
    {K::Fork, "fork", "Fork", States, Behaviour, S::Bar, {80, 8}, symbol},
    {K::Join, "join", "Join", States, Behaviour, S::Bar, {80, 8}, symbol},
    {K::Entry, "entry", "Entry point", States, Behaviour, S::Ring, {16, 16}, symbol | onBorder | captioned},
    {K::Exit, "exit", "Exit point", States, Behaviour, S::CrossedRing, {16, 16}, symbol | onBorder | captioned},
    {K::Class, "class", "Class", Classes, {}, S::Card, {100, 44}, classifier},
    {K::Interface, "interface", "Interface", Classes, {}, S::Card, {100, 44}, classifier, teal, "interface"},
    {K::Enum, "enum", "Enum", Classes, {}, S::Card, {100, 44}, classifier, violet, "enumeration"},
    {K::Package, "package", "Package", Classes, {}, S::Folder, {100, 44}, container | boldName, slate},
    {K::Diamond, "diamond", "N-ary", Classes, Structure, S::Rhombus, {32, 32}, symbol | hollow},
    {K::Object, "object", "Object", Adora, {}, S::Card, {100, 44}, container | withMembers | boldName, teal},
    {K::ObjectSet, "object-set", "Object set", Adora, {}, S::Stack, {100, 50}, container | withMembers | boldName,
     teal},
    {K::Scenario, "scenario", "Scenario", Adora, User, S::Oval, {110, 52}, 0, violet},
    {K::Actor, "actor", "Actor", Adora, User, S::Actor, {40, 44}, 0, violet},
    {K::Entity, "entity", "Entity", Entities, {}, S::Card, {100, 44}, withMembers | boldName, teal},
    {K::Component, "component", "Component", Components, {}, S::Component, {100, 44}, container},
    {K::Port, "port", "Port", Components, {}, S::Square, {14, 14}, symbol | onBorder | captioned},
    {K::UseCase, "usecase", "Use case", Components, {}, S::Oval, {110, 52}, 0, violet},
    {K::Note, "note", "Note", Any, Notes, S::Note, {80, 44}, 0, amber},
    {K::Box, "box", "Box", Any, {}, S::Card, {80, 44}, container},
    });
    // clang-format on
}();

inline constexpr auto edges = [] {
    using enum Aspect;
    using enum Head;
    using K = EdgeKind;
    return std::to_array<EdgeRow>({
        {K::Line, "line", "Arrow", {}, {None, Dart}},
        {K::Transition, "transition", "Transition", Behaviour, {None, Dart}},
        {K::Association, "association", "Association", Structure, {}, {true, true}},
        {K::Aggregation, "aggregation", "Aggregation", Structure, {HollowDiamond, None}, {false, true}},
        {K::Composition, "composition", "Composition", Structure, {SolidDiamond, None}, {false, true}},
        {K::Dependency, "dependency", "Dependency", Structure, {None, Open}, {}, {6, 4}},
        {K::Generalization, "generalization", "Generalization", Structure, {None, Triangle}},
        {K::Realization, "realization", "Realization", Structure, {None, Triangle}, {}, {6, 4}},
        {K::Connector, "connector", "Connector", {}, {}, {}, {3, 3}},
    });
}();

struct NotationRow {
    Notation notation;
    std::string_view title;
    /// What the editor adds among its nodes, round them and between them, unless it is told.
    NodeKind usual;
    NodeKind group;
    EdgeKind line;
};

inline constexpr auto notations = std::to_array<NotationRow>({
    {Notation::States, "States", NodeKind::State, NodeKind::State, EdgeKind::Transition},
    {Notation::Classes, "Classes", NodeKind::Class, NodeKind::Package, EdgeKind::Association},
    {Notation::Any, "Flowcharts and others", NodeKind::Box, NodeKind::Box, EdgeKind::Line},
    {Notation::Entities, "Entities", NodeKind::Entity, NodeKind::Package, EdgeKind::Association},
    {Notation::Components, "Components", NodeKind::Component, NodeKind::Component, EdgeKind::Line},
    {Notation::Adora, "ADORA", NodeKind::Object, NodeKind::Object, EdgeKind::Association},
});

/// One column, by the value of the kind. It does not compile if a kind before the last has no row.
template <class Row, std::size_t Count, class Cell>
constexpr auto byKind(const std::array<Row, Count>& rows, Cell cell) {
    std::array<decltype(cell(rows[0])), Count> column{};
    for (const Row& row : rows)
        column.at(static_cast<std::size_t>(row.kind)) = cell(row);
    return column;
}

/// One column, for the shapes that can be chosen.
constexpr auto ofChoosableShapes(std::string_view ShapeRow::*cell) {
    std::array<std::string_view, static_cast<std::size_t>(NodeShape::Dot)> column{};
    for (std::size_t value = 0; value < column.size(); ++value)
        column[value] = shapes[value].*cell;
    return column;
}

inline constexpr auto nodesByKind = byKind(nodes, [](const NodeRow& row) { return row; });
inline constexpr auto edgesByKind = byKind(edges, [](const EdgeRow& row) { return row; });

inline const NodeRow& rowOf(NodeKind kind) {
    return nodesByKind[static_cast<std::size_t>(kind)];
}
inline const ShapeRow& rowOf(NodeShape shape) {
    return shapes[static_cast<std::size_t>(shape)];
}
inline const EdgeRow& rowOf(EdgeKind kind) {
    return edgesByKind[static_cast<std::size_t>(kind)];
}
inline const NotationRow& notationOf(NodeKind kind) {
    return *std::ranges::find(notations, rowOf(kind).notation, &NotationRow::notation);
}

} // namespace kind_table

/// `all` has the words that files, scripts and the command line use for an enumeration, by its values; `titles`, where
/// the window shows it, what it is called there.
template <class Enum>
struct Words;

// clang-format off
template <> struct Words<NodeKind> {
    static constexpr auto all = byKind(kind_table::nodes, [](const auto& row) { return row.word; });
    static constexpr auto titles = byKind(kind_table::nodes, [](const auto& row) { return row.title; }); };
template <> struct Words<EdgeKind> {
    static constexpr auto all = byKind(kind_table::edges, [](const auto& row) { return row.word; });
    static constexpr auto titles = byKind(kind_table::edges, [](const auto& row) { return row.title; }); };
template <> struct Words<NodeShape> {
    static constexpr auto all = kind_table::ofChoosableShapes(&kind_table::ShapeRow::word);
    static constexpr auto titles = kind_table::ofChoosableShapes(&kind_table::ShapeRow::title); };
template <> struct Words<Head> {
    static constexpr std::array<std::string_view, 23> all{
        "none", "arrow", "open-arrow", "triangle", "hollow-diamond", "solid-diamond", "cross", "ring", "dot", "square",
        "nesting", "socket", "ball-and-socket", "solid-triangle", "redefines", "defined-by", "upper-barb", "lower-barb",
        "one", "zero-or-one", "many", "one-or-many", "zero-or-many"};
    static constexpr decltype(all) titles{
        "None", "Arrow", "Open arrow", "Triangle", "Hollow diamond", "Solid diamond", "Cross", "Ring", "Dot", "Square",
        "Nesting", "Socket", "Ball and socket", "Solid triangle", "Redefines", "Defined by", "Upper barb", "Lower barb",
        "Exactly one", "Zero or one", "Many", "One or many", "Zero or many"}; };
template <> struct Words<Dash> {
    static constexpr std::array<std::string_view, 3> all{"solid", "dashed", "dotted"};
    static constexpr decltype(all) titles{"Solid", "Dashed", "Dotted"}; };
template <> struct Words<LineStyle> {
    static constexpr std::array<std::string_view, 4> all{"rectilinear", "polyline", "spline", "octilinear"};
    static constexpr decltype(all) titles{"Rectilinear", "Polyline", "Spline", "Octilinear"}; };
template <> struct Words<LabelPlace> {
    static constexpr std::array<std::string_view, 3> all{"source", "center", "target"}; };
template <> struct Words<Aspect> {
    static constexpr std::array<std::string_view, 6> all{"structure", "behaviour", "user", "members", "notes", "labels"};
    static constexpr decltype(all) titles{"Structure", "Behaviour", "User", "Members", "Notes", "Labels"}; };
template <> struct Words<Mode> {
    static constexpr std::array<std::string_view, 3> all{"manual", "adapt", "tidy"};
    static constexpr decltype(all) titles{"Stay Put", "Make Room", "Keep Tidy"}; };
template <> struct Words<Direction> {
    static constexpr std::array<std::string_view, 4> all{"up", "down", "left", "right"};
    static constexpr decltype(all) titles{"Above", "Below", "Left", "Right"}; };
template <> struct Words<Hierarchy> {
    static constexpr std::array<std::string_view, 4> all{"inheritance", "aggregation", "association", "none"};
    static constexpr decltype(all) titles{"Inheritance", "Aggregation", "Association", "Nothing"}; };
template <> struct Words<Theme> {
    static constexpr std::array<std::string_view, 3> all{"light", "dark", "print"};
    static constexpr decltype(all) titles{"Light", "Dark", "Black and white"}; };
template <> struct Words<Merge> {
    static constexpr std::array<std::string_view, 2> all{"kind", "all"};
    static constexpr decltype(all) titles{"Lines of one kind", "All lines"}; };
template <> struct Words<PinKind> {
    static constexpr std::array<std::string_view, 3> all{"vertical", "horizontal", "bend"}; };
template <> struct Words<Side> {
    static constexpr std::array<std::string_view, 4> all{"top", "right", "bottom", "left"}; };
template <> struct Words<FlowDirection> {
    static constexpr std::array<std::string_view, 6> all{"auto", "down", "right", "up", "left", "none"};
    static constexpr decltype(all) titles{"Automatic", "Down", "Right", "Up", "Left", "None"}; };
template <> struct Words<HintKind> {
    static constexpr std::array<std::string_view, 6> all{"same-row", "together", "left-of", "above", "invisible-line",
                                                         "same-column"};
    static constexpr decltype(all) titles{"Same Row", "Keep Together", "Left to Right", "Top to Bottom", "Invisible Line",
                                          "Same Column"}; };
// clang-format on

template <class Enum>
std::string_view wordFor(Enum value) {
    return Words<Enum>::all.at(static_cast<std::size_t>(value));
}

template <class Enum>
std::optional<Enum> parseWord(std::string_view word) {
    const auto& all = Words<Enum>::all;
    const auto found = std::find(all.begin(), all.end(), word);
    return found == all.end() ? std::nullopt : std::optional(static_cast<Enum>(found - all.begin()));
}

Outline outlineOf(NodeKind kind);
/// The shape of a node of that kind which has chosen one or not, and which shows as a container or not.
NodeShape shapeOf(NodeKind kind, std::optional<NodeShape> chosen, bool isContainer = false);
/// Entry and exit points straddle their parent's border.
bool sitsOnBorder(NodeKind kind);
/// A fork or a join: lines come in on one long side, and go out on the other.
bool isBar(NodeKind kind);
/// Whether a user may put other nodes into one of this kind.
bool canContain(NodeKind kind);
/// A small figure of a fixed size, such as an initial state.
bool isSymbol(NodeKind kind);
bool isInheritance(EdgeKind kind);
/// The aspect that hides elements of this kind; none for the base view.
std::optional<Aspect> aspectOf(NodeKind kind);
std::optional<Aspect> aspectOf(EdgeKind kind);

} // namespace inlay
