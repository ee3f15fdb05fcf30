#pragma once

#include <inlay/geometry.h>

#include <array>
#include <optional>
#include <string_view>

namespace inlay {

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
enum class Theme : std::uint8_t { Light, Dark };
/// A pin holds the x of a vertical segment, the y of a horizontal one, or a bend point.
enum class PinKind : std::uint8_t { Vertical, Horizontal, Bend };
/// The shape that lines end on.
enum class Outline : std::uint8_t { Rectangle, Ellipse, Rhombus };

/// The words that files, scripts and the command line use for an enumeration, in its order.
template <class Enum>
struct Words;

// clang-format off
template <> struct Words<NodeKind> { static constexpr auto all = std::to_array<std::string_view>({
    "box", "note",
    "state", "parallel", "region", "initial", "final", "history", "deep-history", "choice", "junction", "fork", "join",
    "entry", "exit",
    "class", "interface", "enum", "package", "diamond",
    "object", "object-set", "scenario", "actor"}); };
template <> struct Words<EdgeKind> { static constexpr auto all = std::to_array<std::string_view>({
    "line", "transition", "association", "aggregation", "composition", "dependency", "generalization", "realization",
    "connector"}); };
template <> struct Words<LineStyle> { static constexpr auto all = std::to_array<std::string_view>({
    "rectilinear", "polyline", "spline", "octilinear"}); };
template <> struct Words<LabelPlace> { static constexpr auto all = std::to_array<std::string_view>({
    "source", "center", "target"}); };
template <> struct Words<Aspect> { static constexpr auto all = std::to_array<std::string_view>({
    "structure", "behaviour", "user", "members", "notes", "labels"}); };
template <> struct Words<Mode> { static constexpr auto all = std::to_array<std::string_view>({
    "manual", "adapt", "tidy"}); };
template <> struct Words<Direction> { static constexpr auto all = std::to_array<std::string_view>({
    "up", "down", "left", "right"}); };
template <> struct Words<Hierarchy> { static constexpr auto all = std::to_array<std::string_view>({
    "inheritance", "aggregation", "association", "none"}); };
template <> struct Words<Theme> { static constexpr auto all = std::to_array<std::string_view>({
    "light", "dark"}); };
template <> struct Words<PinKind> { static constexpr auto all = std::to_array<std::string_view>({
    "vertical", "horizontal", "bend"}); };
template <> struct Words<Side> { static constexpr auto all = std::to_array<std::string_view>({
    "top", "right", "bottom", "left"}); };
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
bool isInheritance(EdgeKind kind);
/// The aspect that hides elements of this kind; none for the base view.
std::optional<Aspect> aspectOf(NodeKind kind);
std::optional<Aspect> aspectOf(EdgeKind kind);

} // namespace inlay
