#pragma once

#include "core/spatial_index.h"
#include "routing/tile_plane.h"

namespace inlay::routing {

/// How far a searched line keeps from nodes and from parallel lines, and how short its segments may be.
struct Clearance {
    Coord node = 0;
    Coord line = 0;
    Coord segment = 0;
};

/// What the live planes are painted with. Spreading then widens the gaps where there is room.
inline constexpr Clearance usualClearance{5 * unit, 4 * unit, 8 * unit};

/// Something in an interior: a box from corner a to corner b, or a segment from a to b.
struct Obstacle {
    /// A track is a segment of a line's rectilinear path. A rectilinear line is drawn on its tracks; any other is
    /// drawn as strokes, and its tracks only keep its corridor.
    enum Kind : std::uint8_t { Node, Title, Label, DrawnTrack, HiddenTrack, Stroke };

    Kind kind = Node;
    /// A node's slot for a node or title, else a line's.
    int owner = 0;
    /// Which segment or label of that line.
    int part = 0;
    Spot a{};
    Spot b{};

    Box box() const { return Box::between(a, b); }
    bool isObstacle() const { return kind == Node || kind == Title; }
    bool isTrack() const { return kind == DrawnTrack || kind == HiddenTrack; }
    bool isDrawnLine() const { return kind == DrawnTrack || kind == Stroke; }
    /// The axis along which a track runs.
    int axis() const { return a[0] == b[0] ? 1 : 0; }
};

/// The inside of one open container, or the top level: its children, its title, and what lines and labels lie in it.
///
/// Callers use absolute coordinates, but things are kept relative to an origin, so that all of them move at no cost.
/// The tile plane is painted when first asked for, and then kept up with the changes.
class Interior {
public:
    Spot origin() const { return origin_; }
    void shift(Spot by) { origin_ = origin_ + by; }
    Box frame() const { return frame_ ? frame_->moved(origin_) : wholePlane; }
    void setFrame(const Box& frame);

    /// Returns the key under which to find and remove it.
    int add(Obstacle item);
    void remove(int key);
    Obstacle item(int key) const;

    /// Visits, in no particular order, the items whose boxes meet the area. `visit` must not change the interior.
    template <class Visit>
    void forEachIn(const Box& area, Visit visit) const {
        const std::size_t first = found_.size();
        index_.query(toRect(area.moved(-origin_).grown(1)), found_);
        for (std::size_t i = first, last = found_.size(); i < last; ++i)
            if (const Obstacle near = item(found_[i]); near.box().meets(area))
                visit(near);
        found_.resize(first);
    }

    /// Relative to the origin, with the usual clearance.
    const TilePlane& plane();
    /// A plane painted afresh, and solid outside the window.
    TilePlane paintedPlane(Clearance clearance, const std::optional<Box>& window) const;

private:
    void paint(TilePlane& plane, Clearance clearance, const Box& area) const;
    void dropPlaneIfCheaper();

    Spot origin_{};
    std::optional<Box> frame_;
    std::vector<Obstacle> items_;
    std::vector<int> unusedKeys_;
    SpatialIndex index_;
    mutable std::vector<int> found_;

    std::optional<TilePlane> plane_;
    std::vector<Obstacle> unpainted_;
    std::vector<Box> stale_;
};

inline Obstacle Interior::item(int key) const {
    Obstacle absolute = items_[key];
    absolute.a = absolute.a + origin_;
    absolute.b = absolute.b + origin_;
    return absolute;
}

} // namespace inlay::routing
