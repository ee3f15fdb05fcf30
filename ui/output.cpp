#include "ui/output.h"

namespace inlay::ui {

std::string renderOutput(const Diagram& diagram, const Scene& scene, formats::Format format,
                         const PictureOptions& options, const TextMetrics& metrics) {
    switch (format) {
    case formats::Format::Svg:
        return renderPicture(diagram, scene, PictureFormat::Svg, options, metrics);
    case formats::Format::Pdf:
        return renderPicture(diagram, scene, PictureFormat::Pdf, options, metrics);
    case formats::Format::Png:
        return renderPicture(diagram, scene, PictureFormat::Png, options, metrics);
    default:
        return formats::write(diagram, scene, format);
    }
}

} // namespace inlay::ui
