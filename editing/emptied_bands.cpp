#include "editing/emptied_bands.h"

#include "editing/arranger.h"

namespace inlay {

namespace {

/// The children on the two sides of an empty band, and how far those could close in.
struct Band {
    std::array<std::vector<NodeIndex>, 2> sides;
    double spare = 0;
};

std::optional<Band> bandAt(const Transaction& transaction, const Transaction::Vacancy& vacancy, int axis) {
    const Diagram& diagram = transaction.diagram();
    const Rect& place = vacancy.place;
    Band band;
    std::array gaps{maxCoordinate, maxCoordinate};
    std::array<double, 2> ownGaps = gaps;
    for (const NodeIndex child : diagram.children(vacancy.container)) {
        const Rect& rect = transaction.extent(child).local;
        if (rect.size() == Size{} || (vacancy.container != none && sitsOnBorder(diagram.node(child).kind)))
            continue;
        if (rect.gap(place, axis) < 0)
            return std::nullopt;
        const std::size_t side = rect.low(axis) > place.low(axis) ? 1 : 0;
        band.sides[side].push_back(child);
        double& gap = (child == vacancy.node ? ownGaps : gaps)[side];
        gap = std::min(gap, rect.gap(place, axis));
    }
    if (ownGaps[0] < gaps[0] || ownGaps[1] < gaps[1] || (band.sides[0].empty() && band.sides[1].empty()))
        return std::nullopt;
    // The wider of the two gaps stays, since its lines may need it.
    band.spare = std::floor(place.size()[axis] + std::min(gaps[0], gaps[1]));
    return band;
}

void closeBand(Transaction& transaction, const Transaction::Vacancy& vacancy, int axis) {
    const Diagram& diagram = transaction.diagram();
    const NodeIndex container = vacancy.container;
    const std::optional<Band> band = bandAt(transaction, vacancy, axis);
    if (!band)
        return;

    // The node that the user has put stays where it is, and otherwise most do.
    const auto& [before, beyond] = band->sides;
    const auto holdsNode = [&](const auto& side) { return std::ranges::find(side, vacancy.node) != side.end(); };
    const bool movesBefore = holdsNode(beyond) || (!holdsNode(before) && before.size() < beyond.size());
    const std::vector<NodeIndex>& moving = movesBefore ? before : beyond;
    const auto holdsLock = [&](NodeIndex child) {
        return std::ranges::any_of(diagram.subtree(child), [&](NodeIndex inner) { return diagram.node(inner).locked; });
    };
    if (std::ranges::any_of(moving, holdsLock))
        return;

    Point by;
    by[axis] = movesBefore ? band->spare : -band->spare;
    Arranger arranger(transaction);
    for (const NodeIndex child : moving)
        arranger.put(child, transaction.extent(child).local.moved(by));
    if (container != none) {
        Size frame = transaction.extent(container).frame;
        frame[axis] -= band->spare;
        frame.w = std::max(frame.w, std::min(transaction.extent(container).frame.w,
                                             widthForTitle(transaction.extent(container).fullTitle)));
        arranger.reframe(container, Rect::at(movesBefore ? by : Point{}, frame));
    }
    arranger.finish();
    transaction.refresh();
}

} // namespace

void closeEmptiedBands(Transaction& transaction) {
    transaction.refresh();
    std::set<NodeIndex> done;
    for (const Transaction::Vacancy& vacancy : transaction.takeVacancies()) {
        const bool isShown = vacancy.container == none || (transaction.diagram().hasNode(vacancy.container) &&
                                                           transaction.scene().nodes[vacancy.container].open);
        // Closing one band moves what the other places in that container count from.
        if (isShown && vacancy.place.size() != Size{} && done.insert(vacancy.container).second)
            for (const int axis : {0, 1})
                closeBand(transaction, vacancy, axis);
    }
}

} // namespace inlay
