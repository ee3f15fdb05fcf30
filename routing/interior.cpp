#include "routing/interior.h"

namespace inlay::routing {

namespace {

bool isPainted(const Obstacle& item) {
    return item.isObstacle() || item.isTrack();
}

/// The item with the margin in which no line may run.
Box footprint(const Obstacle& item, Clearance clearance) {
    return item.box().grown((item.isTrack() ? clearance.line : clearance.node) - 1);
}

Content contentOf(const Obstacle& item) {
    return item.isTrack() ? lineAlong(item.axis()) : Solid;
}

/// The part of the plane beyond one side of a box.
Box beyond(const Box& box, Heading side) {
    const Span span = box[side.axis];
    return Box::oriented(side.axis, side.sign > 0 ? Span{span.hi + 1, farAway} : Span{-farAway, span.lo - 1},
                         everywhere);
}

} // namespace

void Interior::setFrame(const Box& frame) {
    const Box local = frame.moved(-origin_);
    if (plane_ && frame_) {
        for (const Heading side : allHeadings) {
            const Span wall = Span::between((*frame_)[side.axis].end(side.sign), local[side.axis].end(side.sign));
            if (wall.length() > 0)
                stale_.push_back(Box::oriented(side.axis, wall.grown(usualClearance.node), everywhere));
        }
        dropPlaneIfCheaper();
    } else {
        plane_.reset();
    }
    frame_ = local;
}

int Interior::add(Obstacle item) {
    item.a = item.a - origin_;
    item.b = item.b - origin_;
    if (unusedKeys_.empty()) {
        unusedKeys_.push_back(static_cast<int>(items_.size()));
        items_.emplace_back();
    }
    const int key = unusedKeys_.back();
    unusedKeys_.pop_back();
    items_[key] = item;
    index_.insert(toRect(item.box()), key);
    if (plane_ && isPainted(item))
        unpainted_.push_back(item);
    return key;
}

void Interior::remove(int key) {
    const Obstacle& item = items_[key];
    index_.remove(toRect(item.box()), key);
    unusedKeys_.push_back(key);
    if (!plane_ || !isPainted(item))
        return;
    const auto waiting = std::find_if(unpainted_.rbegin(), unpainted_.rend(), [&](const Obstacle& other) {
        return other.a == item.a && other.b == item.b && other.kind == item.kind;
    });
    if (waiting != unpainted_.rend()) {
        unpainted_.erase(std::next(waiting).base());
        return;
    }
    stale_.push_back(footprint(item, usualClearance));
    dropPlaneIfCheaper();
}

/// Mending a spot costs about three times as much as painting it. This also bounds the lists of pending work.
void Interior::dropPlaneIfCheaper() {
    if (3 * stale_.size() > items_.size() + 30)
        plane_.reset();
}

void Interior::paint(TilePlane& plane, Clearance clearance, const Box& area) const {
    if (frame_)
        for (const Heading side : allHeadings)
            plane.insert(beyond(frame_->grown(-clearance.node), side) & area, Solid);
    found_.clear();
    index_.query(toRect(area.grown(clearance.node)), found_);
    for (const int key : found_)
        if (const Obstacle& item = items_[key]; isPainted(item))
            plane.insert(footprint(item, clearance) & area, contentOf(item));
}

const TilePlane& Interior::plane() {
    if (plane_) {
        for (const Box& area : stale_) {
            plane_->erase(area);
            paint(*plane_, usualClearance, area);
        }
        for (const Obstacle& item : unpainted_)
            plane_->insert(footprint(item, usualClearance), contentOf(item));
    } else {
        plane_ = paintedPlane(usualClearance, std::nullopt);
    }
    stale_.clear();
    unpainted_.clear();
    return *plane_;
}

TilePlane Interior::paintedPlane(Clearance clearance, const std::optional<Box>& window) const {
    TilePlane plane;
    const Box area = window ? window->moved(-origin_) & wholePlane : wholePlane;
    for (const Heading side : allHeadings)
        plane.insert(beyond(area, side), Solid);
    paint(plane, clearance, area);
    return plane;
}

} // namespace inlay::routing
