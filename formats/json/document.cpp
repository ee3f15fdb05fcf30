#include "formats/json/document.h"

namespace inlay::formats {

Json JsonDocument::root() const {
    return {*this, 0};
}

std::vector<Json> JsonDocument::unreadFields() const {
    std::vector<Json> unread;
    for (std::size_t i = 0; i < entries_.size(); i = entries_[i].unread ? entries_[i].end : i + 1)
        if (entries_[i].unread)
            unread.push_back({*this, i});
    return unread;
}

int Json::line() const {
    return document_->firstLine_ - 1 + document_->lines_.lineAt(entry().offset);
}

void Json::fail(const std::string& cause) const {
    throw LineError(line(), cause);
}

void Json::failToBe(const std::string& wanted) const {
    const std::string found = entry().text.empty() ? "" : ", not '" + entry().text + "'";
    fail((key().empty() ? "expected " : "'" + key() + "' must be ") + wanted + found);
}

bool Json::truth() const {
    if (type() != Type::Truth)
        failToBe("true or false, without quotes");
    return entry().number != 0;
}

double Json::number() const {
    if (type() != Type::Number)
        failToBe(type() == Type::Text ? "a number, without quotes" : "a number");
    return entry().number;
}

int Json::integer() const {
    const double value = number();
    if (value != std::floor(value) || std::abs(value) > 1e9)
        failToBe("a whole number of at most 1,000,000,000");
    return static_cast<int>(value);
}

const std::string& Json::text() const {
    if (type() != Type::Text && type() != Type::Number && type() != Type::Truth)
        failToBe("text");
    return entry().text;
}

const JsonDocument::Entry* Json::numbers(std::size_t count, const char* form) const {
    const JsonDocument::Entry* first = &entry() + 1;
    const auto isNumber = [](const JsonDocument::Entry& item) { return item.type == Type::Number; };
    if (type() != Type::List || entry().end != index_ + 1 + count || !std::all_of(first, first + count, isNumber))
        failToBe(std::string("numbers of the form ") + form);
    return first;
}

Point Json::point() const {
    const auto* values = numbers(2, "[x, y]");
    return {values[0].number, values[1].number};
}

Size Json::size() const {
    const auto* values = numbers(2, "[w, h]");
    return {values[0].number, values[1].number};
}

Rect Json::rect() const {
    const auto* values = numbers(4, "[x, y, w, h]");
    return {values[0].number, values[1].number, values[2].number, values[3].number};
}

std::size_t Json::choice(std::span<const std::string_view> words) const {
    const auto found = std::find(words.begin(), words.end(), entry().text);
    if (found == words.end()) {
        std::string all;
        for (const std::string_view word : words)
            all.append(all.empty() ? "" : ", ").append(word);
        failToBe("one of " + all);
    }
    return found - words.begin();
}

std::vector<Json> Json::children() const {
    std::vector<Json> found;
    for (std::size_t i = index_ + 1; i < entry().end; i = document_->entries_[i].end) {
        document_->entries_[i].unread = false;
        found.push_back({*document_, i});
    }
    return found;
}

std::vector<Json> Json::items() const {
    if (type() != Type::List)
        failToBe("a list");
    return children();
}

std::vector<Json> Json::fields() const {
    if (type() != Type::Object)
        failToBe("an object");
    return children();
}

std::optional<Json> Json::find(std::string_view name) const {
    if (type() != Type::Object)
        failToBe("an object");
    const auto& entries = document_->entries_;
    for (std::size_t i = index_ + 1; i < entry().end; i = entries[i].end) {
        if (entries[i].key == name) {
            entries[i].unread = false;
            return entries[i].type == Type::Null ? std::nullopt : std::optional(Json(*document_, i));
        }
    }
    return std::nullopt;
}

Json Json::at(std::string_view name) const {
    const auto field = find(name);
    if (!field)
        fail("'" + std::string(name) + "' is missing");
    return *field;
}

std::vector<Json> Json::itemsOf(std::string_view name) const {
    const auto field = find(name);
    return field ? field->items() : std::vector<Json>();
}

} // namespace inlay::formats
