#pragma once

#include <inlay/formats.h>

#include <stdexcept>

/// What must hold of any input. Each check throws std::logic_error, which no reader takes for bad input.
namespace inlay::fuzz {

void require(bool holds, std::string_view promise, std::string_view evidence = {});
/// It names the input, and is text of a readable length.
void checkMessage(const std::string& message, const std::string& name);

/// These return whether the input was accepted.
bool checkReading(std::string_view bytes, const std::string& name, std::optional<formats::Format> format);
bool checkDecoding(std::string_view bytes);
/// Applies it to a small diagram.
bool checkScript(std::string_view bytes);

} // namespace inlay::fuzz
