#include "layout/view/stored_arrangement.h"

#include "layout/view/tiling.h"

namespace inlay {

namespace {

/// So a view's arrangement serves that view and those a step from it, and leaves the others as they were.
constexpr double preferenceForFull = 3;

double differenceInSize(const Arrangement& arrangement, const std::vector<Size>& sizes) {
    double sum = 0;
    for (std::size_t i = 0; i < sizes.size(); ++i)
        sum += std::abs(arrangement.children[i].w - sizes[i].w) + std::abs(arrangement.children[i].h - sizes[i].h);
    return sum;
}

} // namespace

std::optional<Rect> storedPlace(const Node& node, Stored which) {
    const std::optional<Rect>& place = which == Stored::Full ? node.placed : node.viewPlace;
    return place && place->size() == sizeWhileHidden ? Rect::at(place->corner(), {}) : place;
}

void setStoredPlace(Node& node, Stored which, std::optional<Rect> rect) {
    if (rect)
        rect = snapped(Rect::at(rect->corner(), rect->size() == Size{} ? sizeWhileHidden : rect->size()));
    (which == Stored::Full ? node.placed : node.viewPlace) = rect;
}

std::optional<Size> storedFrame(const Node& container, Stored which) {
    return which == Stored::Full ? container.size : container.viewFrame;
}

std::optional<Arrangement> storedArrangement(const Diagram& diagram, NodeIndex container, Stored which) {
    const std::optional<Size> frame = container == none ? Size{} : storedFrame(diagram.node(container), which);
    if (!frame)
        return std::nullopt;
    Arrangement stored{*frame, {}};
    for (const NodeIndex child : diagram.children(container)) {
        const std::optional<Rect> place = storedPlace(diagram.node(child), which);
        if (!place)
            return std::nullopt;
        stored.children.push_back(*place);
    }
    return stored;
}

Arrangement adaptedTo(const Diagram& diagram, NodeIndex container, const Arrangement& stored,
                      const std::vector<Size>& sizes, const Rect& title) {
    const double gap = diagram.sheet.settings.nodeGap;
    std::vector<Sibling> siblings(sizes.size());
    for (std::size_t i = 0; i < sizes.size(); ++i)
        siblings[i] = {stored.children[i], sizes[i]};
    if (container == none)
        return {{}, adapted(siblings, gap)};

    std::vector<Child> children;
    children.reserve(sizes.size());
    for (const NodeIndex child : diagram.children(container))
        children.push_back({siblings[children.size()], sitsOnBorder(diagram.node(child).kind)});
    const std::optional<Tiling> tiling = tilingOf(diagram, container, stored.children);
    if (!tiling)
        return arranged(children, stored.frame, title, gap);

    // The first tile stands for the strip, and the others take no room.
    std::vector<Rect> tiles(sizes.size());
    for (const std::size_t tile : tiling->tiles) {
        tiles[tile] = Rect::at({}, sizes[tile]);
        children[tile].sibling = {Rect::at(stored.children[tile].corner(), {}), {}};
    }
    const std::size_t first = tiling->tiles.front();
    children[first].sibling = {snapped(tiling->strip(stored.children)), tiling->stack(tiles, {}).size()};
    Arrangement result = arranged(children, stored.frame, title, gap);
    tiling->stack(tiles, result.children[first].corner());
    for (const std::size_t tile : tiling->tiles)
        result.children[tile] = tiles[tile];
    return result;
}

Arrangement shownArrangement(const Diagram& diagram, NodeIndex container, const std::vector<Size>& sizes,
                             const Rect& title) {
    const Arrangement full = storedArrangement(diagram, container, Stored::Full).value();
    const std::optional<Arrangement> ofView = storedArrangement(diagram, container, Stored::OfView);
    const bool isNearer =
        ofView && preferenceForFull * differenceInSize(*ofView, sizes) < differenceInSize(full, sizes);
    return adaptedTo(diagram, container, isNearer ? *ofView : full, sizes, title);
}

std::vector<Size> sizesIn(const Arrangement& arrangement) {
    std::vector<Size> sizes(arrangement.children.size());
    std::ranges::transform(arrangement.children, sizes.begin(), &Rect::size);
    return sizes;
}

} // namespace inlay
