#include "formats/embedding.h"

#include "formats/bytes.h"
#include "formats/xml.h"
#include <inlay/limits.h>

#include <zlib.h>

namespace inlay::formats {

namespace {

using namespace std::string_view_literals;

constexpr std::string_view pngSignature = "\x89PNG\r\n\x1A\n";
/// A chunk's length, type and checksum.
constexpr std::size_t chunkOverhead = 12;
/// Of an iTXt chunk: the keyword, "compressed", and no language.
constexpr std::string_view ownChunkStart = "inlay\0\1\0\0\0"sv;

std::string bigEndian(unsigned long value) {
    std::string bytes;
    for (const int shift : {24, 16, 8, 0})
        bytes += static_cast<char>(value >> shift);
    return bytes;
}

std::string readable(std::string picture) {
    limits::fileSize.require(picture.size(), "the picture with its diagram");
    return picture;
}

} // namespace

bool isPng(std::string_view bytes) {
    return bytes.starts_with(pngSignature);
}

std::string embeddedInSvg(std::string svg, const std::string& native) {
    // JSON has escapes of its own for the two characters that XML cannot hold.
    const std::string text = replaced(replaced(native, "\xEF\xBF\xBE", "\\ufffe"), "\xEF\xBF\xBF", "\\uffff");
    const std::string content = replaced(replaced(replaced(text, "&", "&amp;"), "<", "&lt;"), ">", "&gt;");
    svg.insert(svg.rfind("</svg>"), concat({"<metadata id=\"inlay\">", content, "</metadata>\n"}));
    return readable(std::move(svg));
}

std::string embeddedInPng(std::string png, const std::string& native) {
    const std::string chunk = concat({"iTXt", ownChunkStart, deflated(native)});
    const unsigned long checksum = crc32_z(0, reinterpret_cast<const Bytef*>(chunk.data()), chunk.size());
    png.insert(png.size() - chunkOverhead, concat({bigEndian(chunk.size() - 4), chunk, bigEndian(checksum)}));
    return readable(std::move(png));
}

std::optional<std::string> diagramInSvg(std::string_view text) {
    const XmlDocument document(text);
    if (const pugi::xml_node own = document.root().find_child_by_attribute("metadata", "id", "inlay"))
        return own.text().get();
    const std::string content = document.root().attribute("content").value();
    if (content.empty())
        return std::nullopt;
    return content.starts_with('%')   ? fromPercentEncoding(content)
           : content.starts_with('<') ? content
                                      : fromBase64(content);
}

std::optional<std::string> diagramInPng(std::string_view bytes) {
    for (bytes.remove_prefix(pngSignature.size()); bytes.size() >= chunkOverhead;) {
        std::size_t length = 0;
        for (const unsigned char byte : bytes.substr(0, 4))
            length = length << 8 | byte;
        if (length > bytes.size() - chunkOverhead)
            throw Error("the picture is cut short");
        const std::string_view type = bytes.substr(4, 4);
        const std::string_view data = bytes.substr(8, length);
        if (type == "iTXt" && data.starts_with(ownChunkStart))
            return inflated(data.substr(ownChunkStart.size()), false);
        for (const std::string_view keyword : {"mxfile\0"sv, "mxGraphModel\0"sv}) {
            if (type == "tEXt" && data.starts_with(keyword))
                return fromPercentEncoding(data.substr(keyword.size()));
            if (type == "zTXt" && data.starts_with(keyword) && length > keyword.size())
                return fromPercentEncoding(replaced(inflated(data.substr(keyword.size() + 1), false), "+", " "));
        }
        bytes.remove_prefix(length + chunkOverhead);
    }
    return std::nullopt;
}

} // namespace inlay::formats
