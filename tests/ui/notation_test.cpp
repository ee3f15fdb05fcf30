#include "notation/line_path.h"
#include "notation/neighbours.h"
#include "notation/node_drawing.h"
#include "notation/sizing.h"
#include "tests/support/scratch_folder.h"
#include "ui/painting/painter.h"
#include "ui/painting/picture.h"
#include "ui/painting/qt_types.h"
#include <inlay/error.h>
#include <inlay/font_metrics.h>

#include <catch2/catch.hpp>

#include <QImage>
#include <QPainter>
#include <QXmlStreamReader>

using namespace inlay;
using namespace inlay::ui;

namespace {

/// A diagram and its scene, put together without the layout.
struct Sketch {
    Diagram diagram;
    Scene scene;
    FontMetrics metrics;

    NodeIndex add(const Node& node, Point corner = {}) {
        scene.nodes.push_back({true, node.kind, none, Rect::at(corner, naturalSize(node, true, metrics))});
        return diagram.add(node);
    }
    EdgeIndex add(EdgeKind kind, const Polyline& points) {
        scene.edges.push_back(
            {.visible = true, .kind = kind, .trunk = isInheritance(kind), .route = {.points = points}});
        return diagram.add(Edge{.id = std::to_string(scene.edges.size()), .kind = kind});
    }
    DisplayList drawn(EdgeIndex index) const {
        const Neighbours neighbours(scene, diagram.sheet.settings.hops);
        return drawEdge(diagram, index, scene.edges[index], neighbours.surroundingsOf(scene, index), metrics);
    }
    QByteArray render(PictureFormat format, const PictureOptions& options = {}) const {
        return QByteArray::fromStdString(renderPicture(diagram, scene, format, options, metrics));
    }
};

/// Not through QProcess, whose way of forking ThreadSanitizer cannot follow.
QByteArray filtered(const std::string& command, const QByteArray& input) {
    const test::ScratchFolder folder;
    folder.write("in", input.toStdString());
    INFO(command);
    REQUIRE(folder.run(command + " <in >out") == 0);
    return QByteArray::fromStdString(folder.read("out"));
}

QStringList textsIn(const QByteArray& svg) {
    QStringList texts;
    QXmlStreamReader reader(svg);
    while (!reader.atEnd())
        if (reader.readNext() == QXmlStreamReader::StartElement && reader.name() == u"text")
            texts << reader.readElementText();
    REQUIRE_FALSE(reader.hasError());
    return texts;
}

QRect darkPartOf(const QImage& image) {
    QRect dark;
    for (int y = 0; y < image.height(); ++y)
        for (int x = 0; x < image.width(); ++x)
            if (image.pixelColor(x, y).value() < 120)
                dark |= QRect(x, y, 1, 1);
    return dark;
}

} // namespace

TEST_CASE("text has Arial's widths, unhinted") {
    const FontMetrics metrics;
    CHECK(metrics.width("0000000000", {13}) == Approx(72.3).margin(0.1));
    CHECK(metrics.width("0000000000", {10.5}) == Approx(58.4).margin(0.1));
    CHECK(metrics.width("rrr", {13, true}) > metrics.width("rrr", {13}));
}

TEST_CASE("text is measured as wide as it is painted") {
    const FontMetrics metrics;
    const std::string text =
        GENERATE("AVATAR Wave, To. office", "List<T> & «größe» ×2 … ↵", "Привет: int", "Ελληνικά", "状态 a",
                 "ab שלום cd", "مرحبا بك", "é x", "हिन्दी", "ภาษาไทย", "ひらがな、カタカナ", "a → b ✓");
    const Font font = GENERATE(Font{13}, Font{13, true}, Font{10.5, false, true}, Font{12, true, true});
    CAPTURE(text, font.size, font.bold, font.italic);
    CHECK(metrics.width(text, font) == QFontMetricsF(oversizedFont(font)).horizontalAdvance(toQt(text)) / 2);
}

