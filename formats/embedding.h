#pragma once

#include <optional>
#include <string>
#include <string_view>

/// Pictures that carry the diagram that they show.
namespace inlay::formats {

bool isPng(std::string_view bytes);

/// Each adds the text of an .inlay file to a picture of ours. Throws Error if that could not be opened again.
std::string embeddedInSvg(std::string svg, const std::string& native);
std::string embeddedInPng(std::string png, const std::string& native);

/// Each returns the .inlay or draw.io text in a picture, if it has any. Throws Error if the picture is damaged.
std::optional<std::string> diagramInSvg(std::string_view text);
std::optional<std::string> diagramInPng(std::string_view bytes);

} // namespace inlay::formats
