#pragma once

#include "core/emphasis.h"
#include <inlay/elements.h>
#include <inlay/text_metrics.h>

namespace inlay {

/// Measures the lines of one element's text with its bold and italic phrases, however these are wrapped.
class EmphasisedMetrics final : public TextMetrics {
public:
    EmphasisedMetrics(const Node& node, const TextMetrics& plain);
    EmphasisedMetrics(const Edge& edge, const TextMetrics& plain);

    double width(std::string_view line, const Font& font) const override;
    double lineHeight(const Font& font) const override { return plain_.lineHeight(font); }
    /// The whole line, or nothing if none of it stands out.
    std::vector<TextSpan> spansIn(std::string_view line) const;

private:
    const TextMetrics& plain_;
    /// All that the element says, with a line break before and after each part; empty if it has no such phrase.
    std::string text_;
    std::vector<TextSpan> spans_;
};

Font emphasised(Font font, const TextSpan& span);

} // namespace inlay
