#pragma once

#include <inlay/geometry.h>

#include <array>
#include <optional>
#include <string_view>

namespace inlay {

// A new kind goes last, since programs may have stored these numbers, and gets a row in the table below.
// clang-format off
enum class NodeKind : std::uint8_t {
    Box, Note,
    State, Parallel, Region, Initial, Final, History, DeepHistory, Choice, Junction, Fork, Join, Entry, Exit,
    Class, Interface, Enum, Package, Diamond,
    Object, ObjectSet, Scenario, Actor
};
enum class EdgeKind : std::uint8_t {
    Line, Transition, Association, Aggregation, Composition, Dependency, Generalization, Realization, Connector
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
enum class HintKind : std::uint8_t { SameRow, Together, LeftOf, Above, InvisibleLine };
enum class Theme : std::uint8_t { Light, Dark };
/// A pin holds the x of a vertical segment, the y of a horizontal one, or a bend point.
enum class PinKind : std::uint8_t { Vertical, Horizontal, Bend };
/// The shape that lines end on.
enum class Outline : std::uint8_t { Rectangle, Ellipse, Rhombus };

/// All that Inlay knows of each kind of node and line. Programs may read it, but its columns can change.
namespace kind_table {

enum class Notation : std::uint8_t { States, Classes, Adora, Any };
// clang-format off
enum class NodeShape : std::uint8_t {
    Card, DashedCard, Stack, Folder, Note, Actor, Oval,
    Dot, Bullseye, History, DeepHistory, Rhombus, Bar, Ring, CrossedRing
};
// clang-format on
enum class Head : std::uint8_t { None, Dart, Open, Triangle, HollowDiamond, SolidDiamond };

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
    Outline outline;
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
    constexpr Outline box = Outline::Rectangle, round = Outline::Ellipse, rhombus = Outline::Rhombus;
    // clang-format off
    return std::to_array<NodeRow>({
    {K::State, "state", "State", States, Behaviour, S::Card, box, {80, 44}, container | withActivities},
    {K::Parallel, "parallel", "Parallel", States, Behaviour, S::Card, box, {80, 44}, container | withActivities},
    {K::Region, "region", "Region", States, Behaviour, S::DashedCard, box, {80, 44}, container},
    {K::Initial, "initial", "Initial", States, Behaviour, S::Dot, round, {20, 20}, symbol},
    {K::Final, "final", "Final", States, Behaviour, S::Bullseye, round, {28, 28}, symbol | hollow | captioned},
    {K::Choice, "choice", "Choice", States, Behaviour, S::Rhombus, rhombus, {32, 32}, symbol | hollow},
    {K::History, "history", "History", States, Behaviour, S::History, round, {28, 28}, symbol},
    {K::DeepHistory, "deep-history", "Deep history", States, Behaviour, S::DeepHistory, round, {28, 28}, symbol},
    {K::Junction, "junction", "Junction", States, Behaviour, S::Dot, round, {14, 14}, symbol},
    {K::Fork, "fork", "Fork", States, Behaviour, S::Bar, box, {80, 8}, symbol},
    {K::Join, "join", "Join", States, Behaviour, S::Bar, box, {80, 8}, symbol},
    {K::Entry, "entry", "Entry point", States, Behaviour, S::Ring, round, {16, 16}, symbol | onBorder | captioned},
    {K::Exit, "exit", "Exit point", States, Behaviour, S::CrossedRing, round, {16, 16}, symbol | onBorder | captioned},
    {K::Class, "class", "Class", Classes, {}, S::Card, box, {100, 44}, classifier},
    {K::Interface, "interface", "Interface", Classes, {}, S::Card, box, {100, 44}, classifier, teal, "interface"},
    {K::Enum, "enum", "Enum", Classes, {}, S::Card, box, {100, 44}, classifier, violet, "enumeration"},
    {K::Package, "package", "Package", Classes, {}, S::Folder, box, {100, 44}, container | boldName, slate},
    {K::Diamond, "diamond", "N-ary", Classes, Structure, S::Rhombus, rhombus, {32, 32}, symbol | hollow},
    {K::Object, "object", "Object", Adora, {}, S::Card, box, {100, 44}, container | withMembers | boldName, teal},
    {K::ObjectSet, "object-set", "Object set", Adora, {}, S::Stack, box, {100, 50}, container | withMembers | boldName,
     teal},
    {K::Scenario, "scenario", "Scenario", Adora, User, S::Oval, round, {110, 52}, 0, violet},
    {K::Actor, "actor", "Actor", Adora, User, S::Actor, box, {40, 44}, 0, violet},
    {K::Note, "note", "Note", Any, Notes, S::Note, box, {80, 44}, 0, amber},
    {K::Box, "box", "Box", Any, {}, S::Card, box, {80, 44}, container},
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
    {Notation::Adora, "ADORA", NodeKind::Object, NodeKind::Object, EdgeKind::Association},
    {Notation::Any, "Any diagram", NodeKind::Box, NodeKind::Box, EdgeKind::Line},
});

/// One column, by the value of the kind. It does not compile if a kind before the last has no row.
template <class Row, std::size_t Count, class Cell>
constexpr auto byKind(const std::array<Row, Count>& rows, Cell cell) {
    std::array<decltype(cell(rows[0])), Count> column{};
    for (const Row& row : rows)
        column.at(static_cast<std::size_t>(row.kind)) = cell(row);
    return column;
}

inline constexpr auto nodesByKind = byKind(nodes, [](const NodeRow& row) { return row; });
inline constexpr auto edgesByKind = byKind(edges, [](const EdgeRow& row) { return row; });

inline const NodeRow& rowOf(NodeKind kind) {
    return nodesByKind[static_cast<std::size_t>(kind)];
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
    static constexpr std::array<std::string_view, 2> all{"light", "dark"};
    static constexpr decltype(all) titles{"Light", "Dark"}; };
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
    static constexpr std::array<std::string_view, 5> all{"same-row", "together", "left-of", "above", "invisible-line"};
    static constexpr decltype(all) titles{"Same Row", "Keep Together", "Left to Right", "Top to Bottom", "Invisible Line"}; };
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
