#include "formats/bytes.h"

#include "formats/text.h"
#include <inlay/error.h>
#include <inlay/limits.h>

#include <array>
#include <memory>

#define ZLIB_CONST
#include <zlib.h>

namespace inlay::formats {

std::string fromBase64(std::string_view text) {
    constexpr std::string_view digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::string bytes;
    unsigned bits = 0;
    int count = 0;
    for (const char letter : text) {
        const std::size_t value = digits.find(letter);
        if (value == std::string_view::npos && (letter == '=' || blanks.find(letter) != std::string_view::npos))
            continue;
        if (value == std::string_view::npos)
            throw Error("the encoded data is damaged");
        bits = bits << 6 | static_cast<unsigned>(value);
        count += 6;
        if (count >= 8) {
            count -= 8;
            bytes += static_cast<char>(bits >> count);
        }
    }
    return bytes;
}

std::string fromPercentEncoding(std::string_view text) {
    std::string bytes;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const auto code =
            text[i] == '%' && i + 2 < text.size() ? wholeNumberOf(text.substr(i + 1, 2), 16) : std::nullopt;
        bytes += code ? static_cast<char>(*code) : text[i];
        i += code ? 2 : 0;
    }
    return bytes;
}

std::string inflated(std::string_view bytes, bool isRaw) {
    z_stream stream{};
    if (inflateInit2(&stream, isRaw ? -MAX_WBITS : MAX_WBITS) != Z_OK)
        throw std::bad_alloc();
    const std::unique_ptr<z_stream, int (*)(z_stream*)> closer(&stream, inflateEnd);
    stream.next_in = reinterpret_cast<const Bytef*>(bytes.data());
    stream.avail_in = static_cast<uInt>(bytes.size());
    std::string result;
    std::array<char, 1 << 16> block{};
    for (int status = Z_OK; status != Z_STREAM_END;) {
        stream.next_out = reinterpret_cast<Bytef*>(block.data());
        stream.avail_out = block.size();
        status = inflate(&stream, Z_NO_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END)
            throw Error("the compressed data is damaged");
        result.append(block.data(), block.size() - stream.avail_out);
        limits::decompressedSize.require(result.size(), "the compressed data");
    }
    return result;
}

std::string deflated(std::string_view bytes) {
    uLongf size = compressBound(bytes.size());
    std::string result(size, '\0');
    if (compress(reinterpret_cast<Bytef*>(result.data()), &size, reinterpret_cast<const Bytef*>(bytes.data()),
                 bytes.size()) != Z_OK)
        throw std::bad_alloc();
    result.resize(size);
    return result;
}

} // namespace inlay::formats
