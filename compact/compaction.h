#pragma once

#include "compact/first_drawing.h"
#include "compact/lanes.h"
#include "planarize/random.h"

#include <functional>

/// Chapter 5 of Eiglsperger's "Automatic Layout of UML Class Diagrams", in steps, so that many shapes can be
/// compared and few improved. `checkIn` is called between passes, and may throw to stop the work.
namespace inlay::compact {

/// Most seeds compact heights first, which gives rows. This and every fifth after it gives a narrower drawing.
inline constexpr int widthsFirstSeed = 4;

/// A drawing of the shape that is about as small as it will get, but may still have kinks.
Drawing draft(const planarize::Planarization& plan, const orthogonal::Shape& shape, const Parts& parts, int seed,
              const std::function<void()>& checkIn);

/// A draft of parts whose boxes have their places, with their halos apart, and of whose lines some may have their
/// ways; see Rerouter::complete(). Empty if that failed.
std::optional<Drawing> completed(const Parts& parts, const Prices& prices, const std::function<void()>& checkIn);

/// The prices at which fewest crossings come first: a drawing without any stays so.
Prices planarPrices(const Drawing& drawing);

/// The least effort of straightening or shaking a draft, in units of which about 40 million are done a second.
std::int64_t reroutingWork(const Drawing& drawing);

/// A draft in which each bent line has taken its cheapest way; empty if there is no such line, or that failed.
std::optional<Drawing> straightened(Drawing drawing, const Prices& prices, const std::function<void()>& checkIn);

/// A draft in which some lines were taken out, the rest closed up, and the lines put back; empty if that failed. It is
/// as likely to be worse as better. Adds its effort to `work`.
std::optional<Drawing> shaken(Drawing drawing, const Prices& prices, planarize::Random& random, std::int64_t& work,
                              const std::function<void()>& checkIn);

/// The lines that can take other ways.
std::vector<int> freeLines(Drawing drawing);
/// A draft in which some of those were taken out and put back; empty if that failed.
std::optional<Drawing> relaid(Drawing drawing, std::vector<int> lines, const Prices& prices,
                              const std::function<void()>& checkIn);

/// Leaves no segment of a draft shorter than the distance between lines, and pointed boxes in proportion.
void finish(Drawing& drawing, const std::function<void()>& checkIn);

} // namespace inlay::compact
