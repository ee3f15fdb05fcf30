#pragma once

#include "formats/codec.h"

namespace inlay::formats {

/// Reads a class, state, component, deployment or use-case diagram. Each @startuml block is a page.
Diagram readPlantUml(Input& input);
std::string writePlantUml(Output& output);

} // namespace inlay::formats
