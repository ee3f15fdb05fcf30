#include <inlay/font_metrics.h>

#include "notation/printable.h"
#include <inlay/error.h>

#include <fontconfig/fontconfig.h>
#include <hb.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <mutex>
#include <span>
#include <unordered_map>
#include <utility>
#include <vector>

namespace inlay {

namespace {

constexpr std::size_t mostCachedBytes = 16'000'000;
/// What an entry takes beside its text.
constexpr std::size_t entryBytes = 100;
/// Advances are whole numbers of these parts of a unit. Saved drawings depend on that rounding.
constexpr int partsPerUnit = 128;

template <auto Destroy>
struct Destroyer {
    void operator()(auto* object) const { Destroy(object); }
};
template <class Object, auto Destroy>
using Owned = std::unique_ptr<Object, Destroyer<Destroy>>;
using Face = Owned<hb_face_t, hb_face_destroy>;
using ShapingFont = Owned<hb_font_t, hb_font_destroy>;

/// Rounds down, where HarfBuzz would round to the nearest. The parent font has the design's own units.
hb_position_t advanceOf(hb_font_t* font, void* /*data*/, hb_codepoint_t glyph, void* /*user*/) {
    int scale = 0;
    hb_font_get_scale(font, &scale, nullptr);
    return static_cast<hb_position_t>(std::int64_t{hb_font_get_glyph_h_advance(hb_font_get_parent(font), glyph)} *
                                      scale / hb_face_get_upem(hb_font_get_face(font)));
}

hb_script_t scriptOf(char32_t character) {
    return hb_unicode_script(hb_unicode_funcs_get_default(), character);
}

/// Many fonts have a few characters of these scripts, and naming a language puts those first that have them all. It
/// also keeps the user's own language from choosing.
const char* languageOf(hb_script_t script) {
    static const std::map<hb_script_t, const char*> languages{
        {HB_SCRIPT_ARABIC, "ar"}, {HB_SCRIPT_HEBREW, "he"},   {HB_SCRIPT_DEVANAGARI, "hi"}, {HB_SCRIPT_THAI, "th"},
        {HB_SCRIPT_HAN, "zh-cn"}, {HB_SCRIPT_HIRAGANA, "ja"}, {HB_SCRIPT_KATAKANA, "ja"},   {HB_SCRIPT_HANGUL, "ko"}};
    const auto found = languages.find(script);
    return found == languages.end() ? "en" : found->second;
}

/// The length of the text's first stretch in one script, and that script. Spaces and punctuation go with any.
std::pair<std::size_t, hb_script_t> firstScriptRun(std::u32string_view text) {
    hb_script_t script = HB_SCRIPT_COMMON;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const hb_script_t own = scriptOf(text[at]);
        if (own == HB_SCRIPT_COMMON || own == HB_SCRIPT_INHERITED)
            continue;
        if (script != HB_SCRIPT_COMMON && own != script)
            return {at, script};
        script = own;
    }
    return {text.size(), script};
}

/// The system's fonts for one weight, slant and language, the most suitable first. Each is loaded when it is needed.
class FontStack {
public:
    FontStack(const Font& font, const char* language) {
        const Owned<FcPattern, FcPatternDestroy> pattern(FcPatternCreate());
        for (const char* family : {"Liberation Sans", "Arial", "sans-serif"})
            FcPatternAddString(pattern.get(), FC_FAMILY, reinterpret_cast<const FcChar8*>(family));
        FcPatternAddInteger(pattern.get(), FC_WEIGHT, font.bold ? FC_WEIGHT_BOLD : FC_WEIGHT_REGULAR);
        FcPatternAddInteger(pattern.get(), FC_SLANT, font.italic ? FC_SLANT_ITALIC : FC_SLANT_ROMAN);
        FcPatternAddString(pattern.get(), FC_LANG, reinterpret_cast<const FcChar8*>(language));
        FcConfigSubstitute(nullptr, pattern.get(), FcMatchPattern);
        FcDefaultSubstitute(pattern.get());
        FcResult result{};
        fonts_.reset(FcFontSort(nullptr, pattern.get(), FcFalse, nullptr, &result));
        if (!fonts_ || fonts_->nfont == 0)
            throw Error("there is no font to measure text with; install Liberation Sans");
        // Text is painted with a family's italic if it has one, whatever characters that lacks.
        const auto isSlanted = [&](int index) {
            int slant = FC_SLANT_ROMAN;
            FcPatternGetInteger(fonts_->fonts[index], FC_SLANT, 0, &slant);
            return slant != FC_SLANT_ROMAN;
        };
        std::map<std::string, std::size_t> ranks;
        for (int index = 0; index < fonts_->nfont; ++index) {
            const auto [rank, isNew] = ranks.emplace(textOf(index, FC_FAMILY), bestOfFamilies_.size());
            if (isNew)
                bestOfFamilies_.push_back(index);
            else if (int& best = bestOfFamilies_[rank->second]; font.italic && isSlanted(index) && !isSlanted(best))
                best = index;
        }
    }

    /// In parts of a unit. Characters that follow each other in one font are shaped together.
    std::int64_t width(std::u32string_view text, int scale) {
        std::int64_t sum = 0;
        std::size_t start = 0;
        int font = 0;
        for (std::size_t at = 0; at < text.size(); ++at) {
            const bool clings = at > 0 && scriptOf(text[at]) == HB_SCRIPT_INHERITED && (font != 0 || has(0, text[at]));
            if (!clings && fontFor(text[at]) != font) {
                sum += shapedWidth(text.substr(start, at - start), font, scale);
                start = at;
                font = fontFor(text[at]);
            }
        }
        return sum + shapedWidth(text.substr(start), font, scale);
    }

