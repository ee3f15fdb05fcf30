#pragma once

#include "formats/json/document.h"
#include "formats/json/writer.h"
#include <inlay/diagram.h>

/// What `.inlay` and `.scene.json` spell alike: all of a diagram but its geometry.
namespace inlay::formats {

/// What to do about a reference that leads nowhere, as a merge or an edit by hand can leave.
class StaleReferences {
public:
    /// Refuses them.
    StaleReferences() = default;
    /// Lets the reader repair them, and warns.
    explicit StaleReferences(Warnings& warnings) : warnings_(&warnings) {}

    bool areRepaired() const { return warnings_ != nullptr; }
    void report(const Json& where, const std::string& fault, const std::string& remedy) const;

private:
    Warnings* warnings_ = nullptr;
};

struct Model {
    /// Valid. A label has only its text and place.
    Diagram diagram;
    /// What each slot was read from.
    std::vector<Json> nodes;
    std::vector<Json> edges;
    /// The nodes that a repair has put at the top level.
    std::vector<NodeIndex> orphans;
};

Model readModel(const Json& root, const StaleReferences& stale);
/// Warns of each field that lost to a later one of the same name.
void warnOfRepeats(const JsonDocument& document, Warnings& warnings);

/// The settings, the mode and the hidden aspects. The writers add those of the unknown fields that stand in there.
void writeSheet(JsonWriter& out, const Diagram& diagram, const UnknownFields& unknown = {});
/// The edited view and the named ones.
void writeViews(JsonWriter& out, const Diagram& diagram);
/// Those that are not in the head, nor labels, and do not have their defaults.
template <class Owner>
void writeProperties(JsonWriter& out, const Owner& owner, const UnknownFields& unknown = {});
/// `source` and `target`.
void writeEnds(JsonWriter& out, const Diagram& diagram, End source, End target, const UnknownFields& unknown = {});

} // namespace inlay::formats
