#pragma once

#include "formats/codec.h"

namespace inlay::formats::plantuml {

/// The trimmed lines of the chosen @startuml block, without comments, and with simple macros expanded. An included
/// file is read only if it lies in or below the source's folder; its lines take the number of the `!include`. Of
/// `!pragma useIntermediatePackages`, a line with `!` and the value is left.
Lines preprocess(Input& input);

} // namespace inlay::formats::plantuml
