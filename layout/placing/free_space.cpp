#include "layout/placing/free_space.h"

#include <array>
#include <limits>

namespace inlay::placing {

namespace {

/// The shortest line that still holds an arrowhead.
constexpr double leastGap = 14;
constexpr double leastClearance = 4;
/// Keeps a small node's line off its neighbour's rounded corner.
constexpr double cornerInset = 6;

// Costs, in units of distance.
constexpr double misalignedCost = 70;
constexpr double wrongSideCost = 60;
constexpr double crowdedCost = 3;
constexpr double onLinesCost = 250;
constexpr double onLabelsCost = 100;
constexpr double outsideCost = 1000;

bool liesOn(const Rect& box, Side side, const Rect& other) {
    const int axis = side == Side::Left || side == Side::Right ? 0 : 1;
    return side == Side::Left || side == Side::Top ? box.high(axis) <= other.low(axis)
                                                   : box.low(axis) >= other.high(axis);
}

/// Corner coordinates along one axis: in line with the neighbour, and ever farther to either side of it.
std::vector<double> stops(const FreeSpace::Neighbour& neighbour, Size size, int axis) {
    const Rect& box = neighbour.box;
    const Rect& end = neighbour.end;
    const double inset = size[axis] < end.size()[axis] / 2 ? cornerInset : 0;
    std::vector<double> found{end.centre()[axis] - size[axis] / 2, end.low(axis) + inset,
                              end.high(axis) - inset - size[axis]};
    const double wanted = neighbour.gap[axis];
    const double stride = wanted + std::max(size[axis], std::min(box.size()[axis], 100.0));
    for (const double gap :
         {wanted, (wanted + leastGap) / 2, leastGap, wanted + stride / 2, wanted + stride, wanted + 2 * stride}) {
        found.push_back(box.low(axis) - gap - size[axis]);
        found.push_back(box.high(axis) + gap);
    }
    return found;
}

} // namespace

void FreeSpace::occupy(const Rect& box) {
    index_.insert(box, static_cast<int>(boxes_.size()));
    boxes_.push_back(box);
}

void FreeSpace::reserveBetween(const Rect& a, const Rect& b, double bundleWidth, Size labels) {
    const int along = a.gap(b, 0) > 0 ? 0 : 1;
    const int across = 1 - along;
    if (a.gap(b, along) <= 0 || a.gap(b, across) >= 0)
        return;
    const Point middle = Rect::spanning({std::max(a.x, b.x), std::max(a.y, b.y)},
                                        {std::min(a.right(), b.right()), std::min(a.bottom(), b.bottom())})
                             .centre();
    Size size;
    size[along] = a.gap(b, along);
    size[across] = bundleWidth;
    reserve(Rect::around(middle, size), onLinesCost);
    size[across] += along == 0 ? labels.h : 2 * labels.w;
    reserve(Rect::around(middle, size), onLabelsCost);
}

void FreeSpace::reserve(const Rect& box, double cost) {
    passageIndex_.insert(box, static_cast<int>(passages_.size()));
    passages_.push_back({box, cost});
}

double FreeSpace::obstruction(const Rect& box) const {
    std::vector<int> near;
    passageIndex_.query(box, near);
    double worst = 0;
    for (const int key : near)
        if (passages_[key].box.overlaps(box))
            worst = std::max(worst, passages_[key].cost);
    return worst;
}

double FreeSpace::clearance(const Rect& box) const {
    double nearest = std::max(nodeGap_, leastClearance);
    std::vector<int> near;
    index_.query(box.grown(nearest), near);
    for (const int key : near)
        nearest = std::min(nearest, std::max(box.gap(boxes_[key], 0), box.gap(boxes_[key], 1)));
    return nearest;
}

double FreeSpace::cost(const Rect& box, const std::vector<Neighbour>& neighbours) const {
    double total = 0;
    for (const Neighbour& neighbour : neighbours) {
        const Point gap{box.gap(neighbour.box, 0), box.gap(neighbour.box, 1)};
        const int axis = gap.x > gap.y ? 0 : 1;
        total += std::abs(gap[axis] - neighbour.gap[axis]) + std::max(0.0, gap[1 - axis]);
        const double offset = std::abs(box.centre()[1 - axis] - neighbour.end.centre()[1 - axis]);
        total += box.gap(neighbour.end, 1 - axis) > -std::min(leastGap, box.size()[1 - axis] - 1)
                     ? misalignedCost
                     : std::min(offset, misalignedCost / 3);
        total += std::max(0.0, box.gap(neighbour.end, axis) - gap[axis]) / 2;
        const auto isRight = [&](Side side) { return liesOn(box, side, neighbour.box); };
        if (!neighbour.sides.empty() && std::none_of(neighbour.sides.begin(), neighbour.sides.end(), isRight))
            total += wrongSideCost * (neighbour.sides.size() == 1 ? 5 : 1);
    }
    if (frame_ && !frame_->grown(-leastClearance).contains(box)) {
        const Rect grown = frame_->united(box);
        total += outsideCost + (grown.w - frame_->w) + (grown.h - frame_->h);
    }
    return total;
}

std::optional<Rect> FreeSpace::find(Size size, const std::vector<Neighbour>& neighbours) const {
    std::optional<Rect> best;
    double least = std::numeric_limits<double>::infinity();
    for (const Neighbour& neighbour : neighbours) {
        std::array along{stops(neighbour, size, 0), stops(neighbour, size, 1)};
        for (const int axis : {0, 1})
            if (frame_)
                along[axis].insert(along[axis].end(), {frame_->low(axis) + 10, frame_->high(axis) - 10 - size[axis]});
        for (const double y : along[1]) {
            for (const double x : along[0]) {
                const Rect box = snapped(Rect::at({x, y}, size));
                double total = cost(box, neighbours);
                if (total >= least)
                    continue;
                const double room = clearance(box);
                total += crowdedCost * std::max(0.0, nodeGap_ - room) + obstruction(box);
                if (room >= leastClearance && total < least) {
                    least = total;
                    best = box;
                }
            }
        }
    }
    return best;
}

} // namespace inlay::placing
