#include "compact/spacing.h"

namespace inlay::compact {
namespace {

/// With a sketch: the distance that is required, and the one that tidying insists on beside a wire.
constexpr int leastDistance = 5;
constexpr int tightDistance = 12;
/// What stands close in a sketch must not count as facing each other along both axes.
constexpr int shadowAtHome = 1;
// What each unit costs that is lacking: where it is needed, between boxes that are tidied, between ports, and where it
// is only nice to have.
constexpr int neededCost = 5000;
constexpr int roomCost = 150;
constexpr int portRoomCost = 300;
constexpr int comfortCost = 9;

} // namespace

int Spacing::shadowOf(const NodeBox& box) const {
    return box.home || drawing_.isTidied() ? std::min(box.halo, shadowAtHome) : box.halo;
}

int Spacing::shadowOf(const Wire& wire) const {
    return wire.hasHome() || drawing_.isTidied() ? shadowAtHome : drawing_.wireHalo;
}

/// Wires and labels may come a little nearer to the inside of a border than nodes.
int Spacing::distanceFor(const Item& before, const Item& after) const {
    const int inset = before.insets[1] + after.insets[0];
    if (inset == 0)
        return before.halo + after.halo;
    const int halo = (before.insets[1] > 0 ? after : before).halo;
    return std::max(halo < 2 * drawing_.wireHalo ? inset - 5 : inset, halo + drawing_.wireHalo);
}

void Spacing::keepApart(const Item& before, const Item& after) {
    const int wanted = distanceFor(before, after);
    const bool face = before.from <= after.to && after.from <= before.to;
    if (!before.home || !after.home) {
        keep(before.high, after.low, wanted, std::nullopt);
        return;
    }
    const int atHome = (*after.home)[0] - (*before.home)[1];
    const bool haveMet = atHome < 0 && face && !before.isLabel && !after.isLabel;
    keep(before.high, after.low, wanted, haveMet ? wanted : atHome);
    if (drawing_.isTidied() && face)
        program_.urge(before.high, after.low, wanted, roomCost);
}

void Spacing::keep(int low, int high, int wanted, std::optional<int> atHome) {
    if (!drawing_.following) {
        program_.require(low, high, wanted);
        return;
    }
    const int needed = std::min(
        wanted, atHome.value_or(drawing_.isTidied() && !drawing_.following->shortens ? tightDistance : wanted));
    program_.require(low, high, std::min(needed, leastDistance));
    if (needed > leastDistance)
        program_.urge(low, high, needed, neededCost);
    if (needed < wanted && !atHome)
        program_.urge(low, high, wanted, comfortCost);
}

void Spacing::keepOnSide(int low, int high, int wanted, std::optional<int> atHome) {
    wanted = std::min(wanted, atHome.value_or(wanted));
    program_.require(low, high, std::min(wanted, leastDistance));
    program_.urge(low, high, wanted, portRoomCost);
}

} // namespace inlay::compact
