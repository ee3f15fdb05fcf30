#pragma once

#include "routing/box.h"

namespace inlay::routing {

/// What a tile holds, as the directions in which no line may run through it. A line tile stops only lines that would
/// run along it; others cross it, at a cost.
enum Content : std::uint8_t { Space = 0, HorizontalLine = 1, VerticalLine = 2, Solid = 3 };

inline Content lineAlong(int axis) {
    return axis == 0 ? HorizontalLine : VerticalLine;
}

using TileId = int;

struct Tile {
    Box box;
    /// The four stitches. `next[a]` is the neighbour beyond the high side on axis a, at that side's high end;
    /// `previous[a]` is the one beyond the low side, at its low end.
    std::array<TileId, 2> next{};
    std::array<TileId, 2> previous{};
    Content content = Space;
    bool alive = true;
};

/// A corner-stitched plane (Ousterhout), as in 2.1.1 and 2.2 of Reinhard et al., "Human-Friendly Line Routing for
/// Hierarchical Diagrams". Tiles of one content are maximal horizontal strips, joined vertically where they match, so
/// the tiling depends only on what is painted where, and n solid boxes leave at most 3n + 1 space tiles.
class TilePlane {
public:
    /// The stitch at the rim of the plane.
    static constexpr TileId outside = 0;

    TilePlane();

    const Tile& operator[](TileId id) const { return tiles_[id]; }
    /// Every TileId is below this.
    int capacity() const { return static_cast<int>(tiles_.size()); }

    /// Adds to what is there: two crossing lines make a solid.
    void insert(const Box& box, Content content) { paint(box, content, Solid); }
    void erase(const Box& box) { paint(box, Space, Space); }

    TileId locate(Spot spot) const;
    /// Replaces `found` with the tiles that meet the box.
    void collect(const Box& box, std::vector<TileId>& found) const;
    /// Every tile, in an order that depends only on the tiling.
    std::vector<std::pair<Box, Content>> tiling() const;

    /// Visits the neighbours on one side that meet a range of that side.
    template <class Visit>
    void forEachNeighbour(TileId id, Heading side, Span range, Visit visit) const {
        const int across = side.across();
        const bool high = side.sign > 0;
        for (TileId at = (high ? tiles_[id].next : tiles_[id].previous)[side.axis]; at != outside;) {
            const Span span = tiles_[at].box[across];
            const TileId following = (high ? tiles_[at].previous : tiles_[at].next)[across];
            if (span.meets(range))
                visit(at);
            if (high ? span.lo <= range.lo : span.hi >= range.hi)
                break;
            at = following;
        }
    }

private:
    void paint(const Box& area, Content added, Content kept);
    TileId split(TileId id, int axis, Coord at);
    TileId cutTo(TileId id, int axis, Span span);
    void join(TileId low, TileId high, int axis);
    void restitch(TileId owner, Heading side, TileId former);
    void widen(TileId id);
    void stack(TileId id);

    std::vector<Tile> tiles_;
    std::vector<TileId> unused_;
    std::vector<TileId> covered_;
    /// The tiles that the paint in progress may have left short of maximal.
    std::vector<TileId> touched_;
    mutable TileId lastFound_ = 1;
};

} // namespace inlay::routing
