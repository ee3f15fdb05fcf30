#pragma once

#include <inlay/text_metrics.h>

#include <mutex>
#include <string>
#include <unordered_map>

namespace inlay::ui {

/// Measures in unhinted Liberation Sans, with the system's fonts for other scripts. Needs a QGuiApplication.
class FontMetrics : public TextMetrics {
public:
    double width(std::string_view line, const Font& font) const override;
    double lineHeight(const Font& font) const override;

private:
    mutable std::mutex mutex_;
    /// Keyed by the font and the text.
    mutable std::unordered_map<std::string, double> widths_;
    mutable std::size_t cachedBytes_ = 0;
};

} // namespace inlay::ui
