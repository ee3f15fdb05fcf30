#pragma once

#include <inlay/text_metrics.h>

#include <memory>

namespace inlay {

/// The editor's metrics: unhinted Liberation Sans, with the system's fonts for the scripts that it lacks. Any number
/// of threads may measure with one object. Measuring throws Error if the system has no font at all.
class FontMetrics : public TextMetrics {
public:
    FontMetrics();
    ~FontMetrics() override;

    double width(std::string_view line, const Font& font) const override;
    double lineHeight(const Font& font) const override;
    /// The file that Latin text is measured with. A system may have several versions of one typeface.
    static std::string fileOf(const Font& font);

private:
    struct Cache;
    std::unique_ptr<Cache> cache_;
};

} // namespace inlay
