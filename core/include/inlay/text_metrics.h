#pragma once

#include <string_view>

namespace inlay {

struct Font {
    double size = 13;
    bool bold = false;
    bool italic = false;

    bool operator==(const Font&) const = default;
};

/// Measures one line of UTF-8 text, the same on every machine.
class TextMetrics {
public:
    virtual ~TextMetrics() = default;
    virtual double width(std::string_view line, const Font& font) const = 0;
    virtual double lineHeight(const Font& font) const = 0;
};

} // namespace inlay