TEST_CASE("a name with markup and accents is drawn inside its box by another renderer") {
    Sketch sketch;
    sketch.add({.id = "a", .name = "List<T> & «größe»", .kind = NodeKind::Class});
    const QByteArray svg = sketch.render(PictureFormat::Svg);
    CHECK(textsIn(svg) == QStringList{"List<T> & «größe»"});

    const QRect theirs = darkPartOf(QImage::fromData(filtered("rsvg-convert", svg)));
    const QRect ours = darkPartOf(QImage::fromData(sketch.render(PictureFormat::Png)));
    const QRectF box = toQt(sketch.scene.nodes[0].rect.moved({20, 20}));
    CHECK(box.adjusted(8, 8, -8, -8).contains(theirs));
    CHECK(theirs.width() > 100);
    CHECK((theirs.topLeft() - ours.topLeft()).manhattanLength() <= 2);
    CHECK((theirs.bottomRight() - ours.bottomRight()).manhattanLength() <= 2);
}

TEST_CASE("names can be searched for in SVG and PDF") {
    Sketch sketch;
    sketch.add({.id = "a", .name = "Office workflow", .kind = NodeKind::State});
    sketch.add({.id = "b", .name = "Größe", .kind = NodeKind::Class, .attributes = {{'-', "Привет: int"}}}, {200, 0});
    const QString svg = textsIn(sketch.render(PictureFormat::Svg)).join('\n');
    const QString pdf = filtered("pdftotext - -", sketch.render(PictureFormat::Pdf));
    for (const char* name : {"Office workflow", "Größe", "Привет: int"}) {
        CAPTURE(name, pdf.toStdString());
        CHECK(svg.contains(name));
        CHECK(pdf.contains(name));
    }
}

TEST_CASE("any id and any text give well-formed SVG") {
    Sketch sketch;
    sketch.add({.id = "a \"b\"<", .name = "x\x01\xff]]></text>\xef\xbf\xbf"});
    sketch.add({.id = "a.20", .name = "<b>\x02", .kind = NodeKind::Initial}, {200, 0});
    const QByteArray svg = sketch.render(PictureFormat::Svg);
    CHECK(textsIn(svg).join("").contains("]]></text>"));
    CHECK(svg.contains(R"(<g id="node-a.20.22b.22.3c" class="node box">)"));
    CHECK(svg.contains(R"(<g id="node-a.2e20" class="node initial">)"));
}

TEST_CASE("pictures have the same bytes each time, and no date") {
    Sketch sketch;
    sketch.add({.id = "a",
                .name = "Bold",
                .kind = NodeKind::Class,
                .operations = {{'+', "plain"}, {'+', "slanted", false, true}}});
    const auto format = GENERATE(PictureFormat::Svg, PictureFormat::Pdf, PictureFormat::Png);
    const QByteArray first = sketch.render(format);
    for (int again = 0; again < 5; ++again)
        CHECK((sketch.render(format) == first));
    CHECK_FALSE(first.contains("CreationDate"));
}

TEST_CASE("a PNG follows the scale, the theme and the wish for transparency") {
    Sketch sketch;
    sketch.add({.id = "a", .name = "A"});
    const QImage doubled = QImage::fromData(sketch.render(PictureFormat::Png, {2, true}));
    CHECK(doubled.size() == QSize(240, 168));
    CHECK(doubled.pixelColor(0, 0).alpha() == 0);
    CHECK(QImage::fromData(sketch.render(PictureFormat::Png)).pixelColor(0, 0) == Qt::white);
    sketch.diagram.sheet.settings.theme = Theme::Dark;
    CHECK(QImage::fromData(sketch.render(PictureFormat::Png)).pixelColor(0, 0).value() < 50);

    CHECK_THROWS_AS(sketch.render(PictureFormat::Png, {0}), Error);
}

