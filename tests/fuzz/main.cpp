#include "tests/fuzz/targets.h"

#include <cstdint>
#include <cstdlib>
#include <iostream>

namespace {

const inlay::fuzz::Target* chosen = nullptr;

} // namespace

// NOLINTBEGIN(readability-identifier-naming,readability-non-const-parameter): libFuzzer declares these.

/// libFuzzer leaves options with two dashes alone.
extern "C" int LLVMFuzzerInitialize(int* count, char*** arguments) {
    for (const std::string_view argument : std::span(*arguments, *count))
        for (const inlay::fuzz::Target& target : inlay::fuzz::targets())
            if (argument.starts_with("--") && argument.substr(2) == target.name)
                chosen = &target;
    if (!chosen) {
        std::cerr << "Give one of:";
        for (const inlay::fuzz::Target& target : inlay::fuzz::targets())
            std::cerr << " --" << target.name;
        std::cerr << '\n';
        std::exit(2);
    }
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    chosen->run({reinterpret_cast<const char*>(data), size});
    return 0;
}

// NOLINTEND(readability-identifier-naming,readability-non-const-parameter)
