#include "notation/palette.h"

namespace inlay {

namespace {

/// A user's colour, kept far enough from black and white to show in both themes.
Colour legible(const std::string& colour, double darkest = 0.35, double lightest = 0.62) {
    const Colour given = Colour::of(std::stoul(colour.substr(1), nullptr, 16));
    const auto [least, most] = std::minmax({given.red, given.green, given.blue});
    // Hue and saturation stay.
    const double lightness = (least + most) / 510.0;
    const double wanted = std::clamp(lightness, darkest, lightest);
    const double stretch = least == most ? 0 : (1 - std::abs(2 * wanted - 1)) / (1 - std::abs(2 * lightness - 1));
    const auto channel = [&](int value) {
        return static_cast<std::uint8_t>(std::lround(255 * wanted + (value - 255 * lightness) * stretch));
    };
    return {channel(given.red), channel(given.green), channel(given.blue), 255};
}

Colour hueOf(const Node& node) {
    return node.colour.empty() ? Colour::of(kind_table::rowOf(node.kind).hue) : legible(node.colour);
}

/// In print a colour becomes a light grey fill, and all else is black on white.
NodeColours inBlackAndWhite(const Node& node) {
    const Palette& palette = paletteOf(Theme::Print);
    const Colour fill = mixed(palette.paper, palette.ink, node.colour.empty() ? 0 : 0.1);
    return {fill, fill, palette.ink, palette.ink, palette.ink};
}

NodeColours withOwnColours(NodeColours colours, const Node& node, Theme theme) {
    if (!node.borderColour.empty())
        colours.stroke = mixed(legible(node.borderColour), paletteOf(theme).ink, 0.25);
    colours.title = textColour(node.textColour, colours.title, theme);
    return colours;
}

} // namespace

const Palette& paletteOf(Theme theme) {
    static const Palette light{.paper = Colour::of(0xffffff),
                               .surface = Colour::of(0xffffff),
                               .ink = Colour::of(0x1d2433),
                               .mutedInk = Colour::of(0x505a6e),
                               .line = Colour::of(0x465066),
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
    constexpr Colour white = Colour::of(0xffffff);
    constexpr Colour black = Colour::of(0x000000);
    static const Palette print{white, white, black, black, black, {}, light.accent, light.marker};
    return theme == Theme::Dark ? dark : theme == Theme::Print ? print : light;
}

NodeColours leafColours(const Node& node, Theme theme) {
    if (theme == Theme::Print)
        return inBlackAndWhite(node);
    const Palette& palette = paletteOf(theme);
    const Colour hue = hueOf(node);
    const bool isColoured = !node.colour.empty();
    const double tint = (isColoured || node.kind == NodeKind::Note ? 0.15 : 0.06) + (theme == Theme::Dark ? 0.09 : 0);
    return withOwnColours({.fill = mixed(palette.surface, hue, tint),
                           .header = mixed(palette.surface, hue, tint + 0.08),
                           .stroke = mixed(hue, palette.ink, theme == Theme::Dark ? 0.2 : 0.3),
                           .solid = isColoured ? hue : mixed(palette.ink, hue, 0.25),
                           .title = palette.ink},
                          node, theme);
}

NodeColours containerColours(const Node& node, int depth, Theme theme) {
    if (theme == Theme::Print)
        return inBlackAndWhite(node);
    const Palette& palette = paletteOf(theme);
    const Colour hue = node.colour.empty() ? mixed(hueOf(node), Colour::of(kind_table::slate), 0.45) : hueOf(node);
    // The tint starts again after four levels, before it would swallow the lines.
    const double tint = (theme == Theme::Dark ? 0.08 : 0.055) + 0.05 * (depth % 4);
    const Colour fill = mixed(palette.paper, hue, tint);
    return withOwnColours({.fill = fill,
                           .header = mixed(palette.paper, hue, tint + 0.18),
                           .stroke = mixed(hue, palette.ink, 0.1),
                           .solid = mixed(palette.ink, hue, 0.5),
                           .title = mixed(palette.ink, hue, 0.3)},
                          node, theme);
}

Colour lineColour(const Edge& edge, Theme theme) {
    return edge.colour.empty() || theme == Theme::Print ? paletteOf(theme).line : legible(edge.colour);
}

Colour textColour(const std::string& chosen, Colour usual, Theme theme) {
    if (chosen.empty() || theme == Theme::Print)
        return usual;
    return theme == Theme::Dark ? legible(chosen, 0.68, 0.9) : legible(chosen, 0.1, 0.38);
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
