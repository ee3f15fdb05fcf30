#pragma once

#include <inlay/geometry.h>

#include <map>
#include <string>
#include <string_view>

namespace inlay::formats::scxml {

/// The boxes, by state id, in the base64 of a binary Delphi form as ScxmlEditor saves it. Throws Error if it is
/// damaged.
std::map<std::string, Rect> shapesOfDelphiForm(std::string_view base64);

} // namespace inlay::formats::scxml
