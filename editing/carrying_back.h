#pragma once

#include "layout/view/arrangement.h"

namespace inlay {

/// Says where a node that was put somewhere in one arrangement of a container belongs in the other, in which some
/// siblings have other sizes.
class CarryingBack {
public:
    /// The landmarks are the children, by position, that the edit leaves alone and that both arrangements show.
    CarryingBack(const Arrangement& shown, const Arrangement& other, std::vector<std::size_t> landmarks, double nodeGap)
        : shown_(shown), other_(other), landmarks_(std::move(landmarks)), nodeGap_(nodeGap) {}

    /// The same move; but on an axis on which it has passed a sibling, the one that passes that there too. `from` and
    /// `there` are round the nodes that move together, in the two arrangements.
    Point move(const Rect& from, const Rect& there, Point by) const;
    /// Beside the same sibling as on screen, and in free space if some is near.
    Rect newcomer(const Rect& rect, Size size) const;

private:
    std::optional<std::size_t> nearestLandmark(const Rect& rect) const;
    double cornerBeside(std::size_t landmark, const Rect& rect, Size size, int axis) const;
    bool passesAny(const Rect& from, const Rect& there, Point by, int axis) const;
    std::optional<Rect> firstFree(Rect rect, int axis, int sign) const;

    const Arrangement& shown_;
    const Arrangement& other_;
    std::vector<std::size_t> landmarks_;
    double nodeGap_;
};

} // namespace inlay
