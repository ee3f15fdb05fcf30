#pragma once

#include "app/batch.h"

namespace inlay::app {

/// What the command line asks for: a text to print, a subcommand's batch, or else the editor.
struct Request {
    std::string text;
    void (*command)(const Options&) = nullptr;
    Batch batch;
    /// For the editor.
    std::vector<std::string> files;
    Options options;
};

/// Throws std::runtime_error on bad usage.
Request parseArguments(int argc, char** argv);

} // namespace inlay::app
