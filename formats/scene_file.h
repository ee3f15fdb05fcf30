#pragma once

#include "formats/problems.h"
#include <inlay/diagram.h>
#include <inlay/scene.h>

/// The `.scene.json` format: what is visible, in absolute coordinates. See docs/formats.md.
namespace inlay::formats {

Diagram readSceneFile(std::string_view text, Warnings& warnings);
std::string writeSceneFile(const Diagram& diagram, const Scene& scene);

} // namespace inlay::formats
