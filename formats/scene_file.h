#pragma once

#include "core/diagram.h"
#include "core/scene.h"
#include "formats/problems.h"

/// The `.scene.json` format: what is visible, in absolute coordinates. See docs/formats.md.
namespace inlay::formats {

Diagram readSceneFile(std::string_view text, Warnings& warnings);
std::string writeSceneFile(const Diagram& diagram, const Scene& scene);

} // namespace inlay::formats
