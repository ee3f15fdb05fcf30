#include "compact/compaction.h"

#include "compact/shortcuts.h"
#include "compact/squeezing.h"

namespace inlay::compact {

Drawing draft(const planarize::Planarization& plan, const orthogonal::Shape& shape, const Parts& parts, int seed,
              const std::function<void()>& checkIn) {
    Drawing drawing = firstDrawing(plan, shape, parts, seed);
    // Heights first gives rows; widths first gives narrower drawings.
    const int first = seed % 5 == 4 ? 0 : 1;
    for (int pass = 0; pass < 3; ++pass) {
        checkIn();
        squeeze(drawing, (first + pass) % 2, {});
    }
    return drawing;
}

void finish(Drawing& drawing, const std::function<void()>& checkIn) {
    const auto squeezeBothWays = [&](Drawing& squeezed, bool keepJogs) {
        const Pressures pressures{.keepJogs = keepJogs};
        checkIn();
        return squeeze(squeezed, 0, pressures) && squeeze(squeezed, 1, pressures);
    };
    squeezeBothWays(drawing, false);
    for (int round = 0; round < 2; ++round) {
        Drawing shorter = drawing;
        if (!takeShortcuts(shorter) || !squeezeBothWays(shorter, false))
            break;
        drawing = std::move(shorter);
    }
    squeezeBothWays(drawing, true);
}

} // namespace inlay::compact
