#pragma once

#include "formats/problems.h"
#include <inlay/kinds.h>

#include <span>

namespace inlay::formats {

class Json;

/// Parsed JSON whose values know their lines, and which remembers what a reader never asked for.
class JsonDocument {
public:
    enum class Type : std::uint8_t { Null, Truth, Number, Text, List, Object };

    /// Throws LineError, also past a limit. `firstLine` is where the text starts in its file.
    explicit JsonDocument(std::string_view text, int firstLine = 1);
    JsonDocument(const JsonDocument&) = delete;
    JsonDocument& operator=(const JsonDocument&) = delete;

    Json root() const;
    /// The fields that no one looked up, without those inside them.
    std::vector<Json> unreadFields() const;
    /// The fields that were looked up, but have a later one of the same name.
    std::vector<Json> overriddenFields() const;

private:
    friend class Json;
    class Builder;
    enum class Use : std::uint8_t { Read, Unread, Overridden };

    /// Entries lie in the text's order, so that nothing needs recursion.
    struct Entry {
        /// Where its key and its text start in `spellings_`. The text ends where the next entry's key starts.
        std::uint32_t key = 0;
        std::uint32_t text = 0;
        /// In the parsed text.
        std::uint32_t offset = 0;
        /// The first entry that is not this one or inside it.
        std::uint32_t end = 0;
        Type type = Type::Null;
        mutable Use use = Use::Read;
    };

    std::string_view keyOf(std::size_t index) const;
    std::string_view textOf(std::size_t index) const;
    std::vector<Json> fieldsThatAre(Use use) const;

    std::vector<Entry> entries_;
    std::string spellings_;
    LineIndex lines_;
    int firstLine_;
};

/// A value in a JsonDocument. Asking for a type that it does not have throws a LineError that names the field.
class Json {
public:
    using Type = JsonDocument::Type;

    Type type() const { return entry().type; }
    std::string key() const { return std::string(document_->keyOf(index_)); }
    int line() const;
    [[noreturn]] void fail(const std::string& cause) const;

    bool truth() const;
    double number() const;
    int integer() const;
    /// A number or a truth value counts too, as it is spelled.
    std::string text() const;
    /// The value, of any type, as JSON on one line. Numbers keep their spelling.
    std::string json() const;
    /// `[x, y]`
    Point point() const;
    /// `[w, h]`
    Size size() const;
    /// `[x, y, w, h]`
    Rect rect() const;
    std::size_t choice(std::span<const std::string_view> words) const;
    template <class Enum>
    Enum word() const {
        return static_cast<Enum>(choice(Words<Enum>::all));
    }

    std::vector<Json> items() const;
    /// Without those that a later one overrides.
    std::vector<Json> fields() const;
    /// Those that no one has looked up.
    std::vector<Json> unreadFields() const;
    /// A field that is null counts as missing. Of several with one name, the last counts, as in other programs.
    std::optional<Json> find(std::string_view name) const;
    Json at(std::string_view name) const;
    /// Fails, with that advice, if there are several fields of that name.
    void requireUnrepeated(std::string_view name, std::string_view advice) const;
    /// The items of a field that may be missing.
    std::vector<Json> itemsOf(std::string_view name) const;

    /// Sets the target if the field is there.
    template <class Value>
    void read(std::string_view name, Value& target) const {
        if (const auto field = find(name))
            field->into(target);
    }

    /// Runs the action, and gives this value's line to any Error that has none.
    template <class Action>
    void blaming(const Action& action) const {
        atLine(line(), action);
    }

private:
    friend class JsonDocument;
    using Use = JsonDocument::Use;
    Json(const JsonDocument& document, std::size_t index) : document_(&document), index_(index) {}

    const JsonDocument::Entry& entry() const { return document_->entries_[index_]; }
    [[noreturn]] void failToBe(const std::string& wanted) const;
    std::string_view spelling() const { return document_->textOf(index_); }
    std::vector<Json> children(Type wanted) const;
    std::array<double, 4> numbers(std::size_t count, const char* form) const;

    void into(bool& target) const { target = truth(); }
    void into(int& target) const { target = integer(); }
    void into(double& target) const { target = number(); }
    void into(std::string& target) const { target = text(); }
    void into(Point& target) const { target = point(); }
    void into(Size& target) const { target = size(); }
    void into(Rect& target) const { target = rect(); }
    template <class Enum>
    std::enable_if_t<std::is_enum_v<Enum>> into(Enum& target) const {
        target = word<Enum>();
    }
    template <class Value>
    void into(std::optional<Value>& target) const {
        into(target.emplace());
    }
    template <class Value>
    void into(std::vector<Value>& target) const {
        for (const Json item : items())
            item.into(target.emplace_back());
    }

    const JsonDocument* document_;
    std::size_t index_;
};

} // namespace inlay::formats
