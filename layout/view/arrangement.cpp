#include "layout/view/arrangement.h"

#include "notation/node_text.h"

#include <numeric>

namespace inlay {

namespace {

constexpr double contentMargin = 20;
constexpr double titleClearance = 2;
constexpr double narrowestTitle = 24;

bool covers(const std::vector<Rect>& rects, const Rect& title) {
    return title.w > 0 &&
           std::any_of(rects.begin(), rects.end(), [&](const Rect& r) { return r.w > 0 && r.overlaps(title); });
}

/// How far the frame can shrink before two of the nodes on its border meet.
Size leastForBorder(const std::vector<Child>& children, Size frame) {
    Size least;
    for (auto a = children.begin(); a != children.end(); ++a) {
        for (auto b = a + 1; a->onBorder && b != children.end(); ++b) {
            if (!b->onBorder)
                continue;
            const Rect& first = a->sibling.placed;
            const Rect& second = b->sibling.placed;
            const int axis = first.gap(second, 0) >= first.gap(second, 1) ? 0 : 1;
            const double apart = std::abs(first.centre()[axis] - second.centre()[axis]);
            const double needed = (a->sibling.size[axis] + b->sibling.size[axis]) / 2 + 8;
            least[axis] = std::max(least[axis], std::ceil(frame[axis] * needed / std::max(apart, needed)));
        }
    }
    return {std::min(least.w, frame.w), std::min(least.h, frame.h)};
}

/// The widest stretch of a strip that no child covers; the leftmost of those that are wide enough.
Rect freePart(const Rect& strip, double enough, const std::vector<Rect>& children) {
    std::vector<Rect> covering;
    for (const Rect& child : children)
        if (child.w > 0 && child.overlaps(strip))
            covering.push_back(child.grown(titleClearance));
    std::sort(covering.begin(), covering.end(), [](const Rect& a, const Rect& b) { return a.x < b.x; });
    covering.push_back({strip.right(), 0, 0, 0});
    Rect best{strip.x, strip.y, 0, strip.h};
    double from = strip.x;
    for (const Rect& child : covering) {
        if (const double width = std::min(child.x - from, enough); width > best.w)
            best = {from, strip.y, width, strip.h};
        from = std::max(from, child.right());
    }
    return best;
}

} // namespace

double widthForTitle(const Rect& title) {
    return title.right() + foldIconRoom + kind_table::rowOf(NodeShape::Stack).depth;
}

Rect frameForTitle(Size frame, const Rect& oldTitle, const Rect& title, const std::vector<Rect>& inside) {
    if (title.w > oldTitle.w)
        frame.w = std::max(frame.w, widthForTitle(title));
    double lack = 0;
    for (const Rect& child : inside)
        if (child.w > 0 && child.overlaps(title.grown(4)) && !child.overlaps(oldTitle))
            lack = std::max(lack, title.bottom() + 8 - child.y);
    return {0, -lack, frame.w, frame.h + lack};
}

Rect frameForContent(const Rect& content, const Rect& title) {
    Rect frame = content.grown(contentMargin);
    frame = frame.united(frame.moved({0, -std::max(0.0, title.bottom() - contentMargin / 2)}));
    frame.w = std::max(frame.w, widthForTitle(title));
    return snapped(frame);
}

Rect keptInside(const Rect& child, Size frame) {
    return child.size() == Size{} ? Rect::at(Rect::at({}, frame).nearest(child.corner()), {}) : child;
}

Rect carriedOnBorder(const Rect& rect, Size from, Size to) {
    Point centre = rect.centre();
    for (const int axis : {0, 1})
        if (from[axis] > 0)
            centre[axis] *= to[axis] / from[axis];
    return from == to ? rect : snapped(Rect::around(centre, rect.size()));
}

Arrangement arranged(const std::vector<Child>& children, Size frame, const Rect& title, double nodeGap) {
    std::vector<Sibling> inner;
    std::vector<Rect> before;
    for (const Child& child : children) {
        if (!child.onBorder) {
            inner.push_back(child.sibling);
            before.push_back(child.sibling.placed);
        }
    }
    std::vector<Rect> rects = adapted(inner, nodeGap);

    Arrangement result{frame, {}};
    std::optional<Rect> oldBounds;
    std::optional<Rect> newBounds;
    for (std::size_t i = 0; i < rects.size(); ++i) {
        if (before[i].size() != Size{})
            oldBounds = before[i].united(oldBounds.value_or(before[i]));
        if (rects[i].size() != Size{})
            newBounds = rects[i].united(newBounds.value_or(rects[i]));
    }
    if (newBounds && rects != before) {
        const Rect old = oldBounds.value_or(Rect::around({frame.w / 2, (frame.h + title.bottom()) / 2}, {}));
        Size least = leastForBorder(children, frame);
        least.w = std::max(least.w, std::min(frame.w, widthForTitle(title)));
        Point shift;
        for (const int axis : {0, 1}) {
            const double fitted = frame[axis] - old.size()[axis] + newBounds->size()[axis];
            result.frame[axis] = std::max(fitted, least[axis]);
            shift[axis] = old.low(axis) - newBounds->low(axis) + std::floor((result.frame[axis] - fitted) / 2);
        }
        if (!covers(before, title) && covers(rects, title.moved(-shift))) {
            const double lack = title.bottom() + titleClearance - (newBounds->y + shift.y);
            shift.y += lack;
            result.frame.h += lack;
        }
        result.frame = snapped(result.frame);
        for (Rect& rect : rects)
            rect = snapped(rect.moved(shift));
    }
    for (Rect& rect : rects)
        rect = keptInside(rect, result.frame);

    auto next = rects.begin();
    for (const auto& [sibling, onBorder] : children) {
        const Rect resized = snapped(Rect::around(sibling.placed.centre(), sibling.size));
        result.children.push_back(onBorder ? carriedOnBorder(resized, frame, result.frame) : *next++);
    }
    return result;
}

std::optional<Rect> titlePlace(const Rect& wanted, double firstLineHeight, const Arrangement& inside) {
    const double room = inside.frame.w - wanted.x - foldIconRoom;
    Rect best;
    for (const double height : {wanted.h, firstLineHeight}) {
        for (const double y : {wanted.y, wanted.y / 2, 1.0}) {
            const Rect part = freePart({wanted.x, y, room, height}, wanted.w, inside.children);
            const auto score = [&](const Rect& box) { return box.w * (box.x == wanted.x ? 1 : 0.9); };
            if (y + height <= inside.frame.h && score(part) > score(best))
                best = part;
            if (best.w == wanted.w && best.x == wanted.x)
                return snapped(best);
        }
    }
    return best.w > 0 && best.w >= std::min(narrowestTitle, wanted.w) ? std::optional(snapped(best)) : std::nullopt;
}

} // namespace inlay
