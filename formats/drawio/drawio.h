#pragma once

#include "formats/codec.h"

namespace inlay::formats {

/// Reads one page of an <mxfile>, plain or compressed, or a bare <mxGraphModel>.
Diagram readDrawio(Input& input);
std::string writeDrawio(Output& output);

} // namespace inlay::formats
