#include "formats/markup.h"

#include "core/emphasis.h"
#include <inlay/limits.h>

#include <algorithm>
#include <map>

namespace inlay::formats {

namespace {

constexpr std::string_view entities =
    " quot=22 amp=26 lt=3c gt=3e nbsp=a0 iexcl=a1 cent=a2 pound=a3 curren=a4 yen=a5 brvbar=a6 sect=a7 uml=a8 copy=a9 "
    "ordf=aa laquo=ab not=ac shy=ad reg=ae macr=af deg=b0 plusmn=b1 sup2=b2 sup3=b3 acute=b4 micro=b5 para=b6 "
    "middot=b7 cedil=b8 sup1=b9 ordm=ba raquo=bb frac14=bc frac12=bd frac34=be iquest=bf Agrave=c0 Aacute=c1 "
    "Acirc=c2 Atilde=c3 Auml=c4 Aring=c5 AElig=c6 Ccedil=c7 Egrave=c8 Eacute=c9 Ecirc=ca Euml=cb Igrave=cc "
    "Iacute=cd Icirc=ce Iuml=cf ETH=d0 Ntilde=d1 Ograve=d2 Oacute=d3 Ocirc=d4 Otilde=d5 Ouml=d6 times=d7 Oslash=d8 "
    "Ugrave=d9 Uacute=da Ucirc=db Uuml=dc Yacute=dd THORN=de szlig=df agrave=e0 aacute=e1 acirc=e2 atilde=e3 "
    "auml=e4 aring=e5 aelig=e6 ccedil=e7 egrave=e8 eacute=e9 ecirc=ea euml=eb igrave=ec iacute=ed icirc=ee iuml=ef "
    "eth=f0 ntilde=f1 ograve=f2 oacute=f3 ocirc=f4 otilde=f5 ouml=f6 divide=f7 oslash=f8 ugrave=f9 uacute=fa "
    "ucirc=fb uuml=fc yacute=fd thorn=fe yuml=ff ndash=2013 mdash=2014 lsquo=2018 rsquo=2019 ldquo=201c rdquo=201d "
    "bull=2022 hellip=2026 euro=20ac trade=2122 larr=2190 uarr=2191 rarr=2192 darr=2193 harr=2194 rArr=21d2 "
    "infin=221e ne=2260 le=2264 ge=2265 lang=2329 rang=232a apos=27 ";

constexpr std::string_view colours =
    " aliceblue=f0f8ff antiquewhite=faebd7 aqua=00ffff aquamarine=7fffd4 azure=f0ffff beige=f5f5dc bisque=ffe4c4 "
    "black=000000 blanchedalmond=ffebcd blue=0000ff blueviolet=8a2be2 brown=a52a2a burlywood=deb887 "
    "cadetblue=5f9ea0 chartreuse=7fff00 chocolate=d2691e coral=ff7f50 cornflowerblue=6495ed cornsilk=fff8dc "
    "crimson=dc143c cyan=00ffff darkblue=00008b darkcyan=008b8b darkgoldenrod=b8860b darkgray=a9a9a9 "
    "darkgreen=006400 darkgrey=a9a9a9 darkkhaki=bdb76b darkmagenta=8b008b darkolivegreen=556b2f darkorange=ff8c00 "
    "darkorchid=9932cc darkred=8b0000 darksalmon=e9967a darkseagreen=8fbc8f darkslateblue=483d8b "
    "darkslategray=2f4f4f darkslategrey=2f4f4f darkturquoise=00ced1 darkviolet=9400d3 deeppink=ff1493 "
    "deepskyblue=00bfff dimgray=696969 dimgrey=696969 dodgerblue=1e90ff firebrick=b22222 floralwhite=fffaf0 "
    "forestgreen=228b22 fuchsia=ff00ff gainsboro=dcdcdc ghostwhite=f8f8ff gold=ffd700 "
    "goldenrod=daa520 gray=808080 green=008000 greenyellow=adff2f grey=808080 honeydew=f0fff0 hotpink=ff69b4 "
    "indianred=cd5c5c "
    "indigo=4b0082 ivory=fffff0 khaki=f0e68c lavender=e6e6fa lavenderblush=fff0f5 lawngreen=7cfc00 "
    "lemonchiffon=fffacd lightblue=add8e6 lightcoral=f08080 lightcyan=e0ffff lightgoldenrodyellow=fafad2 "
    "lightgray=d3d3d3 lightgreen=90ee90 lightgrey=d3d3d3 lightpink=ffb6c1 lightsalmon=ffa07a lightseagreen=20b2aa "
    "lightskyblue=87cefa lightslategray=778899 lightslategrey=778899 lightsteelblue=b0c4de lightyellow=ffffe0 "
    "lime=00ff00 limegreen=32cd32 linen=faf0e6 magenta=ff00ff maroon=800000 mediumaquamarine=66cdaa "
    "mediumblue=0000cd mediumorchid=ba55d3 mediumpurple=9370db mediumseagreen=3cb371 mediumslateblue=7b68ee "
    "mediumspringgreen=00fa9a mediumturquoise=48d1cc mediumvioletred=c71585 midnightblue=191970 mintcream=f5fffa "
    "mistyrose=ffe4e1 moccasin=ffe4b5 navajowhite=ffdead navy=000080 none=000000 oldlace=fdf5e6 olive=808000 "
    "olivedrab=6b8e23 orange=ffa500 orangered=ff4500 orchid=da70d6 palegoldenrod=eee8aa "
    "palegreen=98fb98 paleturquoise=afeeee palevioletred=db7093 papayawhip=ffefd5 peachpuff=ffdab9 peru=cd853f "
    "pink=ffc0cb plum=dda0dd powderblue=b0e0e6 purple=800080 red=ff0000 rosybrown=bc8f8f royalblue=4169e1 "
    "saddlebrown=8b4513 salmon=fa8072 sandybrown=f4a460 seagreen=2e8b57 seashell=fff5ee sienna=a0522d silver=c0c0c0 "
    "skyblue=87ceeb slateblue=6a5acd slategray=708090 slategrey=708090 snow=fffafa springgreen=00ff7f "
    "steelblue=4682b4 tan=d2b48c teal=008080 thistle=d8bfd8 tomato=ff6347 transparent=000000 turquoise=40e0d0 "
    "violet=ee82ee wheat=f5deb3 white=ffffff whitesmoke=f5f5f5 yellow=ffff00 yellowgreen=9acd32 "
    "rebeccapurple=663399 "
    // The layers of ArchiMate, as PlantUML colours them.
    "application=c2f0ff business=ffffcc implementation=ffe0e0 motivation=ccccff physical=97ff97 strategy=f8e7c0 "
    "technology=c9ffc9 ";

/// Empty if the table does not have the name.
std::string_view lookUp(std::string_view table, std::string_view name) {
    const std::size_t at = table.find(concat({" ", name, "="}));
    if (at == std::string_view::npos)
        return {};
    table.remove_prefix(at + name.size() + 2);
    return table.substr(0, table.find(' '));
}

bool breaksLine(const std::string& tag) {
    return isAnyOf(tag, {"br", "div", "p", "tr", "li", "pre", "table", "h1", "h2", "h3", "h4", "h5", "h6"});
}

bool isMark(char byte) {
    return byte == boldMarks[0] || byte == boldMarks[1] || byte == italicMarks[0] || byte == italicMarks[1];
}

/// Of an <a> tag.
std::string addressIn(std::string_view tag) {
    const std::size_t at = tag.find("href=");
    const Texts parts = at == std::string_view::npos ? Texts{} : split(tag.substr(at + 5), "\"' >");
    return parts.empty() ? "" : withoutEntities(parts.front());
}

} // namespace

std::optional<Tag> tagAt(std::string_view text) {
    if (!text.starts_with('<'))
        return std::nullopt;
    const bool closes = text.starts_with("</");
    const std::size_t start = closes ? 2 : 1;
    std::size_t end = start;
    while (end < text.size() && isWordLetter(text[end]))
        ++end;
    const std::size_t last = text.find_first_of("<>", end);
    if (end == start || (text[start] >= '0' && text[start] <= '9') || last == std::string_view::npos ||
        text[last] != '>' || text[end] == '+')
        return std::nullopt;
    return Tag{lowered(text.substr(start, end - start)), closes, last + 1};
}

std::string entityText(std::string_view name) {
    if (!name.starts_with('#'))
        return utf8(wholeNumberOf(lookUp(entities, name), 16).value_or(0));
    const bool isHex = name.starts_with("#x") || name.starts_with("#X");
    return utf8(wholeNumberOf(name.substr(isHex ? 2 : 1), isHex ? 16 : 10).value_or(0));
}

std::string withoutEntities(std::string_view text) {
    constexpr std::size_t longest = 10;
    std::string plain;
    while (!text.empty()) {
        const std::size_t end = text[0] == '&' ? text.substr(0, longest).find(';') : std::string_view::npos;
        const std::string letter = end == std::string_view::npos ? "" : entityText(text.substr(1, end - 1));
        plain.append(letter.empty() ? text.substr(0, 1) : letter);
        text.remove_prefix(letter.empty() ? 1 : end + 1);
    }
    return plain;
}

std::string withoutFormatting(std::string_view text, Look& look) {
    limits::textLength.require(text.size(), "a text");
    const std::string lower = lowered(text);
    std::map<std::string, bool> closed;
    const auto isClosed = [&](const std::string& name) {
        const auto [entry, isNew] = closed.try_emplace(name);
        if (isNew)
            entry->second = contains(lower, concat({"</", name, ">"}));
        return entry->second;
    };
    std::string plain;
    for (std::size_t at = 0; at < text.size();) {
        const std::optional<Tag> tag = tagAt(text.substr(at));
        // In `List<S>` and `vector<Color>`, nothing closes the tag, and it has no value.
        const bool formats =
            tag &&
            isAnyOf(tag->name, {"b", "i", "u", "s", "em", "strong", "sub", "sup", "font", "color", "size", "back",
                                "code", "small", "center", "span", "del", "strike", "plain"}) &&
            (tag->closes || at == 0 || !isWordLetter(text[at - 1]) || isClosed(tag->name));
        const bool isBlock =
            tag && (tag->name == "br" || tag->name == "hr" || (breaksLine(tag->name) && isClosed(tag->name)));
        if (!formats && !isBlock && !(tag && isAnyOf(tag->name, {"a", "ul", "ol", "td"}) && isClosed(tag->name))) {
            plain += text[at++];
            continue;
        }
        const std::size_t side = tag->closes ? 1 : 0;
        if (isBlock)
            plain += '\n';
        else if (tag->name == "b" || tag->name == "strong")
            plain += boldMarks[side];
        else if (tag->name == "i" || tag->name == "em")
            plain += italicMarks[side];
        else if (tag->name == "a" && look.link.empty())
            look.link = addressIn(text.substr(at, tag->length));
        at += tag->length;
    }
    return plain;
}

std::string withPairsMarked(std::string_view text, std::string_view sign, EmphasisMarks marks, bool inWords) {
    const auto isLetterAt = [&](std::size_t at) {
        return at < text.size() && isWordLetter(text[at]) && !isMark(text[at]);
    };
    std::string marked;
    std::size_t done = 0;
    for (std::size_t open = text.find(sign); open != std::string_view::npos; open = text.find(sign, open)) {
        const std::size_t inner = open + sign.size();
        const std::size_t close = text.find(sign, inner + 1);
        if (close == std::string_view::npos)
            break;
        const bool standsFree = open == 0 || (!isLetterAt(open - 1) && text[open - 1] != ':');
        const bool isPair = text[inner] != ' ' && text[inner] != sign[0] && text[close - 1] != ' ' &&
                            (inWords || (standsFree && !(sign == "_" && isLetterAt(close + 1))));
        if (isPair) {
            marked.append(text.substr(done, open - done)).append(1, marks[0]);
            marked.append(text.substr(inner, close - inner)).append(1, marks[1]);
            done = close + sign.size();
        }
        open = isPair ? done : open + 1;
    }
    return marked.append(text.substr(done));
}

std::string withoutMarks(std::string_view text, Look& look) {
    std::string plain;
    std::array<std::optional<std::size_t>, 2> starts;
    const auto end = [&](std::size_t which) {
        if (const std::optional<std::size_t> start = std::exchange(starts[which], std::nullopt))
            for (std::string& phrase : trimmedLines(std::string_view(plain).substr(*start)))
                (which == 0 ? look.bold : look.italic).push_back(std::move(phrase));
    };
    for (const char byte : text) {
        const std::size_t which = byte == boldMarks[0] || byte == boldMarks[1] ? 0 : 1;
        if (!isMark(byte))
            plain += byte;
        else if (byte == boldMarks[1] || byte == italicMarks[1])
            end(which);
        else if (!starts[which])
            starts[which] = plain.size();
    }
    end(0);
    end(1);
    return plain;
}

std::string withEmphasisTags(const std::string& text, const Texts& bold, const Texts& italic,
                             const std::function<std::string(const std::string&)>& escape) {
    if (bold.empty() && italic.empty())
        return escape(text);
    std::string tagged;
    for (const TextSpan& span : spansOf(text, bold, italic)) {
        // Letters on both sides keep a blank or a line break at its edge from being escaped.
        const bool follows = span.from > 0;
        const bool precedes = span.to < text.size();
        const std::string padded =
            escape(concat({follows ? "a" : "", text.substr(span.from, span.to - span.from), precedes ? "a" : ""}));
        tagged += concat({span.bold ? "<b>" : "", span.italic ? "<i>" : "",
                          padded.substr(follows ? 1 : 0, padded.size() - (follows ? 1 : 0) - (precedes ? 1 : 0)),
                          span.italic ? "</i>" : "", span.bold ? "</b>" : ""});
    }
    return tagged;
}

std::vector<Texts> sectionsOfHtml(std::string_view html) {
    std::vector<Texts> sections(1);
    std::string line;
    std::size_t length = 0;
    const auto endLine = [&] {
        const std::string shown = trimmed(replaced(withoutEntities(oneLine(line)), noBreakSpace, " "));
        length += shown.size();
        if (!shown.empty())
            sections.back().push_back(shown);
        line.clear();
    };
    while (!html.empty()) {
        const std::optional<Tag> tag = tagAt(html);
        if (!tag) {
            line += html[0];
        } else if (tag->name == "hr") {
            endLine();
            sections.emplace_back();
        } else if (breaksLine(tag->name)) {
            endLine();
        } else if (tag->name == "td") {
            line += ' ';
        }
        html.remove_prefix(tag ? tag->length : 1);
        limits::textLength.require(length + line.size() + sections.size(), "a label");
    }
    endLine();
    return sections;
}

std::string textOfSections(const std::vector<Texts>& sections) {
    Texts parts;
    parts.reserve(sections.size());
    for (const Texts& section : sections)
        parts.push_back(joined(section, "\n"));
    return joined(parts, "\n");
}

std::string escapedMarkup(std::string_view text) {
    std::string escaped;
    for (const char letter : text) {
        if (letter == '&' || letter == '<' || letter == '>' || letter == '"')
            escaped += letter == '&' ? "&amp;" : letter == '<' ? "&lt;" : letter == '>' ? "&gt;" : "&quot;";
        else if (letter == '\n' || letter == '\r' || letter == '\t')
            escaped += concat({"&#", std::to_string(letter), ";"});
        else
            escaped += static_cast<unsigned char>(letter) < ' ' ? ' ' : letter;
    }
    return replaced(replaced(escaped, "\xEF\xBF\xBE", " "), "\xEF\xBF\xBF", " ");
}

std::string colourOf(std::string_view given) {
    std::string digits = lowered(trimmed(given, " #"));
    if (const std::string_view named = lookUp(colours, digits); !named.empty())
        digits = named;
    if (digits.size() == 3)
        digits = {digits[0], digits[0], digits[1], digits[1], digits[2], digits[2]};
    if (digits.size() == 8 && !digits.ends_with("00"))
        digits.resize(6);
    if (digits.size() != 6 || !wholeNumberOf(digits, 16) || digits == "ffffff" || digits == "000000")
        return {};
    return concat({"#", digits});
}

} // namespace inlay::formats
