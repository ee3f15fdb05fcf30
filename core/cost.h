#pragma once

/// The one cost function by which drawings are compared. Each stage measures the criteria that it can see, and takes
/// its weights from here.
namespace inlay {

/// What can be held against a drawing; or, as weights, what one unit of each costs.
struct Criteria {
    double crossings = 0;
    double bends = 0;
    /// Those of lines that must rise, where they are counted apart.
    double upwardBends = 0;
    double length = 0;
    double perimeter = 0;
    /// Units by which nodes are drawn larger than they asked.
    double growth = 0;
    /// Heights beyond the first at which the subtypes on a trunk stand.
    double steps = 0;
    /// The bends, or their worth, that lines will need inside the containers that they enter.
    double innerBends = 0;
    double labelsFar = 0;
    double labelsCut = 0;

    // These do not grow with the number of lines. A weight of 1 makes 0.1 worth about a tenth more.
    double logArea = 0;
    double logLength = 0;
    /// The logarithm of the factor by which it is wider or taller than a page.
    double offPage = 0;
    /// The share of nodes that begin a row of their own.
    double raggedness = 0;
    /// How far starts are from the top and from a side, in shares of the drawing.
    double startDistance = 0;
    /// How deep inside the drawing lie the nodes whose lines leave it, likewise.
    double exitDepth = 0;
};

/// The weighted sum. What grows with the number of lines is divided by `lines` first.
double costOf(const Criteria& drawing, const Criteria& weights, double lines = 1);

namespace weights {

/// Among drawings of one container's children, for each line.
inline constexpr Criteria siblings{.crossings = 6,
                                   .bends = 2.5,
                                   .upwardBends = 1,
                                   .growth = 0.1,
                                   .steps = 1.8,
                                   .innerBends = 1,
                                   .logArea = 1,
                                   .logLength = 1,
                                   .offPage = 1,
                                   .raggedness = 0.7,
                                   .startDistance = 0.5,
                                   .exitDepth = 8};
/// Among routed drawings of a whole nested diagram, in crossings.
inline constexpr Criteria nested{
    .crossings = 1, .bends = 0.1, .labelsFar = 1, .labelsCut = 0.5, .logArea = 4, .logLength = 1};
/// For compacting, in units of length.
inline constexpr Criteria compaction{.crossings = 700, .bends = 120, .length = 1, .perimeter = 1, .growth = 10};
/// For tidying, in lines that may take other turns for its sake.
inline constexpr Criteria reshaping{.crossings = 2, .bends = 1};

} // namespace weights

} // namespace inlay
