#include "ui/canvas/far_names.h"

#include "notation/palette.h"
#include "notation/text_layout.h"
#include "ui/painting/qt_types.h"

#include <QPainter>

namespace inlay::ui {

namespace {

/// In pixels.
constexpr Size leastRoom{26, 9};
constexpr Size leastRoomForTag{44, 26};
constexpr Size tagPadding{4, 1};
constexpr auto fontSizes = std::to_array({12.0, 10.5, 9.0, 8.0, 7.0});
/// A name that is cut shorter than this says nothing.
constexpr std::size_t leastLettersLeft = 7;

/// The largest that holds the whole name; else as much of it as fits on a line.
TextBlock setWithin(const std::string& name, Size room, bool isBold, const TextMetrics& metrics) {
    for (const double size : fontSizes) {
        TextBlock block = wrapped(name, room.w, Breaks::Joints, {size, isBold}, metrics);
        if (const Size taken = extent(block, metrics);
            taken.w <= room.w && taken.h <= room.h && block.lines.size() <= 3)
            return block;
    }
    const Font font{fontSizes.back(), isBold};
    std::string start = elided(name.substr(0, name.find('\n')), room.w, font, metrics);
    return start.size() < leastLettersLeft + std::string_view("…").size() ? TextBlock{}
                                                                          : TextBlock{font, {std::move(start)}};
}

} // namespace

FarNames::Name& FarNames::nameOf(const DocumentModel& model, NodeIndex index, Size room, bool isTag) {
    const Node& node = model.diagram().node(index);
    const Theme theme = model.diagram().sheet.settings.theme;
    Name& name = names_[index];
    const std::tuple given(node.name, Size{std::round(room.w), isTag ? 0 : std::round(room.h)}, isTag, theme);
    if (name.given == given)
        return name;

    const TextMetrics& metrics = model.metrics();
    const Font tagFont{fontSizes.front(), true};
    const TextBlock block =
        isTag ? TextBlock{tagFont, {elided(node.name.substr(0, node.name.find('\n')), room.w, tagFont, metrics)}}
              : setWithin(node.name, room, !model.diagram().children(index).empty(), metrics);
    name = {given, {}, extent(block, metrics), {}};
    const NodeColours colours =
        isTag ? containerColours(node, model.diagram().depth(index), theme) : leafColours(node, theme);
    if (isTag) {
        name.size = {name.size.w + 2 * tagPadding.w, name.size.h + 2 * tagPadding.h};
        name.drawing.shapes.push_back(
            {roundedRectangle(Rect::at({}, name.size), 3), translucent(colours.header, 0.93), colours.stroke, 0.6});
    }
    double top = isTag ? tagPadding.h : 0;
    for (const std::string& line : block.lines) {
        const Size size = extent({block.font, {line}}, metrics);
        name.drawing.texts.push_back(
            {{line, block.font, Rect::at({(name.size.w - size.w) / 2, top}, size)}, colours.title});
        top += size.h;
    }
    return name;
}

void FarNames::paint(QPainter& painter, const DocumentModel& model, const Scene& scene, const Rect& area) {
    const QTransform toPixels = painter.worldTransform();
    const Rect window = fromQt(toPixels.mapRect(toQt(area)));
    const auto paintAt = [&](Name& name, Point corner) {
        painter.setWorldTransform(QTransform::fromTranslate(std::round(corner.x), std::round(corner.y)));
        ui::paint(painter, name.drawing, 0, &name.cache);
    };

    std::vector<std::pair<NodeIndex, Rect>> tags;
    for (const NodeIndex index : model.diagram().subtree(none)) {
        const SceneNode& node = scene.nodes[index];
        const Rect box = fromQt(toPixels.mapRect(toQt(node.rect)));
        const Size least = node.open ? leastRoomForTag : leastRoom;
        if (!node.visible || box.w < least.w || box.h < least.h || !box.overlaps(window) ||
            model.diagram().node(index).name.empty() || isSymbol(node.kind))
            continue;
        if (!node.open) {
            Name& name = nameOf(model, index, {box.w - 3, box.h}, false);
            paintAt(name, Rect::around(box.centre(), name.size).corner());
            continue;
        }
        // A tag stays in sight for as long as its container does, and goes below those of the containers around it.
        Rect tag =
            Rect::at(window.nearest(box.corner()), nameOf(model, index, {box.w - 2 * tagPadding.w, 0}, true).size);
        for (const auto& earlier : tags)
            if (earlier.second.overlaps(tag))
                tag.y = earlier.second.bottom() + 1;
        if (tag.bottom() <= box.bottom() && tag.x < box.right() - leastRoom.w)
            tags.emplace_back(index, tag);
    }
    for (const auto& [index, tag] : tags)
        paintAt(names_[index], tag.corner());
    painter.setWorldTransform(toPixels);
}

} // namespace inlay::ui
