#include "editing/carrying_back.h"

namespace inlay {

namespace {

/// How far a newcomer goes out of its way rather than push others.
constexpr double farthestEvasion = 300;

/// Whether a box lies wholly before another on an axis (-1), wholly beyond it (1), or neither.
int sideOf(const Rect& box, const Rect& other, int axis) {
    if (box.gap(other, axis) < 0)
        return 0;
    return box.centre()[axis] < other.centre()[axis] ? -1 : 1;
}

} // namespace

std::optional<std::size_t> CarryingBack::nearestLandmark(const Rect& rect) const {
    const auto away = [&](std::size_t landmark) {
        const Rect& box = shown_.children[landmark];
        return std::pair(std::max(0.0, rect.gap(box, 0)) + std::max(0.0, rect.gap(box, 1)),
                         distance(rect.centre(), box.centre()));
    };
    const auto nearest = std::ranges::min_element(landmarks_, {}, away);
    return nearest == landmarks_.end() ? std::nullopt : std::optional(*nearest);
}

double CarryingBack::cornerBeside(std::size_t landmark, const Rect& rect, Size size, int axis) const {
    const Rect& here = shown_.children[landmark];
    const Rect& there = other_.children[landmark];
    if (const int side = sideOf(rect, here, axis); side != 0)
        return side > 0 ? there.high(axis) + rect.gap(here, axis) : there.low(axis) - rect.gap(here, axis) - size[axis];
    const double offset = rect.centre()[axis] - here.centre()[axis];
    const double scale = (there.size()[axis] + size[axis]) / (here.size()[axis] + rect.size()[axis]);
    return there.centre()[axis] + std::round(offset * scale) - size[axis] / 2;
}

/// Whether the move leaves the nodes on another side of a sibling than they come to in the other arrangement.
bool CarryingBack::passesAny(const Rect& from, const Rect& there, Point by, int axis) const {
    // Less is a nudge, even where it crosses the line of some far sibling's side.
    if (std::abs(by[axis]) < nodeGap_)
        return false;
    return std::ranges::any_of(landmarks_, [&](std::size_t landmark) {
        const int side = sideOf(from.moved(by), shown_.children[landmark], axis);
        return side != sideOf(from, shown_.children[landmark], axis) &&
               side != sideOf(there.moved(by), other_.children[landmark], axis);
    });
}

Point CarryingBack::move(const Rect& from, const Rect& there, Point by) const {
    Point carried = by;
    for (const int axis : {0, 1}) {
        if (!passesAny(from, there, by, axis))
            continue;
        const std::size_t landmark = nearestLandmark(from.moved(by)).value();
        const double beside = cornerBeside(landmark, from.moved(by), there.size(), axis) - there.low(axis);
        if (beside * by[axis] > 0)
            carried[axis] = beside;
    }
    return carried;
}

std::optional<Rect> CarryingBack::firstFree(Rect rect, int axis, int sign) const {
    for (double travelled = 0; travelled <= farthestEvasion;) {
        Point step;
        for (const std::size_t landmark : landmarks_)
            if (const Rect box = other_.children[landmark].grown(nodeGap_); box.overlaps(rect.grown(-halfHundredth)))
                step[axis] =
                    std::max(step[axis], sign > 0 ? box.high(axis) - rect.low(axis) : rect.high(axis) - box.low(axis));
        if (step == Point{})
            return rect;
        travelled += step[axis];
        rect = rect.moved(step * sign);
    }
    return std::nullopt;
}

Rect CarryingBack::newcomer(const Rect& rect, Size size) const {
    const std::optional<std::size_t> landmark = nearestLandmark(rect);
    if (!landmark)
        return Rect::at(rect.corner(), size);
    const Rect wanted =
        Rect::at({cornerBeside(*landmark, rect, size, 0), cornerBeside(*landmark, rect, size, 1)}, size);

    const auto effort = [&](const Rect& place) {
        const bool widens = other_.frame != Size{} && !Rect::at({}, other_.frame).contains(place);
        return distance(place.corner(), wanted.corner()) + (widens ? farthestEvasion : 0);
    };
    std::optional<Rect> best;
    for (const int axis : {0, 1})
        for (const int sign : {1, -1})
            if (const auto place = firstFree(wanted, axis, sign); place && (!best || effort(*place) < effort(*best)))
                best = place;
    return best.value_or(wanted);
}

} // namespace inlay
