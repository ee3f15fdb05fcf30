#pragma once

#include "ui/painting/picture.h"
#include <inlay/formats.h>

namespace inlay::ui {

/// A file in any format. The window and the command line both write through this, so they agree. `original` is
/// formats::ReadResult::original. Throws Error if the format cannot be written or the picture is too large.
formats::Written renderOutput(const Diagram& diagram, const Scene& scene, formats::Format format,
                              const PictureOptions& options, const TextMetrics& metrics,
                              std::string_view original = {});

} // namespace inlay::ui
