#include "formats/json/document.h"

#include "formats/json/writer.h"
#include "formats/text.h"

namespace inlay::formats {

Json JsonDocument::root() const {
    return {*this, 0};
}

std::string_view JsonDocument::keyOf(std::size_t index) const {
    return {spellings_.data() + entries_[index].key, spellings_.data() + entries_[index].text};
}

std::string_view JsonDocument::textOf(std::size_t index) const {
    const std::size_t end = index + 1 < entries_.size() ? entries_[index + 1].key : spellings_.size();
    return {spellings_.data() + entries_[index].text, spellings_.data() + end};
}

std::vector<Json> JsonDocument::fieldsThatAre(Use use) const {
    std::vector<Json> found;
    for (std::size_t i = 0; i < entries_.size(); i = entries_[i].use == Use::Read ? i + 1 : entries_[i].end)
        if (entries_[i].use == use)
            found.push_back({*this, i});
    return found;
}

std::vector<Json> JsonDocument::unreadFields() const {
    return fieldsThatAre(Use::Unread);
}

std::vector<Json> JsonDocument::overriddenFields() const {
    return fieldsThatAre(Use::Overridden);
}

int Json::line() const {
    return document_->firstLine_ - 1 + document_->lines_.lineAt(entry().offset);
}

void Json::fail(const std::string& cause) const {
    throw LineError(line(), cause);
}

void Json::failToBe(const std::string& wanted) const {
    const std::string found = spelling().empty() ? "" : concat({", not '", spelling(), "'"});
    fail((key().empty() ? "expected " : "'" + key() + "' must be ") + wanted + found);
}

bool Json::truth() const {
    if (type() != Type::Truth)
        failToBe("true or false, without quotes");
    return spelling() == "true";
}

double Json::number() const {
    if (type() != Type::Number)
        failToBe(type() == Type::Text ? "a number, without quotes" : "a number");
    // The parser has refused those that are too large, which leaves those too near to zero.
    return numberOf(spelling()).value_or(0);
}

int Json::integer() const {
    const double value = number();
    if (value != std::floor(value) || std::abs(value) > 1e9)
        failToBe("a whole number of at most 1,000,000,000");
    return static_cast<int>(value);
}

std::string Json::text() const {
    if (type() != Type::Text && type() != Type::Number && type() != Type::Truth)
        failToBe("text");
    blaming([&] { limits::textLength.require(spelling().size(), "a text"); });
    return std::string(spelling());
}

std::string Json::json() const {
    const auto& entries = document_->entries_;
    JsonWriter out;
    std::vector<std::size_t> open;
    for (std::size_t i = index_; i < entry().end; ++i) {
        if (!open.empty() && entries[open.back()].type == Type::Object)
            out.key(document_->keyOf(i));
        if (entries[i].type == Type::List || entries[i].type == Type::Object) {
            out.open(entries[i].type == Type::List ? '[' : '{', JsonWriter::Wrapping::Inline);
            open.push_back(i);
        } else if (entries[i].type == Type::Text) {
            out.value(document_->textOf(i));
        } else {
            out.verbatim(entries[i].type == Type::Null ? "null" : document_->textOf(i));
        }
        for (; !open.empty() && entries[open.back()].end == i + 1; open.pop_back())
            out.close(entries[open.back()].type == Type::List ? ']' : '}');
    }
    return trimmed(out.finish());
}

std::array<double, 4> Json::numbers(std::size_t count, const char* form) const {
    const JsonDocument::Entry* first = &entry() + 1;
    const auto isNumber = [](const JsonDocument::Entry& item) { return item.type == Type::Number; };
    if (type() != Type::List || entry().end != index_ + 1 + count || !std::all_of(first, first + count, isNumber))
        failToBe(std::string("numbers of the form ") + form);
    std::array<double, 4> values{};
    for (std::size_t i = 0; i < count; ++i)
        values.at(i) = Json(*document_, index_ + 1 + i).number();
    return values;
}

Point Json::point() const {
    const auto values = numbers(2, "[x, y]");
    return {values[0], values[1]};
}

Size Json::size() const {
    const auto values = numbers(2, "[w, h]");
    return {values[0], values[1]};
}

Rect Json::rect() const {
    const auto values = numbers(4, "[x, y, w, h]");
    return {values[0], values[1], values[2], values[3]};
}

std::size_t Json::choice(std::span<const std::string_view> words) const {
    const auto found = std::find(words.begin(), words.end(), spelling());
    if (found == words.end()) {
        std::string all;
        for (const std::string_view word : words)
            all.append(all.empty() ? "" : ", ").append(word);
        failToBe("one of " + all);
    }
    return found - words.begin();
}

std::vector<Json> Json::children(Type wanted) const {
    if (type() != wanted)
        failToBe(wanted == Type::List ? "a list" : "an object");
    std::vector<Json> found;
    for (std::size_t i = index_ + 1; i < entry().end; i = document_->entries_[i].end)
        found.push_back({*document_, i});
    return found;
}

std::vector<Json> Json::items() const {
    return children(Type::List);
}

std::vector<Json> Json::fields() const {
    std::map<std::string_view, Json> byName;
    for (const Json field : children(Type::Object)) {
        field.entry().use = Use::Read;
        if (const auto [known, isNew] = byName.emplace(document_->keyOf(field.index_), field); !isNew)
            std::exchange(known->second, field).entry().use = Use::Overridden;
    }
    std::vector<Json> found = children(Type::Object);
    std::erase_if(found, [](const Json& field) { return field.entry().use != Use::Read; });
    return found;
}

std::vector<Json> Json::unreadFields() const {
    std::vector<Json> found = children(Type::Object);
    std::erase_if(found, [](const Json& field) { return field.entry().use != Use::Unread; });
    return found;
}

std::optional<Json> Json::find(std::string_view name) const {
    if (type() != Type::Object)
        failToBe("an object");
    const auto& entries = document_->entries_;
    std::optional<Json> last;
    for (std::size_t i = index_ + 1; i < entry().end; i = entries[i].end) {
        if (document_->keyOf(i) != name)
            continue;
        if (last)
            last->entry().use = Use::Overridden;
        entries[i].use = Use::Read;
        last = Json(*document_, i);
    }
    return last && last->type() != Type::Null ? last : std::nullopt;
}

void Json::requireUnrepeated(std::string_view name, std::string_view advice) const {
    int count = 0;
    for (const Json field : children(Type::Object))
        if (document_->keyOf(field.index_) == name && ++count > 1)
            field.fail(concat({"there is a second '", name, "' here; ", advice}));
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
