#include "ui/tools/alignment.h"

namespace inlay::ui {

namespace {

double stop(const Rect& box, int axis, double share) {
    return box.low(axis) + share * box.size()[axis];
}

} // namespace

Snap align(const Rect& box, const std::vector<Rect>& others, double reach, std::optional<double> gridStep) {
    struct Match {
        const Rect* other = nullptr;
        double share = 0;
    };
    std::array<Match, 2> matches;
    Snap alignment;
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
