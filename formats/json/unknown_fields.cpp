#include "formats/json/unknown_fields.h"

#include "formats/text.h"

namespace inlay::formats {

namespace {

bool standsBefore(const UnknownField& a, const UnknownField& b) {
    return a.within < b.within;
}

} // namespace

void UnknownFieldReader::take(const std::optional<Json>& object, const std::string& within, UnknownFields& fields) {
    if (!object || object->type() != Json::Type::Object)
        return;
    for (const Json field : object->unreadFields()) {
        expansion_.add(within.size());
        fields.push_back({within, field.key(), field.json()});
        // It may be a typing mistake. This one is how editors find a file's schema.
        if (field.key() != "$schema")
            warnings_.add(field.line(), concat({"the field '", field.key(), "' is unknown; it is kept as it is"}));
    }
}

void UnknownFieldReader::finish(const Json& owner, UnknownFields& fields) {
    take(owner, {}, fields);
    std::stable_sort(fields.begin(), fields.end(), standsBefore);
}

bool hasUnknown(const UnknownFields& fields, const std::string& within) {
    return std::binary_search(fields.begin(), fields.end(), UnknownField{within}, standsBefore);
}

void writeUnknown(JsonWriter& out, const UnknownFields& fields, const std::string& within) {
    const auto [first, last] = std::equal_range(fields.begin(), fields.end(), UnknownField{within}, standsBefore);
    for (auto field = first; field != last; ++field)
        out.key(field->key).verbatim(field->json);
}

std::vector<std::string> placesOfMembers(std::string_view list, const std::vector<Member>& members) {
    std::vector<std::string> places;
    places.reserve(members.size());
    std::map<std::string_view, int> repeats;
    for (const Member& member : members)
        places.push_back(concat({list, "/", std::to_string(repeats[member.text]++), "/", member.text}));
    return places;
}

std::string placeOfView(const std::string& name) {
    return concat({"views/", name});
}

} // namespace inlay::formats
