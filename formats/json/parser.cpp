#include "formats/json/document.h"

#include "formats/limits.h"

#include <nlohmann/json.hpp>

#include <istream>

namespace inlay::formats {

namespace {

/// Lets us ask how far the parser has read.
class TextBuffer final : public std::streambuf {
public:
    explicit TextBuffer(std::string_view text) {
        char* start = const_cast<char*>(text.data());
        setg(start, start, start + text.size());
    }
    std::size_t lastRead() const { return gptr() == eback() ? 0 : gptr() - eback() - 1; }
    std::string_view beforeLastRead() const { return {eback(), lastRead()}; }
    std::string_view fromLastRead() const { return {eback() + lastRead(), egptr()}; }
};

/// The library's message, without its own code and position, and without the text that it quotes at any length.
std::string causeOf(const nlohmann::json::exception& error) {
    std::string cause = error.what();
    if (const std::size_t start = cause.find(" - "); start != std::string::npos)
        cause.erase(0, start + 3);
    return "broken JSON: " + cause.substr(0, cause.find("; last read"));
}

} // namespace

class JsonDocument::Builder final : public nlohmann::json::json_sax_t {
public:
    Builder(JsonDocument& document, const TextBuffer& buffer) : document_(document), buffer_(buffer) {}

    bool null() override { return add(Type::Null); }
    bool boolean(bool value) override { return add(Type::Truth, value ? "true" : "false"); }
    bool number_integer(number_integer_t value) override {
        // Only a number with a minus sign comes here.
        return add(Type::Number, value == 0 ? "-0" : std::to_string(value));
    }
    bool number_unsigned(number_unsigned_t value) override { return add(Type::Number, std::to_string(value)); }
    bool number_float(number_float_t /*value*/, const string_t& spelled) override {
        // The parser spells the decimal point as the locale does.
        std::string text = spelled;
        std::replace(text.begin(), text.end(), ',', '.');
        return add(Type::Number, text);
    }
    bool string(string_t& value) override { return add(Type::Text, value); }
    bool binary(binary_t& /*value*/) override { return false; }
    bool key(string_t& name) override {
        key_ = name;
        return true;
    }
    bool start_object(std::size_t /*count*/) override { return open(Type::Object); }
    bool start_array(std::size_t /*count*/) override { return open(Type::List); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }

    bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                     const nlohmann::json::exception& error) override {
        constexpr int overflow = 406;
        const std::string_view rest = buffer_.fromLastRead();
        const int line = lineAt(buffer_.lastRead());
        if (error.id == overflow || rest.starts_with("NaN") || rest.starts_with("Infinity"))
            throw LineError(line, (key_.empty() ? "a number" : "'" + key_ + "'") + " is not finite");
        const std::string_view before = buffer_.beforeLastRead();
        const std::size_t last = before.find_last_not_of(" \t\r\n");
        if (!open_.empty() && (rest.starts_with('}') || rest.starts_with(']')) && last != std::string_view::npos &&
            before[last] == ',')
            throw LineError(lineAt(last), "broken JSON: a comma follows the last item");
        throw LineError(line, causeOf(error));
    }

private:
    int lineAt(std::size_t offset) const { return document_.firstLine_ - 1 + document_.lines_.lineAt(offset); }
    void require(const Limit& limit, std::size_t amount) const {
        if (amount > limit.most)
            atLine(lineAt(buffer_.lastRead()), [&] { limit.refuse("the JSON"); });
    }
    bool add(Type type, std::string_view text = {}) {
        auto& entries = document_.entries_;
        std::string& spellings = document_.spellings_;
        require(limits::jsonValues, entries.size() + 1);
        const bool isField = !open_.empty() && entries[open_.back()].type == Type::Object;
        // The limit on file size keeps these small.
        const auto small = [](std::size_t number) { return static_cast<std::uint32_t>(number); };
        entries.push_back({small(spellings.size()), small(spellings.size() + key_.size()), small(buffer_.lastRead()),
                           small(entries.size() + 1), type, isField ? Use::Unread : Use::Read});
        spellings.append(key_).append(text);
        key_.clear();
        return true;
    }
    bool open(Type type) {
        add(type);
        open_.push_back(document_.entries_.size() - 1);
        require(limits::nesting, open_.size());
        return true;
    }
    bool close() {
        document_.entries_[open_.back()].end = document_.entries_.size();
        open_.pop_back();
        return true;
    }

    JsonDocument& document_;
    const TextBuffer& buffer_;
    std::vector<std::size_t> open_;
    std::string key_;
};

JsonDocument::JsonDocument(std::string_view text, int firstLine) : lines_(text), firstLine_(firstLine) {
    // Nearly every value but a list's last is followed by a comma.
    entries_.reserve(std::min<std::size_t>(std::count(text.begin(), text.end(), ',') * 3 / 2, limits::jsonValues.most));
    TextBuffer buffer(text);
    std::istream stream(&buffer);
    Builder builder(*this, buffer);
    nlohmann::json::sax_parse(stream, &builder, nlohmann::json::input_format_t::json, /*strict=*/true,
                              /*ignore_comments=*/true);
}

} // namespace inlay::formats
