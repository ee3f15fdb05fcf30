#include "ui/painting/picture.h"

#include "ui/painting/canonical_pdf.h"
#include "ui/painting/painter.h"
#include "ui/painting/qt_types.h"
#include <inlay/svg.h>

#include <QBuffer>
#include <QImage>
#include <QPainter>
#include <QPdfWriter>

namespace inlay::ui {

namespace {

/// The largest page that PDF viewers must accept, in points.
constexpr double longestPdfSide = 14'400;
constexpr double pointsPerUnit = 0.75;

void paintPicture(QPaintDevice& device, const Picture& picture, double scale) {
    QPainter painter(&device);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    if (picture.background.paints())
        painter.fillRect(0, 0, device.width(), device.height(), toQt(picture.background));
    painter.scale(scale, scale);
    painter.translate(toQt(-picture.page.corner()));
    for (const DisplayList& drawing : picture.drawings)
        paint(painter, drawing);
}

/// Throws Error if that is past a limit.
QSize pixelsFor(const Rect& page, double scale) {
    const auto width = static_cast<std::size_t>(std::max(1.0, std::ceil(page.w * scale)));
    const auto height = static_cast<std::size_t>(std::max(1.0, std::ceil(page.h * scale)));
    const std::string image = "an image of " + std::to_string(width) + " by " + std::to_string(height) + " pixels";
    try {
        limits::imageSide.require(std::max(width, height), image);
        limits::imageArea.require(width * height, image);
    } catch (const Error& error) {
        throw Error(std::string(error.what()) + "; use a smaller scale, or SVG or PDF");
    }
    return {static_cast<int>(width), static_cast<int>(height)};
}

std::string writePng(const Picture& picture, double scale) {
    QImage image(pixelsFor(picture.page, scale),
                 picture.background.paints() ? QImage::Format_RGB32 : QImage::Format_ARGB32_Premultiplied);
    if (image.isNull())
        throw Error("there is not enough memory for the image");
    image.fill(Qt::transparent);
    paintPicture(image, picture, scale);
    // Otherwise the file would record the resolution of the screen.
    const int dotsPerMetre = qRound(96 / 0.0254 * scale);
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    QBuffer buffer;
    if (!image.save(&buffer, "PNG"))
        throw Error("the image could not be encoded as PNG");
    return buffer.data().toStdString();
}

std::string writePdf(const Picture& picture, double scale) {
    scale = std::min(scale * pointsPerUnit, longestPdfSide / std::max(picture.page.w, picture.page.h));
    const QSizeF size(std::ceil(picture.page.w * scale), std::ceil(picture.page.h * scale));
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    {
        QPdfWriter writer(&buffer);
        writer.setCreator(QStringLiteral("Inlay"));
        writer.setResolution(72);
        writer.setPageSize(QPageSize(size, QPageSize::Point, {}, QPageSize::ExactMatch));
        writer.setPageMargins({});
        paintPicture(writer, picture, scale);
    }
    return canonicalPdf(buffer.data().toStdString());
}

} // namespace

void paintPage(QPaintDevice& device, const Diagram& diagram, const Scene& scene, double mostScale,
               const TextMetrics& metrics) {
    Picture picture = pictureOf(diagram, scene, true, metrics);
    const double scale = std::min({device.width() / picture.page.w, device.height() / picture.page.h, mostScale});
    picture.page = Rect::around(picture.page.centre(), {device.width() / scale, device.height() / scale});
    paintPicture(device, picture, scale);
}

std::string renderPicture(const Diagram& diagram, const Scene& scene, PictureFormat format,
                          const PictureOptions& options, const TextMetrics& metrics) {
    if (format == PictureFormat::Svg)
        return writeSvg(diagram, scene, metrics, {options.scale, options.transparent});
    requireScale(options.scale);
    // Before anything is drawn, so that a refusal is quick. Captions may yet make the page a little larger.
    if (format == PictureFormat::Png)
        pixelsFor(pageAround(bounds(scene)), options.scale);
    const Picture picture = pictureOf(diagram, scene, options.transparent, metrics);
    return format == PictureFormat::Pdf ? writePdf(picture, options.scale) : writePng(picture, options.scale);
}

} // namespace inlay::ui
