#include "ui/tools/alignment.h"

namespace inlay::ui {

namespace {

double stop(const Rect& box, int axis, double share) {
    return box.low(axis) + share * box.size()[axis];
}

std::vector<Rect*> inOrder(std::vector<Rect>& boxes, int axis) {
    std::vector<Rect*> order;
    order.reserve(boxes.size());
    for (Rect& box : boxes)
        order.push_back(&box);
    std::ranges::stable_sort(order, {}, [axis](const Rect* box) { return box->centre()[axis]; });
    return order;
}

void setLow(Rect& box, int axis, double low) {
    (axis == 0 ? box.x : box.y) = low;
}

} // namespace

std::vector<Rect> linedUp(std::vector<Rect> boxes, int axis, double share, double gap) {
    Rect all = boxes.at(0);
    for (const Rect& box : boxes)
        all = all.united(box);
    const int along = 1 - axis;
    const Rect* previous = nullptr;
    for (Rect* box : inOrder(boxes, along)) {
        setLow(*box, axis, stop(all, axis, share) - share * box->size()[axis]);
        if (previous != nullptr && box->low(along) < previous->high(along))
            setLow(*box, along, previous->high(along) + gap);
        previous = box;
    }
    return boxes;
}

std::vector<Rect> distributed(std::vector<Rect> boxes, int axis, double usualGap) {
    const std::vector<Rect*> order = inOrder(boxes, axis);
    double free = order.back()->high(axis) - order.front()->low(axis);
    for (const Rect& box : boxes)
        free -= box.size()[axis];
    const double gap = free > 0 ? free / static_cast<double>(boxes.size() - 1) : usualGap;
    for (std::size_t i = 1; i < order.size(); ++i)
        setLow(*order[i], axis, order[i - 1]->high(axis) + gap);
    return boxes;
}

Alignment align(const Rect& box, const std::vector<Rect>& others, double reach, std::optional<double> gridStep) {
    struct Match {
        const Rect* other = nullptr;
        double share = 0;
    };
    std::array<Match, 2> matches;
    Alignment alignment;
    for (const int axis : {0, 1}) {
        if (gridStep)
            alignment.shift[axis] = std::round(box.low(axis) / *gridStep) * *gridStep - box.low(axis);
        double best = reach;
        // Centres win over sides, since they make lines straight.
        for (const double share : {0.5, 0.0, 1.0}) {
            const bool isCentred = share != 0.5 && matches.at(axis).share == 0.5;
            for (const Rect& other : others) {
                const double shift = stop(other, axis, share) - stop(box, axis, share);
                if (std::abs(shift) < best - (isCentred ? reach : 0.01)) {
                    best = std::abs(shift);
                    alignment.shift[axis] = shift;
                    matches.at(axis) = {&other, share};
                }
            }
        }
    }
    for (const int axis : {0, 1}) {
        const auto [other, share] = matches.at(axis);
        if (other == nullptr)
            continue;
        const Rect both = other->united(box.moved(alignment.shift)).grown(8);
        std::array<Point, 2> guide{both.corner(), Point{both.right(), both.bottom()}};
        guide[0][axis] = guide[1][axis] = stop(*other, axis, share);
        alignment.guides.push_back(guide);
    }
    return alignment;
}

} // namespace inlay::ui
