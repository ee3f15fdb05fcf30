#pragma once

#include "notation/picture.h"

class QPaintDevice;

namespace inlay::ui {

enum class PictureFormat : std::uint8_t { Svg, Pdf, Png };

struct PictureOptions {
    double scale = 1;
    bool transparent = false;
    /// For renderOutput(): an SVG or PNG carries the diagram, and can be opened again.
    bool embed = false;
};

/// The bytes of a picture of the scene, in the diagram's theme; the same for the same input. Needs a QGuiApplication.
/// Throws Error if the scale is not a positive number, or a PNG would be past a limit on image size.
std::string renderPicture(const Diagram& diagram, const Scene& scene, PictureFormat format,
                          const PictureOptions& options, const TextMetrics& metrics);
/// Paints the picture without a background in the middle of the device, as large as fits but at most at that scale.
void paintPage(QPaintDevice& device, const Diagram& diagram, const Scene& scene, double mostScale,
               const TextMetrics& metrics);

} // namespace inlay::ui
