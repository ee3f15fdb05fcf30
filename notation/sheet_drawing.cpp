#include "notation/sheet_drawing.h"

#include "notation/palette.h"

namespace inlay {

DisplayList drawSheetTexts(const Settings& settings, const Rect& drawing, const TextMetrics& metrics) {
    constexpr double gap = 20;
    constexpr double legendPadding = 10;
    constexpr double narrowest = 400;
    const Palette& palette = paletteOf(settings.theme);
    DisplayList texts{"text", "sheet"};
    const auto blockOf = [&](const std::string& text, const Font& font) {
        return wrappedWithin(text, std::max(drawing.w, narrowest), font, metrics);
    };
    const auto write = [&](const TextBlock& block, Point at, bool centred, const Colour& ink) {
        for (const std::string& line : block.lines) {
            const Size size{metrics.width(line, block.font), metrics.lineHeight(block.font)};
            texts.texts.push_back(
                {{line, block.font, Rect::at({at.x - (centred ? size.w / 2 : 0), at.y}, size), TextRole::Name, centred},
                 ink});
            at.y += size.h;
        }
    };
    const TextBlock title = blockOf(settings.title, {16, true});
    write(title, {drawing.centre().x, drawing.y - gap - extent(title, metrics).h}, true, palette.ink);
    double y = drawing.bottom() + gap;
    if (const TextBlock legend = blockOf(settings.legend, memberFont); !legend.lines.empty()) {
        const Rect text = Rect::at({drawing.x + legendPadding, y + legendPadding}, extent(legend, metrics));
        texts.shapes.push_back({roundedRectangle(text.grown(legendPadding), 4), palette.surface, palette.line, 1});
        write(legend, text.corner(), false, palette.ink);
        y = text.bottom() + legendPadding + gap;
    }
    write(blockOf(settings.caption, {13}), {drawing.centre().x, y}, true, palette.mutedInk);
    return texts;
}

Rect boundsWithTexts(const Settings& settings, const Scene& scene, const TextMetrics& metrics) {
    const Rect drawing = bounds(scene);
    const DisplayList texts = drawSheetTexts(settings, drawing, metrics);
    return texts.texts.empty() ? drawing : drawing.united(bounds(texts));
}

} // namespace inlay
