#pragma once

#include "core/kinds.h"
#include "formats/problems.h"

#include <span>

namespace inlay::formats {

class Json;

/// Parsed JSON whose values know their lines, and which remembers what a reader never asked for.
class JsonDocument {
public:
    enum class Type : std::uint8_t { Null, Truth, Number, Text, List, Object };

    /// Throws LineError. `firstLine` is where the text starts in its file.
    explicit JsonDocument(std::string_view text, int firstLine = 1);
    JsonDocument(const JsonDocument&) = delete;
    JsonDocument& operator=(const JsonDocument&) = delete;

    Json root() const;
    /// The fields that no one looked up, without those inside them.
    std::vector<Json> unreadFields() const;

private:
    friend class Json;
    class Builder;

    /// Entries lie in the text's order, so that no depth of nesting needs recursion.
    struct Entry {
        std::string key;
        std::string text;
        double number = 0;
        std::size_t offset = 0;
        /// The first entry that is not this one or inside it.
        std::size_t end = 0;
        Type type = Type::Null;
        mutable bool unread = false;
    };

    std::vector<Entry> entries_;
    LineIndex lines_;
    int firstLine_;
};

/// A value in a JsonDocument. Asking for a type that it does not have throws a LineError that names the field.
class Json {
public:
    using Type = JsonDocument::Type;

    Type type() const { return entry().type; }
    const std::string& key() const { return entry().key; }
    int line() const;
    [[noreturn]] void fail(const std::string& cause) const;

    bool truth() const;
    double number() const;
    int integer() const;
    /// A number or a truth value counts too, as it is spelled.
    const std::string& text() const;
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
    std::vector<Json> fields() const;
    /// A field that is null counts as missing.
    std::optional<Json> find(std::string_view name) const;
    Json at(std::string_view name) const;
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
        try {
            action();
        } catch (const LineError&) {
            throw;
        } catch (const Error& error) {
            fail(error.what());
        }
    }

private:
    friend class JsonDocument;
    Json(const JsonDocument& document, std::size_t index) : document_(&document), index_(index) {}

    const JsonDocument::Entry& entry() const { return document_->entries_[index_]; }
    [[noreturn]] void failToBe(const std::string& wanted) const;
    std::vector<Json> children() const;
    const JsonDocument::Entry* numbers(std::size_t count, const char* form) const;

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
