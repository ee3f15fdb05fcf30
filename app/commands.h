#pragma once

#include "app/options.h"

/// The subcommands. Each throws Error on bad input, before it has changed any file, and on a failed write.
namespace inlay::app {

void exportCommand(const Options& options);
void routeCommand(const Options& options);
void layoutCommand(const Options& options);
void tidyCommand(const Options& options);
void editCommand(const Options& options);
/// Also throws Error, after its report, if the drawing has a fault.
void checkCommand(const Options& options);

} // namespace inlay::app
