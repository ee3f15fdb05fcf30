#pragma once

#include <inlay/kinds.h>

#include <string>

namespace inlay::formats {

/// Writes JSON with the line breaks where the caller wants them, since those decide how a file diffs.
class JsonWriter {
public:
    enum class Wrapping : std::uint8_t { Inline, OnePerLine };

    /// `content` writes the fields, or the items.
    template <class Content>
    void object(Wrapping flow, const Content& content) {
        open('{', flow);
        content();
        close('}');
    }
    template <class Content>
    void list(Wrapping flow, const Content& content) {
        open('[', flow);
        content();
        close(']');
    }
    /// A field that lists the items, each through `write`; nothing if there are none.
    template <class Items, class Write>
    void listField(std::string_view name, Wrapping flow, const Items& items, const Write& write) {
        if (items.empty())
            return;
        key(name).list(flow, [&] {
            for (const auto& item : items)
                write(item);
        });
    }

    /// The two halves of those.
    void open(char bracket, Wrapping flow);
    void close(char bracket);

    JsonWriter& key(std::string_view name);
    void value(std::string_view text);
    void value(const char* text) { value(std::string_view(text)); }
    void value(bool truth);
    /// A value that is JSON already.
    void verbatim(std::string_view json);
    /// With the fewest digits that read back as the same number.
    void value(double number);
    void value(Point point);
    void value(Size size);
    void value(const Rect& rect);
    template <class Enum>
    std::enable_if_t<std::is_enum_v<Enum>> value(Enum word) {
        value(wordFor(word));
    }
    template <class Value>
    void value(const std::vector<Value>& items) {
        list(Wrapping::Inline, [&] {
            for (const Value& item : items)
                value(item);
        });
    }

    /// A field, unless it has its usual value.
    template <class Value>
    void field(std::string_view name, const Value& given, const Value& usual = {}) {
        if (given != usual)
            key(name).value(given);
    }
    template <class Value>
    void field(std::string_view name, const std::optional<Value>& given) {
        if (given)
            key(name).value(*given);
    }

    /// The text, ending in a line break.
    std::string finish();

private:
    struct Level {
        Wrapping flow;
        bool empty = true;
    };

    void startValue();
    void breakLine();

    std::string text_;
    std::vector<Level> levels_;
    bool afterKey_ = false;
};

} // namespace inlay::formats
