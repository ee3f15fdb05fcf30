#pragma once

#include <inlay/elements.h>

namespace inlay::ui {

/// What the editor offers to add: a kind of node, in its own shape or another.
struct Stencil {
    NodeKind kind = NodeKind::Box;
    std::optional<NodeShape> shape;

    /// Unique among all(), and in English.
    std::string word() const;
    std::string_view title() const;
    auto operator<=>(const Stencil&) const = default;

    /// In the order in which they are offered.
    static std::vector<Stencil> all();
    static std::optional<Stencil> named(std::string_view word);
};

} // namespace inlay::ui
