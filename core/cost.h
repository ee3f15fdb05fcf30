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
    /// Lines that are far longer than the way between their ends, and those with four bends or more.
    double detours = 0;
    double winding = 0;
    /// Lines that should rise and do not, and those that were left to the router.
    double falling = 0;
    double unrouted = 0;
    /// Arrows that lead against the flow, and across it.
    double against = 0;
    double beside = 0;
    /// Parts that lie above their wholes, and suppliers above their clients.
    double inverted = 0;
    /// Starts with much before them, and ends with much after them.
    double buried = 0;
    double brokenHints = 0;
    /// Nodes that are in line with no neighbour, and level with no sibling.
    double unaligned = 0;
    /// Against a sketch: the units that nodes have moved, the pairs of siblings that have passed each other, and the
    /// lines that take other turns.
    double movement = 0;
    double flips = 0;
    double reshaped = 0;

    // These do not grow with the number of lines. A weight of 1 makes 0.1 worth about a tenth more.
    double logArea = 0;
    double logLength = 0;
    /// The logarithm of the factor by which it is wider or taller than a page.
    double offPage = 0;
    /// The share of nodes that begin a row of their own.
    double raggedness = 0;
    /// How far starts are from the top and from a side, in shares of the drawing.
    double startDistance = 0;
};

/// The weighted sum. What grows with the number of lines is divided by `lines` first.
double costOf(const Criteria& drawing, const Criteria& weights, double lines = 1);

namespace weights {

/// Among drawings of one connected part, for each line.
inline constexpr Criteria siblings{.crossings = 8,
                                   .bends = 2.5,
                                   .upwardBends = 1,
                                   .growth = 0.1,
                                   .steps = 3,
                                   .detours = 3,
                                   .winding = 2,
                                   .falling = 20,
                                   .unrouted = 30,
                                   .against = 16,
                                   .beside = 1,
                                   .inverted = 1.5,
                                   .buried = 12,
                                   .brokenHints = 200,
                                   .unaligned = 1.2,
                                   .logArea = 1,
                                   .logLength = 1,
                                   .offPage = 1,
                                   .raggedness = 0.7,
                                   .startDistance = 0.5};
/// For placing on a grid and laying lines there, in units of length.
inline constexpr Criteria placement{.crossings = 240,
                                    .bends = 110,
                                    .length = 1,
                                    .against = 800,
                                    .beside = 50,
                                    .inverted = 80,
                                    .buried = 120,
                                    .brokenHints = 3000};
/// For compacting, in units of length.
inline constexpr Criteria compaction{.crossings = 700, .bends = 120, .length = 1, .perimeter = 1, .growth = 10};
/// Among the places for a new node in a sketch: what counts beside `siblings`.
inline constexpr Criteria insertion{.length = 0.003, .steps = 3, .movement = 0.001, .flips = 0.5};
/// For tidying, which keeps the sizes of nodes. The weight of movement follows the fidelity.
inline constexpr Criteria tidying{.crossings = 6,
                                  .bends = 2.5,
                                  .upwardBends = 1.5,
                                  .length = 0.002,
                                  .growth = 20,
                                  .detours = 1,
                                  .falling = 20,
                                  .unrouted = 100,
                                  .unaligned = 0.5,
                                  .flips = 0.3,
                                  .reshaped = 1.5};

} // namespace weights

} // namespace inlay
