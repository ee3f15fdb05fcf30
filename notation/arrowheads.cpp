#include "notation/arrowheads.h"

namespace inlay {

namespace {

/// Draws in units along the line from its tip, and across it.
class HeadArtist {
public:
    HeadArtist(Point tip, Point back, const Primitive& stroke, const Colour& hollow)
        : tip_(tip), back_(back), size_(stroke.width > Primitive{}.width ? 1.2 : 1), ink_(stroke.stroke),
          hollow_(hollow), width_(std::min(stroke.width, 2.0)) {}

    Arrowhead draw(Head head) const {
        using enum Head;
        switch (head) {
        case None:
            return {};
        case Dart:
            return {{{polygon({at(0, 0), at(8.5, 3.5), at(6.8, 0), at(8.5, -3.5)}), ink_, ink_, 1}}, 6};
        case Open:
            return {{lineThrough({at(8.5, 4.5), at(0, 0), at(8.5, -4.5)})}, 1.5};
        case HalfUp:
        case HalfDown:
            return {{lineThrough({at(9, head == HalfUp ? 5 : -5), at(0, 0)})}, 1};
        case Triangle:
        case SolidTriangle:
            return {{triangle(head == Triangle ? hollow_ : ink_)}, 8};
        case Redefines:
            return {{triangle(hollow_), bar(14.5)}, 8};
        case DefinedBy:
            return {{triangle(hollow_), circle(15, 1.2, ink_, 4), circle(15, 1.2, ink_, -4)}, 8};
        case HollowDiamond:
        case SolidDiamond:
            return {{{polygon({at(0, 0), at(7.5, 4.5), at(15, 0), at(7.5, -4.5)}),
                      head == SolidDiamond ? ink_ : hollow_, ink_}},
                    8};
        case Cross:
            return {{lineThrough({at(3, 4), at(11, -4)}), lineThrough({at(3, -4), at(11, 4)})}};
        case Ring:
        case Dot:
            return {{circle(4, 4, head == Dot ? ink_ : hollow_)}, 4};
        case Square:
            return {{{polygon({at(0, 4), at(8, 4), at(8, -4), at(0, -4)}), hollow_, ink_}}, 4};
        case Nesting:
            return {{circle(6, 6, hollow_), bar(6), lineThrough({at(0, 0), at(12, 0)})}, 6};
        case Socket:
            return {{socket(-1, 8)}, 8};
        case BallAndSocket:
            return {{lineThrough({at(-1, 0), at(4, 0)}), circle(8, 4, hollow_), socket(8, 7.5)}, 16.5};
        default:
            return crowsFoot(head);
        }
    }

private:
    /// The tip stops short by the width of the outlines, so that it touches the border and does not pierce it.
    Point at(double along, double across) const {
        return tip_ + back_ * (1 + along * size_) + Point{-back_.y, back_.x} * (across * size_);
    }
    Primitive lineThrough(const Polyline& points) const { return {pathThrough(points), {}, ink_, width_}; }
    Primitive bar(double along) const { return lineThrough({at(along, 5.5), at(along, -5.5)}); }
    Primitive triangle(const Colour& fill) const {
        return {polygon({at(0, 0), at(11, 6.5), at(11, -6.5)}), fill, ink_};
    }
    Primitive circle(double along, double radius, const Colour& fill, double across = 0) const {
        return {ellipse(Rect::around(at(along, across), {2 * radius * size_, 2 * radius * size_})), fill, ink_};
    }
    /// Half a circle, open toward the tip.
    Primitive socket(double along, double radius) const {
        Contour path;
        path.turn(at(along, radius), at(along + radius, radius), at(along + radius, 0));
        path.turn(at(along + radius, 0), at(along + radius, -radius), at(along, -radius));
        return {path, {}, ink_, width_};
    }

    /// The most next to the entity, and then the least.
    Arrowhead crowsFoot(Head head) const {
        using enum Head;
        const bool isMany = head == Many || head == OneOrMany || head == ZeroOrMany;
        Arrowhead foot{
            {lineThrough({at(-1, 0), at(11, 0)}), isMany ? lineThrough({at(-1, 5.5), at(9, 0), at(-1, -5.5)}) : bar(5)},
            11};
        if (head == ZeroOrOne || head == ZeroOrMany)
            foot.shapes.push_back(circle(13, 3.5, hollow_));
        else if (head != Many)
            foot.shapes.push_back(bar(isMany ? 11 : 9));
        return foot;
    }

    Point tip_;
    Point back_;
    double size_;
    Colour ink_;
    Colour hollow_;
    double width_;
};

} // namespace

Arrowhead arrowhead(Head head, Point tip, Point back, const Primitive& stroke, const Colour& hollow) {
    return HeadArtist(tip, back, stroke, hollow).draw(head);
}

} // namespace inlay
