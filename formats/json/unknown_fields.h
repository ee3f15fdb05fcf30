#pragma once

#include "formats/json/document.h"
#include "formats/json/writer.h"
#include "formats/limits.h"
#include <inlay/elements.h>

/// The fields of an `.inlay` file that this version does not know, on their way into a diagram and out again.
/// An owner's fields are sorted by UnknownField::within.
namespace inlay::formats {

class UnknownFieldReader {
public:
    explicit UnknownFieldReader(Warnings& warnings) : warnings_(warnings) {}

    /// Adds those fields of the value, if it is an object, that no one has looked up.
    void take(const std::optional<Json>& object, const std::string& within, UnknownFields& fields);
    /// Takes the owner's own, which must come last.
    void finish(const Json& owner, UnknownFields& fields);

private:
    Warnings& warnings_;
    Expansion expansion_;
};

bool hasUnknown(const UnknownFields& fields, const std::string& within);
void writeUnknown(JsonWriter& out, const UnknownFields& fields, const std::string& within = {});

/// UnknownField::within for each member of a list. It follows the text, so that it outlasts changes to the others.
std::vector<std::string> placesOfMembers(std::string_view list, const std::vector<Member>& members);
std::string placeOfView(const std::string& name);

} // namespace inlay::formats
