#include "compact/packing.h"

#include <numeric>

namespace inlay::compact {
namespace {

/// Fills shelves of that width. Beside a tall rectangle, lower ones form shelves of their own.
Packing onShelves(const std::vector<GridPoint>& sizes, const std::vector<int>& order, int gap, int width) {
    struct Space {
        GridPoint low;
        GridPoint high;
    };
    Packing packing{.corners = std::vector<GridPoint>(sizes.size())};
    // Each space lies beside a rectangle in the one before it.
    std::vector<Space> spaces{{{0, 0}, {width, std::numeric_limits<int>::max()}}};
    for (const int index : order) {
        const GridPoint size = sizes[index];
        while (spaces.back().low[0] + size[0] > spaces.back().high[0] ||
               spaces.back().low[1] + size[1] > spaces.back().high[1])
            spaces.pop_back();
        const GridPoint corner = packing.corners[index] = spaces.back().low;
        spaces.back().low[1] += size[1] + gap;
        spaces.push_back({{corner[0] + size[0] + gap, corner[1]}, {width, corner[1] + size[1]}});
        for (const int axis : {0, 1})
            packing.size[axis] = std::max(packing.size[axis], corner[axis] + size[axis]);
    }
    return packing;
}

} // namespace

Packing pack(const std::vector<GridPoint>& sizes, int gap, double aspect) {
    std::vector<int> order(sizes.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int index) { return -sizes[index][1]; });
    double area = 0;
    int widest = 0;
    for (const GridPoint size : sizes) {
        area += static_cast<double>(size[0] + gap) * (size[1] + gap);
        widest = std::max(widest, size[0]);
    }
    const auto costOf = [&](const Packing& packing) {
        const double page = std::max<double>(packing.size[0], packing.size[1] * aspect);
        return page * page / aspect + static_cast<double>(packing.size[0]) * packing.size[1];
    };
    Packing best = onShelves(sizes, order, gap, widest);
    for (int step = 0; step < 24; ++step) {
        const int width = static_cast<int>(std::sqrt(area * aspect) * (0.7 + 0.05 * step));
        if (Packing packing = onShelves(sizes, order, gap, std::max(width, widest)); costOf(packing) < costOf(best))
            best = std::move(packing);
    }
    return best;
}

std::optional<GridPoint> findNook(GridPoint size, GridPoint frame, const std::vector<std::array<GridPoint, 2>>& taken,
                                  int gap) {
    if (size[0] > frame[0] || size[1] > frame[1])
        return std::nullopt;
    std::optional<GridPoint> best;
    const int last = frame[0] - size[0];
    int least = last + 1;
    // The top left corner is where reading starts, so it is the last choice.
    for (const int y : {frame[1] - size[1], 0}) {
        std::vector<std::pair<int, int>> barred;
        for (const auto& [low, high] : taken)
            if (low[1] - gap < y + size[1] && y < high[1] + gap)
                barred.emplace_back(low[0] - gap - size[0], high[0] + gap);
        std::ranges::sort(barred);
        barred.emplace_back(last, last);
        int free = 0;
        for (const auto& [from, to] : barred) {
            for (const int x : {std::min(from, last), free}) {
                if (free <= std::min(from, last) && std::min(x, last - x) < least) {
                    least = std::min(x, last - x);
                    best = {x, y};
                }
            }
            free = std::max(free, to);
        }
    }
    return best;
}

} // namespace inlay::compact
