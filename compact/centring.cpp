#include "compact/centring.h"

#include "compact/families.h"
#include "compact/squeezing.h"

namespace inlay::compact {
namespace {

/// A stem counts as centred if it is no further off than this part of the way between the outermost branches.
constexpr int offCentreDivisor = 8;
/// The factor by which centring may widen a drawing.
constexpr double mostWidening = 1.04;

int branchOf(const Drawing& drawing, int wire) {
    return drawing.wires[wire].points.front()[0];
}

/// Twice the way from the stem to the middle of the family.
int offCentre(const Drawing& drawing, const Family& family) {
    return branchOf(drawing, family.outermost[0]) + branchOf(drawing, family.outermost[1]) -
           2 * drawing.wires[family.wires[0]].points.back()[0];
}

bool isCentred(const Drawing& drawing, const Family& family) {
    return std::abs(offCentre(drawing, family)) * offCentreDivisor <=
           2 * (branchOf(drawing, family.outermost[1]) - branchOf(drawing, family.outermost[0]));
}

/// Parts the stem from the branch that it is in line with, by one unit toward the middle.
void loosenStem(Drawing& drawing, const Family& family) {
    const int step = offCentre(drawing, family) > 0 ? 1 : -1;
    for (const int index : family.wires) {
        std::vector<GridPoint>& points = drawing.wires[index].points;
        const auto [from, to] = std::pair(points.front(), points.back());
        points = {from, {from[0], family.bar}, {to[0] + step, family.bar}, {to[0] + step, to[1]}};
    }
}

} // namespace

void centreSupertypes(Drawing& drawing, const std::function<void()>& checkIn) {
    const auto widthOf = [](const Drawing& measured) {
        const Measures figures = measure(measured);
        return figures.high[0] - figures.low[0];
    };
    std::vector<Family> families = evenFamilies(drawing);
    std::erase_if(families, [&](const Family& family) { return isCentred(drawing, family); });
    // One that has no room would be left with a needless jog, so the others try again without it.
    for (int attempt = 0; attempt < 2 && !families.empty(); ++attempt) {
        checkIn();
        Drawing trial = drawing;
        for (const Family& family : families)
            loosenStem(trial, family);
        if (!squeeze(trial, 0, Stage::Finishing) || widthOf(trial) > mostWidening * widthOf(drawing))
            return;
        if (std::erase_if(families, [&](const Family& family) { return !isCentred(trial, family); }) == 0) {
            drawing = std::move(trial);
            return;
        }
    }
}

} // namespace inlay::compact
