#pragma once

#include "routing/site.h"
#include "routing/wishes.h"

namespace inlay::routing {

/// A line's old path with the same turns, pulled to where its ends and pins are now. Empty if it cannot keep its
/// turns. Whether it is clear of everything is not checked.
Path stretched(const Line& old, const Way& way, const Wishes& wishes);

} // namespace inlay::routing
