#include "editing/storing.h"
#include "notation/sizing.h"

namespace inlay {

namespace {

Rect titleOf(const Transaction& transaction, NodeIndex container) {
    const Diagram& diagram = transaction.diagram();
    return container == none ? Rect{}
                             : titleBox(diagram.node(container), maxCoordinate,
                                        diagram.sheet.view.shows(Aspect::Members), transaction.metrics());
}

/// Null for none.
void store(Transaction& transaction, NodeIndex container, Stored which, const Arrangement* arrangement) {
    const Diagram& diagram = transaction.diagram();
    const std::vector<NodeIndex>& children = diagram.children(container);
    for (std::size_t i = 0; i < children.size(); ++i) {
        const auto place = arrangement ? std::optional(snapped(arrangement->children[i])) : std::nullopt;
        if (storedPlace(diagram.node(children[i]), which) != place)
            setStoredPlace(transaction.changeNode(children[i]), which, place);
    }
    const auto frame = arrangement ? std::optional(arrangement->frame) : std::nullopt;
    if (container != none && storedFrame(diagram.node(container), which) != frame)
        (which == Stored::Full ? transaction.changeNode(container).size : transaction.changeNode(container).viewFrame) =
            frame;
}

} // namespace

Arrangement asShown(const Transaction& transaction, NodeIndex container) {
    Arrangement shown{container == none ? Size{} : transaction.extent(container).frame, {}};
    for (const NodeIndex child : transaction.diagram().children(container))
        shown.children.push_back(transaction.extent(child).local);
    return shown;
}

std::optional<Counterpart> counterpartOf(const Diagram& diagram, NodeIndex container, const Arrangement& shown,
                                         const std::set<NodeIndex>& newcomers) {
    const std::vector<NodeIndex>& children = diagram.children(container);
    bool differs = false;
    for (std::size_t i = 0; i < children.size() && diagram.sheet.view != View{}; ++i) {
        const Rect& rect = shown.children[i];
        differs = differs || storedPlace(diagram.node(children[i]), Stored::Full).value_or(rect).size() != rect.size();
    }

    const Stored which = differs ? Stored::Full : Stored::OfView;
    const std::optional<Size> frame = container == none ? Size{} : storedFrame(diagram.node(container), which);
    if (!frame && !differs)
        return std::nullopt;
    Counterpart counterpart{which, {frame.value_or(shown.frame), {}}};
    for (std::size_t i = 0; i < children.size(); ++i) {
        const std::optional<Rect> place = storedPlace(diagram.node(children[i]), which);
        if (!place && !newcomers.contains(children[i]))
            return std::nullopt;
        counterpart.arrangement.children.push_back(place.value_or(shown.children[i]));
    }
    return counterpart;
}

void storeArrangements(Transaction& transaction, NodeIndex container, const Arrangement& shown,
                       std::optional<Counterpart> counterpart) {
    // Sizes are all that tells one view of a container from another.
    if (counterpart && sizesIn(counterpart->arrangement) == sizesIn(shown))
        counterpart.reset();
    const Arrangement* full = &shown;
    const Arrangement* ofView = counterpart ? &counterpart->arrangement : nullptr;
    if (counterpart && counterpart->which == Stored::Full)
        std::swap(full, ofView);
    if (ofView && adaptedTo(transaction.diagram(), container, *full, sizesIn(*ofView),
                            titleOf(transaction, container)) == *ofView)
        ofView = nullptr;
    store(transaction, container, Stored::Full, full);
    store(transaction, container, Stored::OfView, ofView);
}

void storeInView(Transaction& transaction, NodeIndex container, const Arrangement& shown) {
    storeArrangements(transaction, container, shown,
                      counterpartOf(transaction.diagram(), container, asShown(transaction, container)));
}

void closeGap(Transaction& transaction, NodeIndex leaving) {
    const Diagram& diagram = transaction.diagram();
    const NodeIndex container = diagram.node(leaving).parent;
    const std::vector<NodeIndex>& children = diagram.children(container);
    const auto closed = [&](const Arrangement& arrangement) {
        std::vector<Size> sizes = sizesIn(arrangement);
        sizes[std::ranges::find(children, leaving) - children.begin()] = {};
        return adaptedTo(diagram, container, arrangement, sizes, titleOf(transaction, container));
    };

    const Arrangement shown = asShown(transaction, container);
    std::optional<Counterpart> counterpart = counterpartOf(diagram, container, shown);
    if (counterpart)
        counterpart->arrangement = closed(counterpart->arrangement);
    storeArrangements(transaction, container, closed(shown), std::move(counterpart));
}

} // namespace inlay
