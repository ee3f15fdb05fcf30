#include "notation/display_list.h"

namespace inlay {

void Primitive::restyle(std::optional<Dash> chosen, bool isThick) {
    constexpr double thickWidth = 2.6;
    width = isThick ? thickWidth : width;
    if (!chosen)
        return;
    dash = chosen == Dash::Solid ? 0 : chosen == Dash::Dashed ? 6 : width * 1.3;
    gap = chosen == Dash::Solid ? 0 : chosen == Dash::Dashed ? 4 : width * 2;
}

Rect bounds(const DisplayList& drawing) {
    std::optional<Rect> all;
    const auto take = [&](const Rect& box) { all = box.united(all.value_or(box)); };
    for (const Primitive& shape : drawing.shapes)
        if (!shape.path.empty())
            take(bounds(shape.path).grown(shape.width));
    for (const TextRun& text : drawing.texts)
        take(text.line.box.grown(2));
    return all.value_or(Rect{});
}

double baselineOf(const TextLine& line) {
    // Half the difference between the typeface's ascent and descent.
    return line.box.centre().y + 0.35 * line.font.size;
}

} // namespace inlay
