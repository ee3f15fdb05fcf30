#include "notation/printable.h"

#include <fontconfig/fontconfig.h>
#include <hb.h>

#include <algorithm>
#include <array>
#include <memory>
#include <span>

namespace inlay {

std::u32string printableCharacters(std::string_view line) {
    const std::unique_ptr<hb_buffer_t, decltype(&hb_buffer_destroy)> buffer(hb_buffer_create(), hb_buffer_destroy);
    hb_buffer_add_utf8(buffer.get(), line.data(), static_cast<int>(line.size()), 0, -1);
    std::u32string characters;
    for (const hb_glyph_info_t& info :
         std::span(hb_buffer_get_glyph_infos(buffer.get(), nullptr), hb_buffer_get_length(buffer.get()))) {
        const char32_t code = info.codepoint;
        const bool isControl = code < 0x20 || (code >= 0x7F && code < 0xA0) || code == 0x2028 || code == 0x2029 ||
                               code == 0xFFFE || code == 0xFFFF;
        characters += isControl ? U' ' : code;
    }
    return characters;
}

std::string printable(std::string_view line) {
    if (std::ranges::all_of(line, [](char letter) { return letter >= ' ' && letter <= '~'; }))
        return std::string(line);
    std::string text;
    std::array<FcChar8, FC_UTF8_MAX_LEN> bytes{};
    for (const char32_t code : printableCharacters(line))
        text.append(bytes.begin(), bytes.begin() + FcUcs4ToUtf8(code, bytes.data()));
    return text;
}

} // namespace inlay
