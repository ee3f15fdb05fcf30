#include "ui/notation/font_metrics.h"

#include "ui/notation/typeface.h"

#include <QFontMetricsF>

namespace inlay::ui {

namespace {
constexpr std::size_t mostCachedBytes = 16'000'000;
/// What an entry takes beside its text.
constexpr std::size_t entryBytes = 100;
} // namespace

double FontMetrics::width(std::string_view line, const Font& font) const {
    std::string key{static_cast<char>(qRound(font.size * fontOversize)), font.bold ? 'b' : '-',
                    font.italic ? 'i' : '-'};
    key += line;
    const std::scoped_lock lock(mutex_);
    if (cachedBytes_ >= mostCachedBytes) {
        widths_.clear();
        cachedBytes_ = 0;
    }
    const auto [entry, isNew] = widths_.try_emplace(std::move(key));
    if (isNew) {
        entry->second = QFontMetricsF(oversizedFont(font)).horizontalAdvance(printable(line)) / fontOversize;
        cachedBytes_ += entryBytes + line.size();
    }
    return entry->second;
}

double FontMetrics::lineHeight(const Font& font) const {
    return std::ceil(font.size * 1.2);
}

} // namespace inlay::ui
