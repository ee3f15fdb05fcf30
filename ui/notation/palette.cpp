#include "ui/notation/palette.h"

#include "ui/notation/qt_types.h"

namespace inlay::ui {

namespace {

constexpr QRgb slate = 0x71809b;

QColor hueOf(NodeKind kind) {
    using enum NodeKind;
    switch (kind) {
    case Note:
        return {0xd9a520};
    case Interface:
    case Object:
    case ObjectSet:
        return {0x1f9d8b};
    case Enum:
    case Scenario:
    case Actor:
        return {0x8f63d2};
    case Package:
        return {slate};
    default:
        return {0x4f74d9};
    }
}

/// A user's colour, kept far enough from black and white to show in both themes.
QColor legible(const std::string& colour) {
    const QColor given(toQt(colour));
    return QColor::fromHslF(given.hslHueF(), given.hslSaturationF(), std::clamp(given.lightnessF(), 0.35F, 0.62F))
        .toRgb();
}

QColor hueOf(const Node& node) {
    return node.colour.empty() ? hueOf(node.kind) : legible(node.colour);
}

} // namespace

const Palette& paletteOf(Theme theme) {
    static const Palette light{.paper = QColor(0xffffff),
                               .surface = QColor(0xffffff),
                               .ink = QColor(0x1d2433),
                               .mutedInk = QColor(0x505a6e),
                               .line = QColor(0x566076),
                               .shadow = QColor(0x1d, 0x24, 0x33, 20),
                               .accent = QColor(0x0d7ff2),
                               .marker = QColor(0xf2542d)};
    static const Palette dark{.paper = QColor(0x16181d),
                              .surface = QColor(0x242832),
                              .ink = QColor(0xe8ebf2),
                              .mutedInk = QColor(0xb0b8c9),
                              .line = QColor(0x9ba5ba),
                              .shadow = QColor(0, 0, 0, 70),
                              .accent = QColor(0x4aa3ff),
                              .marker = QColor(0xff7a59)};
    return theme == Theme::Dark ? dark : light;
}

NodeColours leafColours(const Node& node, Theme theme) {
    const Palette& palette = paletteOf(theme);
    const QColor hue = hueOf(node);
    const bool isColoured = !node.colour.empty();
    const double tint = (isColoured || node.kind == NodeKind::Note ? 0.15 : 0.06) + (theme == Theme::Dark ? 0.09 : 0);
    return {.fill = mixed(palette.surface, hue, tint),
            .header = mixed(palette.surface, hue, tint + 0.08),
            .stroke = mixed(hue, theme == Theme::Dark ? palette.ink : palette.surface, 0.12),
            .solid = isColoured ? hue : mixed(palette.ink, hue, 0.25),
            .title = palette.ink};
}

NodeColours containerColours(const Node& node, int depth, Theme theme) {
    const Palette& palette = paletteOf(theme);
    const QColor hue = node.colour.empty() ? mixed(hueOf(node), QColor(slate), 0.45) : hueOf(node);
    // The tint starts again after four levels, before it would swallow the lines.
    const double tint = (theme == Theme::Dark ? 0.08 : 0.055) + 0.05 * (depth % 4);
    const QColor fill = mixed(palette.paper, hue, tint);
    return {.fill = fill,
            .header = mixed(palette.paper, hue, tint + 0.18),
            .stroke = mixed(palette.paper, hue, 0.6),
            .solid = mixed(palette.ink, hue, 0.5),
            .title = mixed(palette.ink, hue, 0.3)};
}

QColor lineColour(const Edge& edge, Theme theme) {
    return edge.colour.empty() ? paletteOf(theme).line : legible(edge.colour);
}

QColor mixed(const QColor& base, const QColor& other, double share) {
    const auto channel = [&](int from, int to) { return qRound(from + (to - from) * share); };
    return {channel(base.red(), other.red()), channel(base.green(), other.green()), channel(base.blue(), other.blue())};
}

QColor translucent(QColor colour, double opacity) {
    colour.setAlphaF(static_cast<float>(opacity));
    return colour;
}

} // namespace inlay::ui
