#include "notation/palette.h"

namespace inlay {

namespace {

/// A user's colour, kept far enough from black and white to show in both themes.
Colour legible(const std::string& colour) {
    const Colour given = Colour::of(std::stoul(colour.substr(1), nullptr, 16));
    const auto [least, most] = std::minmax({given.red, given.green, given.blue});
    // Hue and saturation stay.
    const double lightness = (least + most) / 510.0;
    const double wanted = std::clamp(lightness, 0.35, 0.62);
    const double stretch = least == most ? 0 : (1 - std::abs(2 * wanted - 1)) / (1 - std::abs(2 * lightness - 1));
    const auto channel = [&](int value) {
        return static_cast<std::uint8_t>(std::lround(255 * wanted + (value - 255 * lightness) * stretch));
    };
    return {channel(given.red), channel(given.green), channel(given.blue), 255};
}

Colour hueOf(const Node& node) {
    return node.colour.empty() ? Colour::of(kind_table::rowOf(node.kind).hue) : legible(node.colour);
}

} // namespace

const Palette& paletteOf(Theme theme) {
    static const Palette light{.paper = Colour::of(0xffffff),
                               .surface = Colour::of(0xffffff),
                               .ink = Colour::of(0x1d2433),
                               .mutedInk = Colour::of(0x505a6e),
                               .line = Colour::of(0x566076),
                               .shadow = Colour::of(0x1d2433, 20),
                               .accent = Colour::of(0x0d7ff2),
                               .marker = Colour::of(0xf2542d)};
    static const Palette dark{.paper = Colour::of(0x16181d),
                              .surface = Colour::of(0x242832),
                              .ink = Colour::of(0xe8ebf2),
                              .mutedInk = Colour::of(0xb0b8c9),
                              .line = Colour::of(0x9ba5ba),
                              .shadow = Colour::of(0x000000, 70),
                              .accent = Colour::of(0x4aa3ff),
                              .marker = Colour::of(0xff7a59)};
    return theme == Theme::Dark ? dark : light;
}

NodeColours leafColours(const Node& node, Theme theme) {
    const Palette& palette = paletteOf(theme);
    const Colour hue = hueOf(node);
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
    const Colour hue = node.colour.empty() ? mixed(hueOf(node), Colour::of(kind_table::slate), 0.45) : hueOf(node);
    // The tint starts again after four levels, before it would swallow the lines.
    const double tint = (theme == Theme::Dark ? 0.08 : 0.055) + 0.05 * (depth % 4);
    const Colour fill = mixed(palette.paper, hue, tint);
    return {.fill = fill,
            .header = mixed(palette.paper, hue, tint + 0.18),
            .stroke = mixed(palette.paper, hue, 0.6),
            .solid = mixed(palette.ink, hue, 0.5),
            .title = mixed(palette.ink, hue, 0.3)};
}

Colour lineColour(const Edge& edge, Theme theme) {
    return edge.colour.empty() ? paletteOf(theme).line : legible(edge.colour);
}

Colour mixed(Colour base, Colour other, double share) {
    const auto channel = [&](int from, int to) {
        return static_cast<std::uint8_t>(std::lround(from + (to - from) * share));
    };
    return {channel(base.red, other.red), channel(base.green, other.green), channel(base.blue, other.blue), 255};
}

Colour translucent(Colour colour, double opacity) {
    colour.alpha = static_cast<std::uint8_t>(std::lround(255 * opacity));
    return colour;
}

} // namespace inlay
