#include "ui/notation/picture.h"

#include "ui/notation/neighbours.h"
#include "ui/notation/node_drawing.h"
#include "ui/notation/palette.h"
#include "ui/notation/qt_types.h"
#include "ui/notation/svg_writer.h"
#include <inlay/error.h>
#include <inlay/limits.h>

#include <QBuffer>
#include <QImage>
#include <QPainter>
#include <QPdfWriter>

namespace inlay::ui {

namespace {

constexpr double pageMargin = 20;
/// The largest page that PDF viewers must accept, in points.
constexpr double longestPdfSide = 14'400;
constexpr double pointsPerUnit = 0.75;

struct Picture {
    /// From back to front.
    std::vector<Drawing> drawings;
    Rect page;
    QColor background;
};

Rect pageAround(const Rect& content) {
    return fromQt(toQt(content.grown(pageMargin)).toAlignedRect().toRectF());
}

Picture pictureOf(const Diagram& diagram, const Scene& scene, bool transparent, const TextMetrics& metrics) {
    Picture picture;
    const Neighbours neighbours(scene, diagram.sheet.settings.hops);
    Rect content = bounds(scene);
    for (const NodeIndex index : diagram.subtree(none)) {
        if (index >= std::ssize(scene.nodes) || !scene.nodes[index].visible)
            continue;
        const auto caption = neighbours.captionOf(scene, index, diagram.node(index).name, metrics);
        content = caption ? content.united(caption->box) : content;
        picture.drawings.push_back(drawNode(diagram, index, scene.nodes[index], metrics, caption));
    }
    for (const EdgeIndex index : diagram.edges())
        if (index < std::ssize(scene.edges) && scene.edges[index].visible)
            picture.drawings.push_back(
                drawEdge(diagram, index, scene.edges[index], neighbours.surroundingsOf(scene, index), metrics));

    picture.page = pageAround(content);
    if (!transparent)
        picture.background = paletteOf(diagram.sheet.settings.theme).paper;
    return picture;
}

void paintPicture(QPaintDevice& device, const Picture& picture, double scale) {
    QPainter painter(&device);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    if (picture.background.isValid())
        painter.fillRect(0, 0, device.width(), device.height(), picture.background);
    painter.scale(scale, scale);
    painter.translate(toQt(-picture.page.corner()));
    for (const Drawing& drawing : picture.drawings)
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
                 picture.background.isValid() ? QImage::Format_RGB32 : QImage::Format_ARGB32_Premultiplied);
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

/// Overwrites the date with spaces, which keeps the file's table of offsets true.
void blankCreationDate(std::string& pdf) {
    const std::size_t from = pdf.find("/CreationDate (");
    const std::size_t to = pdf.find(')', from);
    if (to != std::string::npos)
        pdf.replace(from, to + 1 - from, to + 1 - from, ' ');
}

std::string writePdf(const Picture& picture, double scale) {
    scale = std::min(scale * pointsPerUnit, longestPdfSide / std::max(picture.page.w, picture.page.h));
    const QSizeF size(std::ceil(picture.page.w * scale), std::ceil(picture.page.h * scale));
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    // Qt writes the fonts in the order of a hash table.
    QHashSeed::setDeterministicGlobalSeed();
    {
        QPdfWriter writer(&buffer);
        writer.setCreator(QStringLiteral("Inlay"));
        writer.setResolution(72);
        writer.setPageSize(QPageSize(size, QPageSize::Point, {}, QPageSize::ExactMatch));
        writer.setPageMargins({});
        paintPicture(writer, picture, scale);
    }
    QHashSeed::resetRandomGlobalSeed();
    std::string pdf = buffer.data().toStdString();
    blankCreationDate(pdf);
    return pdf;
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
    if (!(options.scale > 0 && options.scale <= largestScale))
        throw Error("the scale must be above 0 and at most " + std::to_string(largestScale));
    // Before anything is drawn, so that a refusal is quick. Captions may yet make the page a little larger.
    if (format == PictureFormat::Png)
        pixelsFor(pageAround(bounds(scene)), options.scale);
    const Picture picture = pictureOf(diagram, scene, options.transparent, metrics);
    if (format == PictureFormat::Svg)
        return writeSvg(picture.drawings, picture.page, options.scale, picture.background);
    return format == PictureFormat::Pdf ? writePdf(picture, options.scale) : writePng(picture, options.scale);
}

} // namespace inlay::ui
