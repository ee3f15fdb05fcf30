#pragma once

#include "formats/formats.h"
#include "ui/notation/picture.h"

namespace inlay::ui {

/// The bytes of a file in any format. The window and the command line both write through this, so they agree.
/// Throws Error if the format cannot be written or the picture is too large.
std::string renderOutput(const Diagram& diagram, const Scene& scene, formats::Format format,
                         const PictureOptions& options, const TextMetrics& metrics);

} // namespace inlay::ui
