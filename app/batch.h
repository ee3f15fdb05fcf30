#pragma once

#include "app/options.h"

namespace inlay::app {

/// What one call asks for: a job for each input.
struct Batch {
    std::vector<Options> jobs;
    /// Where the outputs go, if `-o` names a folder. It may not exist yet.
    std::string folder;
};

/// Gives each input its output and format. Throws Error on bad usage that no single option shows.
Batch planBatch(const Options& options, const std::vector<std::string>& inputs, bool needsOutput);

} // namespace inlay::app