TEST_CASE("a PNG that is past a limit is refused with its name, and the other pictures are not") {
    const auto [corner, limit] = GENERATE(table<Point, std::string>(
        {{{32'700, 0}, "32,767 pixels a side"}, {{10'000, 10'000}, "100,000,000 pixels"}, {{2e6, 2e6}, "a side"}}));
    Sketch sketch;
    sketch.add({.id = "near"});
    sketch.add({.id = "far"}, corner);
    CHECK_THROWS_WITH(sketch.render(PictureFormat::Png), Catch::Contains("image size") && Catch::Contains(limit));
    CHECK(sketch.render(PictureFormat::Svg).contains("node-far"));
    CHECK(sketch.render(PictureFormat::Pdf).startsWith("%PDF"));
}

TEST_CASE("a class has a tinted heading and a rule above its members") {
    Sketch sketch;
    sketch.diagram.sheet.settings.theme = GENERATE(Theme::Light, Theme::Dark);
    const NodeIndex index = sketch.add({.id = "a", .name = "A", .kind = NodeKind::Class, .attributes = {{'-', "x"}}});
    const double rule = textOf(sketch.diagram, index, sketch.scene.nodes[index], sketch.metrics).dividers.at(0);
    const QImage image = QImage::fromData(sketch.render(PictureFormat::Png));
    const auto shadeAt = [&](double y) { return image.pixelColor(100, 20 + qRound(y)).lightness(); };
    const int body = shadeAt(rule + 8);
    CHECK(shadeAt(rule - 8) != body);
    CHECK(std::abs(shadeAt(rule) - body) > 10);
    CHECK(std::abs(body - image.pixelColor(0, 0).lightness()) < 40);
}

TEST_CASE("every kind of node is drawn, close to its rectangle") {
    Sketch sketch;
    for (const std::string_view word : Words<NodeKind>::all) {
        const NodeKind kind = parseWord<NodeKind>(word).value_or(NodeKind::Box);
        const NodeIndex index = sketch.add({.id = std::string(word), .name = "Name", .kind = kind});
        const SceneNode& shown = sketch.scene.nodes[index];
        const DisplayList drawing = drawNode(sketch.diagram, index, shown, sketch.metrics);
        CAPTURE(word);
        CHECK_FALSE(drawing.shapes.empty());
        CHECK(shown.rect.grown(9).contains(bounds(drawing)));
        CHECK(drawing.tooltip.empty() != isSymbol(kind));
    }
}

TEST_CASE("lines in a trunk share one stem and one arrowhead") {
    Sketch sketch;
    const EdgeIndex left = sketch.add(EdgeKind::Generalization, {{0, 100}, {0, 50}, {100, 50}, {100, 0}});
    const EdgeIndex right = sketch.add(EdgeKind::Generalization, {{200, 100}, {200, 50}, {100, 50}, {100, 0}});
    CHECK(sketch.drawn(left).shapes.size() == 2);
    REQUIRE(sketch.drawn(right).shapes.size() == 1);
    CHECK(sketch.drawn(right).shapes[0].path.steps.back().to == Point{100, 50});
}

TEST_CASE("the flatter of two crossing lines hops, if hops are on") {
    Sketch sketch;
    const EdgeIndex flat = sketch.add(EdgeKind::Association, {{0, 50}, {100, 50}});
    const EdgeIndex steep = sketch.add(EdgeKind::Association, {{50, 0}, {50, 100}});
    const auto boxOf = [&](EdgeIndex index) { return painterPath(sketch.drawn(index).shapes[0].path).boundingRect(); };
    CHECK(boxOf(flat).height() == 0);
    sketch.diagram.sheet.settings.hops = true;
    CHECK(boxOf(flat).top() == Approx(45.5));
    CHECK(boxOf(steep).width() == 0);

    Neighbours neighbours(sketch.scene, true);
    sketch.scene.edges[steep].route.points = {{500, 0}, {500, 100}};
    CHECK(neighbours.update(sketch.scene, {.edges = {steep}}).edges == std::vector{flat, steep});
    CHECK(neighbours.surroundingsOf(sketch.scene, flat).hops.empty());
}

TEST_CASE("a line leaves a gap under a label, and a far label has a leader") {
    Sketch sketch;
    const EdgeIndex labelled = sketch.add(EdgeKind::Association, {{0, 0}, {200, 0}});
    const EdgeIndex other = sketch.add(EdgeKind::Association, {{0, 50}, {200, 50}});
    const auto putLabel = [&](const Rect& box) {
        sketch.scene.edges[labelled].labels = {{"go"}};
        sketch.scene.edges[labelled].route.labels = {box};
    };
    const auto isInked = [&](EdgeIndex index, Point at) {
        return std::ranges::any_of(sketch.drawn(index).shapes, [&](const Primitive& shape) {
            return QPainterPathStroker().createStroke(painterPath(shape.path)).contains(toQt(at));
        });
    };
    putLabel({80, -8, 40, 16});
    CHECK_FALSE(isInked(labelled, {100, 0}));
    CHECK((isInked(labelled, {78, 0}) && isInked(labelled, {122, 0}) && isInked(other, {100, 50})));
    putLabel({80, 10, 40, 16});
    CHECK_FALSE(isInked(labelled, {100, 5}));
    putLabel({80, 42, 40, 16});
    CHECK_FALSE(isInked(other, {100, 50}));
    CHECK(isInked(labelled, {100, 20}));
}

TEST_CASE("a final state has its name where that touches nothing") {
    Sketch sketch;
    const NodeIndex passed = sketch.add({.id = "a", .name = "passed every check", .kind = NodeKind::Final});
    const auto captionOf = [&](NodeIndex index) {
        const auto caption = Neighbours(sketch.scene, false)
                                 .captionOf(sketch.scene, index, sketch.diagram.node(index).name, sketch.metrics);
        return caption ? caption->box : Rect{};
    };
    CHECK(captionOf(passed).y > 28);
    CHECK(textsIn(sketch.render(PictureFormat::Svg)) == QStringList{"passed every check"});
    SECTION("not a line") {
        sketch.add(EdgeKind::Transition, {{14, 100}, {14, 28}});
        CHECK(captionOf(passed).x > 28);
    }
    SECTION("not another name") {
        const NodeIndex failed = sketch.add({.id = "b", .name = "failed some check", .kind = NodeKind::Final}, {58, 0});
        CHECK(textsIn(sketch.render(PictureFormat::Svg)).size() == 2);
        CHECK_FALSE(captionOf(passed).overlaps(captionOf(failed)));
    }
}

TEST_CASE("corners are rounded or sharp") {
    const Polyline line{{0, 0}, {40, 0}, {40, 40}};
    CHECK(painterPath(linePath(line, 0)).length() == Approx(80));
    CHECK(painterPath(linePath(line, 8)).length() == Approx(76.57).margin(0.05));
}

TEST_CASE("merged lines are marked as abstract, with their count") {
    Sketch sketch;
    const EdgeIndex index = sketch.add(EdgeKind::Transition, {{0, 0}, {100, 0}});
    const double plainWidth = sketch.drawn(index).shapes[0].width;
    SceneEdge& merged = sketch.scene.edges[index];
    merged.members = {0, 1, 2};
    merged.labels = {{"3"}};
    merged.route.labels = {{40, -20, 12, 16}};
    const DisplayList drawing = sketch.drawn(index);
    CHECK(drawing.classes == "transition abstract");
    CHECK(drawing.shapes[0].width > 2 * plainWidth);
    CHECK(drawing.texts.at(0).line.text == "3");
}

TEST_CASE("Kept glyphs are painted where the text itself would be") {
    const std::string text = GENERATE("idle : Door ", " «größe» 状态", "ab שלום cd", "مرحبا");
    const bool underlined = GENERATE(false, true);
    CAPTURE(text, underlined);
    DisplayList drawing;
    drawing.texts.push_back(
        {{.text = text, .font = {13, true}, .box = {10, 10, 100, 16}, .underlined = underlined}, Colour::of(0)});
    const auto inked = [&](PaintCache* kept) {
        QImage image(300, 80, QImage::Format_RGB32);
        image.fill(Qt::white);
        QPainter painter(&image);
        painter.scale(2, 2);
        paint(painter, drawing, 0, kept);
        QRect ink;
        for (int y = 0; y < image.height(); ++y)
            for (int x = 0; x < image.width(); ++x)
                if (qGray(image.pixel(x, y)) < 128)
                    ink |= QRect(x, y, 1, 1);
        return ink;
    };
    const QRect plain = inked(nullptr);
    REQUIRE(plain.width() > 20);
    PaintCache kept;
    for (int frame = 0; frame < 2; ++frame) {
        const QRect ink = inked(&kept);
        CHECK((ink.topLeft() - plain.topLeft()).manhattanLength() <= 1);
        CHECK((ink.bottomRight() - plain.bottomRight()).manhattanLength() <= 1);
    }
}
