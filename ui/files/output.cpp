#include "ui/files/output.h"

#include "formats/embedding.h"
#include <inlay/document.h>

namespace inlay::ui {

using formats::Format;

formats::Written renderOutput(const Diagram& diagram, const Scene& scene, Format format, const PictureOptions& options,
                              const TextMetrics& metrics, std::string_view original) {
    if (format == Format::Pdf)
        return {renderPicture(diagram, scene, PictureFormat::Pdf, options, metrics)};
    if (format == Format::Svg || format == Format::Png) {
        const bool isSvg = format == Format::Svg;
        std::string picture =
            renderPicture(diagram, scene, isSvg ? PictureFormat::Svg : PictureFormat::Png, options, metrics);
        if (!options.embed)
            return {std::move(picture)};
        const std::string native = formats::write(diagram, scene, Format::Inlay).bytes;
        return {isSvg ? formats::embeddedInSvg(std::move(picture), native)
                      : formats::embeddedInPng(std::move(picture), native)};
    }

    // These two need a place for everything. draw.io can fold, but neither can hide.
    const View whole{format == Format::Drawio ? diagram.sheet.view.folded : std::set<NodeIndex>{}};
    if ((format != Format::Scxml && format != Format::Drawio) || diagram.sheet.view == whole)
        return formats::write(diagram, scene, format, original);
    Document opened(diagram, metrics);
    opened.apply(edit::ShowView{whole});
    return formats::write(opened.diagram(), opened.scene(), format, original);
}

} // namespace inlay::ui
