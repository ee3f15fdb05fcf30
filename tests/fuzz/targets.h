#pragma once

#include <span>
#include <string_view>

namespace inlay::fuzz {

struct Target {
    /// Also that of its folder in `seeds`.
    std::string_view name;
    /// Returns whether Inlay accepted the input. Throws if it did anything but that or refuse it properly.
    bool (*run)(std::string_view bytes);
};

std::span<const Target> targets();

} // namespace inlay::fuzz
