#pragma once

#include "formats/text.h"
#include <inlay/formats.h>

namespace inlay::test {

/// `kind Name <generics> «stereotype» #colour in Parent {members}` for each node, without what it lacks. Both
/// end in their other properties, as `name=value`.
formats::Texts nodeOutline(const Diagram& diagram);
/// `Source kind Target` for each line, then `>` if it is navigable, and its labels as `place:text`.
formats::Texts lineOutline(const Diagram& diagram);

} // namespace inlay::test
