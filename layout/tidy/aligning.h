#pragma once

#include <inlay/elements.h>

/// Compaction that keeps places: the flow-based one-dimensional compaction of Eiglsperger's "Automatic Layout of UML
/// Class Diagrams" (chapter 5), with movement from the sketch as the cost in place of length, as its 8.2 asks for.
namespace inlay::tidy {

/// No node moves further at once.
inline constexpr double longestShift = 100;

/// The children of one container, relative to its corner.
struct Siblings {
    struct Item {
        Rect rect;
        /// What moving it by one unit costs; 0 if it must stay.
        int weight = 0;
        /// Nothing is aligned with it, and little room is kept from it.
        bool isTitle = false;
    };
    /// A line between two items, or to something outside if one is `none`.
    struct Link {
        std::array<int, 2> items{};
        /// The nodes that it ends on, which may lie inside the items.
        std::array<Rect, 2> ends;
        bool straight = false;
        Size label;
        /// The sketch-driven shape has no bend in it.
        bool canStraighten = false;
    };

    std::vector<Item> items;
    std::vector<Link> links;
    /// Empty at the top level.
    std::optional<Size> frame;
    double nodeGap = 30;
    /// Settings::fidelity.
    double fidelity = 0;
};

/// That one item should move so much further than another; `none` stands still.
struct Alignment {
    int low = none;
    int high = none;
    double difference = 0;
    int weight = 0;

    bool isMet() const { return std::abs(difference) < 0.015; }
};

/// What would be neater along one axis: the ends of a line in one row, nearly aligned nodes aligned, nearly equal
/// gaps equal. What is so already is among the alignments, so that it stays.
std::vector<Alignment> alignmentsFor(const Siblings& siblings, int axis);

/// The shifts along the axis that grant the alignments worth the movement, each wholly or not at all. Items that face
/// each other keep their order and their room, and all stay inside the frame.
std::vector<double> shiftsFor(const Siblings& siblings, int axis, std::vector<Alignment> alignments);

} // namespace inlay::tidy
