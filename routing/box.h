#pragma once

#include <inlay/geometry.h>

#include <array>

/// The router's exact geometry: whole hundredths of a unit, indexed by axis so that one code serves both.
namespace inlay::routing {

using Coord = std::int32_t;
using Cost = std::int64_t;
using Spot = std::array<Coord, 2>;
/// A rectilinear line: horizontal and vertical segments by turns.
using Path = std::vector<Spot>;

inline constexpr Coord unit = 100;
inline constexpr Coord farAway = 1'000'000'000;

/// Both ends belong to it.
struct Span {
    Coord lo = 0;
    Coord hi = 0;

    static Span between(Coord a, Coord b) { return {std::min(a, b), std::max(a, b)}; }
    bool operator==(const Span&) const = default;
    bool empty() const { return lo > hi; }
    Coord length() const { return hi - lo; }
    Coord middle() const { return lo + (hi - lo) / 2; }
    /// The end that lies in that direction.
    Coord end(int sign) const { return sign > 0 ? hi : lo; }
    Coord clamp(Coord value) const { return std::max(lo, std::min(value, hi)); }
    bool contains(Coord value) const { return lo <= value && value <= hi; }
    bool contains(Span other) const { return lo <= other.lo && other.hi <= hi; }
    bool meets(Span other) const { return lo <= other.hi && other.lo <= hi; }
    Coord distance(Span other) const { return std::max({0, other.lo - hi, lo - other.hi}); }
    Span grown(Coord by) const { return {lo - by, hi + by}; }
    /// Shrinks no further than to its middle.
    Span inset(Coord by) const { return 2 * Cost{by} < length() ? grown(-by) : Span{middle(), middle()}; }
    Span moved(Coord by) const { return {lo + by, hi + by}; }
    Span operator&(Span other) const { return {std::max(lo, other.lo), std::min(hi, other.hi)}; }
    Span operator|(Span other) const { return {std::min(lo, other.lo), std::max(hi, other.hi)}; }
};

inline constexpr Span everywhere{-farAway, farAway};

inline Spot operator+(Spot a, Spot b) {
    return {a[0] + b[0], a[1] + b[1]};
}
inline Spot operator-(Spot a, Spot b) {
    return {a[0] - b[0], a[1] - b[1]};
}
inline Spot operator-(Spot a) {
    return {-a[0], -a[1]};
}

struct Box {
    std::array<Span, 2> spans;

    static Box between(Spot a, Spot b) { return {{Span::between(a[0], b[0]), Span::between(a[1], b[1])}}; }
    static Box oriented(int axis, Span along, Span across) {
        return axis == 0 ? Box{{along, across}} : Box{{across, along}};
    }
    bool operator==(const Box&) const = default;
    Span& operator[](int axis) { return spans[axis]; }
    const Span& operator[](int axis) const { return spans[axis]; }
    Spot low() const { return {spans[0].lo, spans[1].lo}; }
    Spot high() const { return {spans[0].hi, spans[1].hi}; }
    bool empty() const { return spans[0].empty() || spans[1].empty(); }
    bool contains(Spot p) const { return spans[0].contains(p[0]) && spans[1].contains(p[1]); }
    bool contains(const Box& b) const { return spans[0].contains(b[0]) && spans[1].contains(b[1]); }
    bool meets(const Box& b) const { return spans[0].meets(b[0]) && spans[1].meets(b[1]); }
    Cost distance(const Box& b) const { return Cost{spans[0].distance(b[0])} + spans[1].distance(b[1]); }
    Box grown(Coord by) const { return {{spans[0].grown(by), spans[1].grown(by)}}; }
    Box moved(Spot by) const { return {{spans[0].moved(by[0]), spans[1].moved(by[1])}}; }
    Box operator&(const Box& b) const { return {{spans[0] & b[0], spans[1] & b[1]}}; }
    Box operator|(const Box& b) const { return {{spans[0] | b[0], spans[1] | b[1]}}; }
};

inline constexpr Box wholePlane{{everywhere, everywhere}};

/// One of the four directions. A box's side is named by the heading that leaves through it.
struct Heading {
    std::int16_t axis = 0;
    std::int16_t sign = 1;

    static Heading along(int axis, int sign) {
        return {static_cast<std::int16_t>(axis), static_cast<std::int16_t>(sign)};
    }
    static Heading of(Spot from, Spot to) {
        const int axis = from[0] == to[0] ? 1 : 0;
        return along(axis, to[axis] > from[axis] ? 1 : -1);
    }
    static Heading outOf(Side side) {
        return along(side == Side::Top || side == Side::Bottom, side == Side::Right || side == Side::Bottom ? 1 : -1);
    }
    bool operator==(const Heading&) const = default;
    int across() const { return 1 - axis; }
    int index() const { return 2 * axis + (sign < 0); }
    Heading reversed() const { return along(axis, -sign); }
};

inline constexpr std::array<Heading, 4> allHeadings{{{0, 1}, {0, -1}, {1, 1}, {1, -1}}};

inline Coord toCoord(double value) {
    return static_cast<Coord>(value * unit + (value < 0 ? -0.5 : 0.5));
}
inline Spot toSpot(Point p) {
    return {toCoord(p.x), toCoord(p.y)};
}
inline Box toBox(const Rect& r) {
    return Box::between(toSpot(r.corner()), toSpot({r.right(), r.bottom()}));
}
inline Point toPoint(Spot p) {
    return {static_cast<double>(p[0]) / unit, static_cast<double>(p[1]) / unit};
}
inline Rect toRect(const Box& b) {
    const Point size = toPoint(b.high() - b.low());
    return Rect::at(toPoint(b.low()), {size.x, size.y});
}
inline Polyline toPolyline(const Path& path) {
    Polyline line(path.size());
    std::transform(path.begin(), path.end(), line.begin(), toPoint);
    return line;
}
inline int segmentCount(const Path& path) {
    return static_cast<int>(path.size()) - 1;
}
inline Heading headingOf(const Path& path, int segment) {
    return Heading::of(path[segment], path[segment + 1]);
}
/// The heading with which a path leaves its source (0) or, walked backward, its target (1).
inline Heading headingFrom(const Path& path, int end) {
    return end == 0 ? headingOf(path, 0) : headingOf(path, segmentCount(path) - 1).reversed();
}

} // namespace inlay::routing
