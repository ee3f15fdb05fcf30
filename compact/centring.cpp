#include "compact/centring.h"

#include "compact/level_trunks.h"
#include "compact/squeezing.h"

namespace inlay::compact {
namespace {

/// A stem counts as centred if it is no further off than this part of the way between the outermost branches.
constexpr int offCentreDivisor = 8;
/// The factor by which centring may widen a drawing.
constexpr double mostWidening = 1.04;
constexpr std::size_t mostPasses = 3;

int branchOf(const Drawing& drawing, int wire) {
    return drawing.wires[wire].points.front()[0];
}

/// Twice the way from the stem to the middle of the bar.
int offCentre(const Drawing& drawing, const LevelTrunk& trunk) {
    return branchOf(drawing, trunk.outermost[0]) + branchOf(drawing, trunk.outermost[1]) -
           2 * drawing.wires[trunk.wires[0]].points.back()[0];
}

bool isCentred(const Drawing& drawing, const LevelTrunk& trunk) {
    return std::abs(offCentre(drawing, trunk)) * offCentreDivisor <=
           2 * (branchOf(drawing, trunk.outermost[1]) - branchOf(drawing, trunk.outermost[0]));
}

/// Parts the stem from the branch that it is in line with, by one unit toward the middle.
void loosenStem(Drawing& drawing, const LevelTrunk& trunk) {
    const int step = offCentre(drawing, trunk) > 0 ? 1 : -1;
    for (const int index : trunk.wires) {
        std::vector<GridPoint>& points = drawing.wires[index].points;
        const auto [from, to] = std::pair(points.front(), points.back());
        points = {from, {from[0], trunk.bar}, {to[0] + step, trunk.bar}, {to[0] + step, to[1]}};
    }
}

} // namespace

void centreSupertypes(Drawing& drawing, const std::function<void()>& checkIn) {
    const auto widthOf = [](const Drawing& measured) {
        const Measures figures = measure(measured);
        return figures.high[0] - figures.low[0];
    };
    std::vector<LevelTrunk> trunks = evenLevelTrunks(drawing);
    std::erase_if(trunks, [&](const LevelTrunk& trunk) { return isCentred(drawing, trunk); });
    // One that has no room would be left with a needless jog, so the others try again without it.
    for (int attempt = 0; attempt < 2 && !trunks.empty(); ++attempt) {
        checkIn();
        Drawing trial = drawing;
        for (const LevelTrunk& trunk : trunks)
            loosenStem(trial, trunk);
        // A supertype follows its subtypes one pass after they have moved.
        bool fits = squeeze(trial, 0, Stage::Finishing);
        for (std::size_t pass = 1; fits && pass < std::min(trunks.size(), mostPasses); ++pass)
            fits = squeeze(trial, 0, Stage::Finishing);
        if (!fits || widthOf(trial) > mostWidening * widthOf(drawing))
            return;
        if (std::erase_if(trunks, [&](const LevelTrunk& trunk) { return !isCentred(trial, trunk); }) == 0) {
            drawing = std::move(trial);
            return;
        }
    }
}

} // namespace inlay::compact
