#pragma once

#include <string>
#include <vector>

namespace inlay::app {

/// What `--help` tells of the program or of one command.
struct HelpTopic {
    /// Empty for the program.
    std::string command;
    std::string arguments;
    std::string summary;
    /// Each as it is typed, and its meaning.
    std::vector<std::pair<std::string, std::string>> options;
    std::string examples;
};

/// The source of inlay(1). It is made of the help, so that the two cannot differ. The program's topic comes first.
std::string manualPage(const std::vector<HelpTopic>& topics, const std::string& version);

} // namespace inlay::app
