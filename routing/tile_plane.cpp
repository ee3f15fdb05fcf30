#include "routing/tile_plane.h"

namespace inlay::routing {

TilePlane::TilePlane() : tiles_{Tile{.alive = false}, Tile{.box = wholePlane}} {}

TileId TilePlane::locate(Spot spot) const {
    TileId at = lastFound_;
    while (!tiles_[at].box.contains(spot)) {
        for (const int axis : {1, 0}) {
            while (spot[axis] < tiles_[at].box[axis].lo)
                at = tiles_[at].previous[axis];
            while (spot[axis] > tiles_[at].box[axis].hi)
                at = tiles_[at].next[axis];
        }
    }
    return lastFound_ = at;
}

void TilePlane::collect(const Box& box, std::vector<TileId>& found) const {
    found.clear();
    for (Spot spot = box.low(); spot[1] <= box[1].hi; spot[1] = tiles_[found.back()].box[1].hi + 1)
        found.push_back(locate(spot));
    // Each other tile is reached once: from the neighbour at the top of its left side.
    for (std::size_t i = 0; i < found.size(); ++i) {
        const Box& from = tiles_[found[i]].box;
        if (from[0].hi >= box[0].hi)
            continue;
        forEachNeighbour(found[i], {0, 1}, from[1] & box[1], [&](TileId right) {
            if (std::max(tiles_[right].box[1].lo, box[1].lo) >= from[1].lo)
                found.push_back(right);
        });
    }
}

std::vector<std::pair<Box, Content>> TilePlane::tiling() const {
    std::vector<TileId> ids;
    collect(wholePlane, ids);
    std::vector<std::pair<Box, Content>> all;
    all.reserve(ids.size());
    for (const TileId id : ids)
        all.emplace_back(tiles_[id].box, tiles_[id].content);
    return all;
}

void TilePlane::paint(const Box& area, Content added, Content kept) {
    const Box box = area & wholePlane;
    if (box.empty())
        return;
    collect(box, covered_);
    touched_.clear();
    for (const TileId id : covered_) {
        const auto content = static_cast<Content>((tiles_[id].content & kept) | added);
        if (content == tiles_[id].content)
            continue;
        const TileId inner = cutTo(cutTo(id, 1, box[1]), 0, box[0]);
        tiles_[inner].content = content;
        touched_.push_back(inner);
    }
    for (std::size_t i = 0; i < touched_.size(); ++i) // NOLINT(modernize-loop-convert): it grows
        widen(touched_[i]);
    for (const TileId id : touched_)
        stack(id);
}

/// Points at `owner` the stitches to `former` of the neighbours on one of owner's sides, where their corners lie on it.
void TilePlane::restitch(TileId owner, Heading side, TileId former) {
    const Span range = tiles_[owner].box[side.across()];
    forEachNeighbour(owner, side, range, [&](TileId id) {
        Tile& neighbour = tiles_[id];
        TileId& stitch = (side.sign > 0 ? neighbour.previous : neighbour.next)[side.axis];
        if (stitch == former && range.contains(neighbour.box[side.across()].end(-side.sign)))
            stitch = owner;
    });
}

/// The tile keeps the part below `at`; returns the rest.
TileId TilePlane::split(TileId id, int axis, Coord at) {
    if (unused_.empty()) {
        unused_.push_back(capacity());
        tiles_.emplace_back();
    }
    const TileId restId = unused_.back();
    unused_.pop_back();
    const int across = 1 - axis;
    Tile& tile = tiles_[id];
    Tile& rest = tiles_[restId];
    rest = tile;
    rest.box[axis].lo = at;
    tile.box[axis].hi = at - 1;
    rest.previous[axis] = id;
    tile.next[axis] = restId;
    for (TileId& stitch = tile.next[across]; stitch != outside && tiles_[stitch].box[axis].lo >= at;)
        stitch = tiles_[stitch].previous[axis];
    for (TileId& stitch = rest.previous[across]; stitch != outside && tiles_[stitch].box[axis].hi < at;)
        stitch = tiles_[stitch].next[axis];
    for (const Heading side : {Heading::along(axis, 1), Heading::along(across, 1), Heading::along(across, -1)})
        restitch(restId, side, id);
    return restId;
}

/// Splits off what lies outside the span; returns the part inside.
TileId TilePlane::cutTo(TileId id, int axis, Span span) {
    if (tiles_[id].box[axis].lo < span.lo) {
        touched_.push_back(id);
        id = split(id, axis, span.lo);
    }
    if (tiles_[id].box[axis].hi > span.hi)
        touched_.push_back(split(id, axis, span.hi + 1));
    return id;
}

void TilePlane::join(TileId low, TileId high, int axis) {
    tiles_[low].box[axis].hi = tiles_[high].box[axis].hi;
    tiles_[low].next = tiles_[high].next;
    for (const Heading side : {Heading::along(axis, 1), Heading::along(1 - axis, 1), Heading::along(1 - axis, -1)})
        restitch(low, side, high);
    tiles_[high].alive = false;
    unused_.push_back(high);
    lastFound_ = low;
}

/// Joins the tile with one neighbour of its content at its left or right, over the rows that they share.
void TilePlane::widen(TileId id) {
    if (!tiles_[id].alive)
        return;
    for (const int sign : {1, -1}) {
        TileId twin = outside;
        forEachNeighbour(id, Heading::along(0, sign), tiles_[id].box[1], [&](TileId neighbour) {
            if (tiles_[neighbour].content == tiles_[id].content)
                twin = neighbour;
        });
        if (twin == outside)
            continue;
        const Span rows = tiles_[id].box[1] & tiles_[twin].box[1];
        const TileId left = cutTo(sign > 0 ? id : twin, 1, rows);
        join(left, cutTo(sign > 0 ? twin : id, 1, rows), 0);
        touched_.push_back(left);
        return;
    }
}

/// Joins the tile with its equals above and below.
void TilePlane::stack(TileId id) {
    if (!tiles_[id].alive)
        return;
    const auto matches = [&](TileId other) {
        return other != outside && tiles_[other].content == tiles_[id].content &&
               tiles_[other].box[0] == tiles_[id].box[0];
    };
    while (matches(tiles_[id].next[1]))
        join(id, tiles_[id].next[1], 1);
    while (matches(tiles_[id].previous[1])) {
        const TileId above = tiles_[id].previous[1];
        join(above, id, 1);
        id = above;
    }
}

} // namespace inlay::routing