    std::string firstFile() const { return textOf(0, FC_FILE); }

private:
    const char* textOf(int font, const char* property) const {
        FcChar8* text = nullptr;
        const bool hasIt = FcPatternGetString(fonts_->fonts[font], property, 0, &text) == FcResultMatch;
        return hasIt ? reinterpret_cast<const char*>(text) : "";
    }

    bool has(int font, char32_t character) const {
        FcCharSet* characters = nullptr;
        return FcPatternGetCharSet(fonts_->fonts[font], FC_CHARSET, 0, &characters) == FcResultMatch &&
               FcCharSetHasChar(characters, character) != FcFalse;
    }

    /// The first that has it, else the first of all.
    int fontFor(char32_t character) {
        const auto [entry, isNew] = fontOf_.try_emplace(character, 0);
        if (isNew) {
            const auto found = std::ranges::find_if(bestOfFamilies_, [&](int font) { return has(font, character); });
            entry->second = found == bestOfFamilies_.end() ? 0 : *found;
        }
        return entry->second;
    }

    hb_font_t* scaled(int font, int scale) {
        Face& face = faces_[font];
        if (!face) {
            int index = 0;
            FcPatternGetInteger(fonts_->fonts[font], FC_INDEX, 0, &index);
            const Owned<hb_blob_t, hb_blob_destroy> file(hb_blob_create_from_file(textOf(font, FC_FILE)));
            face.reset(hb_face_create(file.get(), index));
        }
        ShapingFont& sized = sized_[{font, scale}];
        if (!sized) {
            const Owned<hb_font_funcs_t, hb_font_funcs_destroy> functions(hb_font_funcs_create());
            hb_font_funcs_set_glyph_h_advance_func(functions.get(), advanceOf, nullptr, nullptr);
            sized.reset(hb_font_create_sub_font(ShapingFont(hb_font_create(face.get())).get()));
            hb_font_set_funcs(sized.get(), functions.get(), nullptr, nullptr);
            hb_font_set_scale(sized.get(), scale, scale);
        }
        return sized.get();
    }

    std::int64_t shapedWidth(std::u32string_view text, int font, int scale) {
        hb_buffer_t* buffer = buffer_.get();
        hb_buffer_clear_contents(buffer);
        for (std::size_t at = 0; at < text.size(); ++at)
            hb_buffer_add(buffer, text[at], at);
        hb_buffer_set_content_type(buffer, HB_BUFFER_CONTENT_TYPE_UNICODE);
        hb_buffer_set_language(buffer, hb_language_from_string("en", -1));
        hb_buffer_guess_segment_properties(buffer);
        hb_shape(scaled(font, scale), buffer, nullptr, 0);
        std::int64_t sum = 0;
        for (const hb_glyph_position_t& glyph :
             std::span(hb_buffer_get_glyph_positions(buffer, nullptr), hb_buffer_get_length(buffer)))
            sum += glyph.x_advance;
        return sum;
    }

    Owned<FcFontSet, FcFontSetDestroy> fonts_;
    Owned<hb_buffer_t, hb_buffer_destroy> buffer_{hb_buffer_create()};
    std::vector<int> bestOfFamilies_;
    std::unordered_map<char32_t, int> fontOf_;
    std::map<int, Face> faces_;
    /// By font and scale.
    std::map<std::pair<int, int>, ShapingFont> sized_;
};

} // namespace

struct FontMetrics::Cache {
    std::mutex mutex;
    /// By boldness, slant and language.
    std::map<std::tuple<bool, bool, std::string_view>, FontStack> stacks;
    /// By the font and the text.
    std::unordered_map<std::string, double> widths;
    std::size_t bytes = 0;
};

FontMetrics::FontMetrics() : cache_(std::make_unique<Cache>()) {}
FontMetrics::~FontMetrics() = default;

std::string FontMetrics::fileOf(const Font& font) {
    return FontStack(font, languageOf(HB_SCRIPT_LATIN)).firstFile();
}

double FontMetrics::width(std::string_view line, const Font& font) const {
    // Sizes come in half units.
    const int halves = std::max(1, static_cast<int>(std::lround(2 * font.size)));
    std::string key = std::to_string(halves).append(font.bold ? "b" : "-").append(font.italic ? "i" : "-").append(line);
    const std::scoped_lock lock(cache_->mutex);
    if (const auto known = cache_->widths.find(key); known != cache_->widths.end())
        return known->second;
    if ((cache_->bytes += entryBytes + line.size()) > mostCachedBytes) {
        cache_->widths.clear();
        cache_->bytes = 0;
    }
    const std::u32string characters = printableCharacters(line);
    std::int64_t parts = 0;
    for (std::u32string_view rest = characters; !rest.empty();) {
        const auto [length, script] = firstScriptRun(rest);
        const char* language = languageOf(script);
        FontStack& stack = cache_->stacks.try_emplace({font.bold, font.italic, language}, font, language).first->second;
        parts += stack.width(rest.substr(0, length), halves * partsPerUnit / 2);
        rest.remove_prefix(length);
    }
    return cache_->widths[std::move(key)] = static_cast<double>(parts) / partsPerUnit;
}

double FontMetrics::lineHeight(const Font& font) const {
    return std::ceil(font.size * 1.2);
}

} // namespace inlay
