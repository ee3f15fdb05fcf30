#include "editing/room.h"

#include "layout/automatic/growing.h"
#include <inlay/document.h>

namespace inlay {

namespace {

Side sideFacing(const Rect& from, const Rect& to) {
    if (from.gap(to, 0) > from.gap(to, 1))
        return to.x > from.x ? Side::Right : Side::Left;
    return to.y > from.y ? Side::Bottom : Side::Top;
}

} // namespace

Point roomNear(Transaction& transaction, NodeIndex container, const Rect& wanted, NodeIndex follows) {
    const std::vector<SceneNode>& shown = transaction.scene().nodes;
    RoomRequest request{container, wanted, follows};
    Rect needed = wanted;
    if (follows != none) {
        request.side = sideFacing(shown[follows].rect, wanted);
        needed = needed.united(Rect::at(shown[follows].rect.nearest(wanted.centre()), {}));
    }
    const auto isInTheWay = [&](NodeIndex sibling) {
        return sibling != follows && shown[sibling].visible && shown[sibling].rect.overlaps(needed);
    };
    if (std::ranges::none_of(transaction.diagram().children(container), isInTheWay))
        return wanted.corner();

    transaction.settle();
    Diagram opened = transaction.diagram();
    const std::optional<Rect> place = openRoom(opened, transaction.metrics(), request);
    if (!place)
        return wanted.corner();
    transaction.adopt(Document(std::move(opened), transaction.metrics()).diagram());
    const Point frame = container == none ? Point{} : transaction.scene().nodes[container].rect.corner();
    return Rect::around(place->centre() + frame, wanted.size()).corner();
}

} // namespace inlay
