#pragma once

#include "app/options.h"
#include <inlay/edit.h>

namespace inlay::app {

/// The edits that give a diagram the style and the theme that the options ask for.
std::vector<Edit> styleEdits(const Options& options, const Diagram& diagram);
/// The edits that show the view that the options ask for. Throws Error if they name no node, or several by one name.
std::vector<Edit> viewEdits(const Options& options, const Diagram& diagram);

} // namespace inlay::app
