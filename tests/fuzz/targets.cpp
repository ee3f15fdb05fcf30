#include "tests/fuzz/targets.h"

#include "tests/fuzz/checks.h"

namespace inlay::fuzz {

namespace {

using formats::Format;

template <Format Wanted>
bool read(std::string_view bytes) {
    return checkReading(bytes, "input", Wanted);
}

constexpr auto all = std::to_array<Target>({
    {"inlay", read<Format::Inlay>},
    {"scene", read<Format::Scene>},
    {"scxml", read<Format::Scxml>},
    {"plantuml", read<Format::PlantUml>},
    {"mermaid", read<Format::Mermaid>},
    {"drawio", read<Format::Drawio>},
    {"graphml", read<Format::GraphMl>},
    {"dot", read<Format::Dot>},
    {"picture", [](std::string_view bytes) { return checkReading(bytes, "input.svg", std::nullopt); }},
    {"decoding", checkDecoding},
    {"script", checkScript},
});

} // namespace

std::span<const Target> targets() {
    return all;
}

} // namespace inlay::fuzz
