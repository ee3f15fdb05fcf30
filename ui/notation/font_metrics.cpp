#include "ui/notation/font_metrics.h"

#include "ui/notation/typeface.h"

#include <QFontMetricsF>

namespace inlay::ui {

namespace {
constexpr std::size_t cacheLimit = 100'000;
} // namespace

double FontMetrics::width(std::string_view line, const Font& font) const {
    std::string key{static_cast<char>(qRound(font.size * fontOversize)), font.bold ? 'b' : '-',
                    font.italic ? 'i' : '-'};
    key += line;
    const std::scoped_lock lock(mutex_);
    if (widths_.size() >= cacheLimit)
        widths_.clear();
    const auto [entry, isNew] = widths_.try_emplace(std::move(key));
    if (isNew)
        entry->second = QFontMetricsF(oversizedFont(font)).horizontalAdvance(printable(line)) / fontOversize;
    return entry->second;
}

double FontMetrics::lineHeight(const Font& font) const {
    return std::ceil(font.size * 1.2);
}

} // namespace inlay::ui
