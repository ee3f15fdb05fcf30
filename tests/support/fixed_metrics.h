#pragma once

#include <inlay/text_metrics.h>

namespace inlay::test {

/// Text of 7 by 16 units a byte, so that tests need no fonts.
class FixedMetrics final : public TextMetrics {
public:
    double width(std::string_view line, const Font&) const override { return 7.0 * static_cast<double>(line.size()); }
    double lineHeight(const Font&) const override { return 16; }
};

} // namespace inlay::test
