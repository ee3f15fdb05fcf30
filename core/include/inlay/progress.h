#pragma once

#include <functional>

namespace inlay {

/// Told the share of long work that is done, from 0 to 1, on the calling thread. Returning false cancels the work.
using Progress = std::function<bool(double)>;
/// Called often by long work, which it stops by throwing.
using CheckIn = std::function<void()>;

} // namespace inlay
