#include "compact/compaction.h"

#include "compact/squeezing.h"

namespace inlay::compact {

Drawing draft(const planarize::Planarization& plan, const orthogonal::Shape& shape, const Parts& parts, int seed,
              const std::function<void()>& checkIn) {
    Drawing drawing = firstDrawing(plan, shape, parts, seed);
    // Heights first gives rows; widths first gives narrower drawings.
    const int first = seed % 3 == 2 ? 0 : 1;
    for (int pass = 0; pass < 3; ++pass) {
        checkIn();
        squeeze(drawing, (first + pass) % 2, {});
    }
    return drawing;
}

void finish(Drawing& drawing, const std::function<void()>& checkIn) {
    for (int pass = 0; pass < 5; ++pass) {
        checkIn();
        squeeze(drawing, pass % 2, {.keepJogs = pass >= 3});
    }
}

} // namespace inlay::compact
