#pragma once

#include "core/elements.h"

#include <string_view>

namespace inlay {

/// A member as the user types it: `+ {static} {abstract} name: Type`, where all but the last part is optional.
std::string memberText(const Member& member);
/// Takes the visibility and the modifiers in any order.
Member parseMember(std::string_view line);

} // namespace inlay
