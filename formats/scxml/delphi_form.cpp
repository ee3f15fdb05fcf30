#include "formats/scxml/delphi_form.h"

#include "formats/bytes.h"
#include <inlay/error.h>

namespace inlay::formats::scxml {

namespace {

// clang-format off
/// Delphi's TValueType.
enum class ValueType : std::uint8_t {
    End, List, Int8, Int16, Int32, Extended, String, Identifier, False, True, Binary, Set, LongString, Nil, Collection,
    Single, Currency, Date, WideString, Int64, Utf8String, Double
};
// clang-format on

constexpr int deepestValue = 32;

/// A component is a class, a name, properties up to a zero, and child components up to another zero.
class FormReader {
public:
    explicit FormReader(std::string_view bytes) : rest_(bytes) {}

    std::map<std::string, Rect> shapes() {
        take(std::string_view("TPF0").size());
        int open = 0;
        do {
            if (takeEnd()) {
                --open;
            } else {
                readComponent();
                ++open;
            }
        } while (open > 0);
        return std::move(shapes_);
    }

private:
    struct Value {
        std::optional<double> number;
        std::string_view text;
    };

    std::string_view take(std::size_t count) {
        if (count > rest_.size())
            throw Error("the form ends early");
        const std::string_view taken = rest_.substr(0, count);
        rest_.remove_prefix(count);
        return taken;
    }
    std::uint32_t takeUnsigned(std::size_t width) {
        std::uint32_t value = 0;
        for (std::size_t i = 0; i < width; ++i)
            value |= static_cast<std::uint32_t>(static_cast<unsigned char>(take(1)[0])) << (8 * i);
        return value;
    }
    std::string_view takeName() { return take(takeUnsigned(1)); }
    unsigned next() const { return rest_.empty() ? 1 : static_cast<unsigned char>(rest_[0]); }
    bool takeEnd() { return next() == 0 && !take(1).empty(); }

    void readComponent() {
        constexpr unsigned inherited = 1;
        constexpr unsigned hasPosition = 2;
        const unsigned flags = next() >= 0xF0 ? takeUnsigned(1) : 0;
        if ((flags & hasPosition) != 0)
            readValue(0);
        takeName();
        takeName();
        std::map<std::string_view, Value> properties;
        while (!takeEnd()) {
            const std::string_view name = takeName();
            properties[name] = readValue(0);
        }
        // A coordinate is left out where it is zero or, in an inherited shape, where another file has it.
        std::vector<double> corners;
        for (const char* name : {"X0", "Y0", "X1", "Y1"})
            if (properties[name].number || (flags & inherited) == 0)
                corners.push_back(properties[name].number.value_or(0));
        if (!properties["Id"].text.empty() && corners.size() == 4 && corners[0] < corners[2] && corners[1] < corners[3])
            shapes_.emplace(properties["Id"].text, Rect::spanning({corners[0], corners[1]}, {corners[2], corners[3]}));
    }

    Value readValue(int depth) {
        if (depth > deepestValue)
            throw Error("the form is nested too deeply");
        switch (const auto tag = static_cast<ValueType>(takeUnsigned(1))) {
        case ValueType::Int8:
            return {static_cast<std::int8_t>(takeUnsigned(1))};
        case ValueType::Int16:
            return {static_cast<std::int16_t>(takeUnsigned(2))};
        case ValueType::Int32:
            return {static_cast<std::int32_t>(takeUnsigned(4))};
        case ValueType::String:
        case ValueType::Identifier:
            return {.text = takeName()};
        case ValueType::Binary:
        case ValueType::LongString:
        case ValueType::Utf8String:
            return {.text = take(takeUnsigned(4))};
        default:
            skipValue(tag, depth);
            return {};
        }
    }

    void skipValue(ValueType tag, int depth) {
        static const std::map<ValueType, std::size_t> widths{
            {ValueType::End, 0},    {ValueType::False, 0},    {ValueType::True, 0}, {ValueType::Nil, 0},
            {ValueType::Single, 4}, {ValueType::Currency, 8}, {ValueType::Date, 8}, {ValueType::Int64, 8},
            {ValueType::Double, 8}, {ValueType::Extended, 10}};
        if (widths.contains(tag)) {
            take(widths.at(tag));
        } else if (tag == ValueType::WideString) {
            take(std::size_t{2} * takeUnsigned(4));
        } else if (tag == ValueType::Set) {
            while (!takeEnd())
                takeName();
        } else if (tag == ValueType::List) {
            while (!takeEnd())
                readValue(depth + 1);
        } else if (tag == ValueType::Collection) {
            while (!takeEnd())
                skipCollectionItem(depth);
        } else {
            throw Error("the form has an unknown value");
        }
    }

    /// An optional index, then a list of properties.
    void skipCollectionItem(int depth) {
        if (static_cast<ValueType>(next()) != ValueType::List)
            readValue(depth + 1);
        take(1);
        while (!takeEnd()) {
            takeName();
            readValue(depth + 1);
        }
    }

    std::string_view rest_;
    std::map<std::string, Rect> shapes_;
};

} // namespace

std::map<std::string, Rect> shapesOfDelphiForm(std::string_view base64) {
    const std::string bytes = fromBase64(base64);
    return FormReader(bytes).shapes();
}

} // namespace inlay::formats::scxml
