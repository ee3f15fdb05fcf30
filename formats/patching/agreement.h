#pragma once

#include "core/properties.h"
#include "core/versions/matching.h"

namespace inlay::formats::patching {

inline bool isLook(std::string_view property) {
    return property.ends_with("colour") || property == "thick";
}

/// Whether two elements say the same, apart from their containers and ends. How they spell it does not count.
bool agree(const Node& a, const Node& b);
bool agree(const Edge& a, const Edge& b);

/// Pairs all the elements of two diagrams that say the same, whatever their ids; empty if they differ. `read` counts
/// as the newer. It may have a look where the model has none, since a text's styles reach new elements too.
std::optional<Match> agreement(const Diagram& read, const Diagram& model);

/// Whether the text still gives an element a look that an edit has taken from it.
template <class Element>
bool keepsLook(const Element& read, const Element& before, const Element& after) {
    return std::ranges::any_of(propertiesOf<Element>(), [&](const Property<Element>& property) {
        return isLook(property.name) && !property.isDefault(before) && property.isDefault(after) &&
               !property.isDefault(read);
    });
}

/// The model with the ids that its partners have.
Diagram withIdsOf(const Diagram& read, Diagram model, const Match& pairs);

} // namespace inlay::formats::patching
