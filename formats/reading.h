#pragma once

#include "formats/source_map.h"
#include <inlay/formats.h>

namespace inlay::formats {

/// As readBytes(), for bytes from `path`, whose folder a text source may include files from. It has no arrangement.
ReadResult readPage(std::string_view bytes, const std::string& name, const std::string& path,
                    const ReadOptions& options, SourceMap* source = nullptr);

} // namespace inlay::formats
