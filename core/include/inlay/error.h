#pragma once

#include <stdexcept>

namespace inlay {

/// Bad input or a failed write. The message is for the user, and names the cause.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// A Progress has returned false.
class Cancelled : public Error {
public:
    Cancelled() : Error("the work was cancelled") {}
};

} // namespace inlay
