#pragma once

#include <inlay/elements.h>

#include <span>
#include <variant>

/// Everything that can be set on a node, a line or a diagram. From these tables come `set`, the fields in files, the
/// schema, validation, comparing versions and the editor's panel.
namespace inlay {

/// Where a value is kept, and so how it is spelled and edited.
namespace field {

template <class Owner>
struct Colour {
    std::string Owner::*member;
};
/// An enumeration, by its value; `none` if it is optional and empty.
template <class Owner>
struct Word {
    int (*get)(const Owner&);
    void (*set)(Owner&, int);
    std::span<const std::string_view> words;
    std::span<const std::string_view> titles;
    bool isOptional = false;
};
/// A line's labels at one end, or its first in the middle.
struct Labels {
    LabelPlace at;
};

template <class Owner>
using Any = std::variant<bool Owner::*, double Owner::*, std::string Owner::*, std::vector<std::string> Owner::*,
                         std::vector<Member> Owner::*, Colour<Owner>, Word<Owner>, Labels>;

} // namespace field

/// What a change of a property sets off: nothing but painting, new sizes and places, or routing every line afresh.
enum class Impact : std::uint8_t { Paint, Geometry, Routes };

template <class Owner>
struct Property {
    /// For `set`, and in the window.
    std::string_view name;
    std::string_view title;
    field::Any<Owner> field;
    Impact impact = Impact::Geometry;
    /// It is part of what the diagram says, and not of how that is drawn.
    bool isContent = false;
    /// An example or an explanation.
    std::string_view help = {};
    /// Whether the panel offers it even while it has its default; null for always.
    bool (*isUsual)(const Owner&) = nullptr;
    /// Of a number.
    std::array<double, 2> range = {};
    /// For a truth value that is set by other words than `false` and `true`.
    std::array<std::string_view, 2> words = {};
    /// In files, if that is not the name.
    std::string_view key = {};
    /// Files have it among an element's first fields, which each format spells in its own way.
    bool isInHead = false;
    /// The panel keeps it under "More" while it has its default.
    bool isDetail = false;

    std::string_view fileKey() const { return key.empty() ? name : key; }
    /// As `set` spells it: a list has one item a line.
    std::string textOf(const Owner& owner) const;
    /// Throws Error, naming the property, if the text does not spell a value.
    void set(Owner& owner, const std::string& text) const;
    bool isEqual(const Owner& a, const Owner& b) const;
    bool isDefault(const Owner& owner) const;
    void copy(const Owner& from, Owner& to) const;
};

/// In the order of their fields in files.
template <class Owner>
std::span<const Property<Owner>> propertiesOf();
template <>
std::span<const Property<Node>> propertiesOf();
template <>
std::span<const Property<Edge>> propertiesOf();
template <>
std::span<const Property<Settings>> propertiesOf();

/// Throws Error, naming `owner` and what it has, if there is none.
template <class Owner>
const Property<Owner>& propertyNamed(std::string_view name, const std::string& owner);

/// For visiting a field.
template <class... Cases>
struct Overloaded : Cases... {
    using Cases::operator()...;
};
template <class... Cases>
Overloaded(Cases...) -> Overloaded<Cases...>;

} // namespace inlay
