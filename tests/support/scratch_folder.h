#pragma once

#include <string>
#include <vector>

namespace inlay::test {

/// A new, empty folder that is removed with all in it afterwards.
class ScratchFolder {
public:
    ScratchFolder();
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;
    ~ScratchFolder();

    std::string path(const std::string& name) const;
    /// Returns the file's path.
    std::string write(const std::string& name, const std::string& bytes) const;
    std::string read(const std::string& name) const;
    /// Sorted.
    std::vector<std::string> names() const;
    /// Runs a shell command in the folder, and returns its exit status.
    int run(const std::string& command) const;

private:
    std::string path_;
};

} // namespace inlay::test
