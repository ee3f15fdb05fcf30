#pragma once

#include "layout/view/adaptation.h"

namespace inlay {

/// The inside of a container, relative to its corner.
struct Arrangement {
    Size frame;
    std::vector<Rect> children;

    bool operator==(const Arrangement&) const = default;
};

struct Child {
    Sibling sibling;
    bool onBorder = false;
};

/// Adapts a container's children, and fits its frame round them with the four margins it had. The frame stays wide
/// enough for the title, and the title clear, if it was.
Arrangement arranged(const std::vector<Child>& children, Size frame, const Rect& title, double nodeGap);

/// The least width of a container that shows all of its title beside the fold icon.
double widthForTitle(const Rect& title);
/// A frame, relative to the present one, that has room for a title which has grown.
Rect frameForTitle(Size frame, const Rect& oldTitle, const Rect& title, const std::vector<Rect>& inside);
/// A frame round some content, with the usual margins and room for a title.
Rect frameForContent(const Rect& content, const Rect& title);

/// A hidden child takes no room, so a frame may have shrunk away from it. It then comes along.
Rect keptInside(const Rect& child, Size frame);

/// Where a node on the border of one frame stands on that of another.
Rect carriedOnBorder(const Rect& rect, Size from, Size to);

/// The nearest place to the wanted one that children leave for a title, or for its first line. It may be narrower.
std::optional<Rect> titlePlace(const Rect& wanted, double firstLineHeight, const Arrangement& inside);

} // namespace inlay
