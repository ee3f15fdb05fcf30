#include "formats/files.h"

#include "core/error.h"

#include <array>
#include <cerrno>
#include <filesystem>
#include <system_error>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace inlay::formats {

namespace {

namespace fs = std::filesystem;

/// Turns a failed system call into an exception.
template <class Result>
Result checked(Result result) {
    if (result < 0)
        throw std::system_error(errno, std::generic_category());
    return result;
}

template <class Action>
auto reported(const std::string& name, const char* failure, const Action& action) {
    try {
        return action();
    } catch (const std::system_error& error) {
        throw Error(name + ": " + failure + ": " + error.code().message());
    }
}

class OpenFile {
public:
    OpenFile(const fs::path& path, int flags) : descriptor_(checked(::open(path.c_str(), flags | O_CLOEXEC, 0666))) {}
    OpenFile(const OpenFile&) = delete;
    OpenFile& operator=(const OpenFile&) = delete;
    ~OpenFile() { ::close(descriptor_); }

    int descriptor() const { return descriptor_; }

private:
    int descriptor_;
};

std::string readAll(int descriptor) {
    std::string bytes;
    std::array<char, 1 << 16> block{};
    for (;;) {
        const ssize_t count = ::read(descriptor, block.data(), block.size());
        if (count == 0)
            return bytes;
        if (count > 0 || errno != EINTR)
            bytes.append(block.data(), checked(count));
    }
}

void writeAll(int descriptor, std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t count = ::write(descriptor, bytes.data(), bytes.size());
        if (count >= 0 || errno != EINTR)
            bytes.remove_prefix(checked(count));
    }
}

/// Where the links end, even if nothing is there yet. Empty if they lead to an open descriptor, whose file belongs to
/// whoever opened it.
fs::path behindLinks(const std::string& path) {
    fs::path target = fs::absolute(path);
    for (int hops = 0; fs::is_symlink(target); ++hops) {
        if (hops == 40)
            throw std::system_error(ELOOP, std::generic_category());
        if (fs::canonical(target.parent_path()).string().starts_with("/proc/"))
            return {};
        target = target.parent_path() / fs::read_symlink(target);
    }
    return target;
}

void takeOwnerAndMode(int descriptor, const struct stat& old) {
    // Only root may give a file away, but anyone may keep a group of theirs; failing both is no reason to lose work.
    [[maybe_unused]] const bool kept = ::fchown(descriptor, old.st_uid, old.st_gid) == 0 ||
                                       ::fchown(descriptor, static_cast<uid_t>(-1), old.st_gid) == 0;
    // File systems without permissions refuse.
    if (::fchmod(descriptor, old.st_mode & 07777) != 0 && errno != EPERM && errno != ENOTSUP)
        checked(-1);
}

fs::path freeNameIn(const fs::path& folder) {
    for (int attempt = 0;; ++attempt) {
        fs::path name = folder / (".inlay-" + std::to_string(::gettid()) + "-" + std::to_string(attempt) + ".tmp");
        if (!fs::exists(fs::symlink_status(name)))
            return name;
    }
}

bool isReplaceable(const fs::path& target) {
    return !target.empty() && (!fs::exists(target) || fs::is_regular_file(target));
}

void replace(const fs::path& target, std::string_view bytes) {
    struct stat old {};
    const bool exists = ::stat(target.c_str(), &old) == 0;
    const fs::path temporary = freeNameIn(target.parent_path());
    const OpenFile file(temporary, O_WRONLY | O_CREAT | O_EXCL);
    try {
        if (exists)
            takeOwnerAndMode(file.descriptor(), old);
        writeAll(file.descriptor(), bytes);
        checked(::fsync(file.descriptor()));
        fs::rename(temporary, target);
    } catch (const std::system_error&) {
        ::unlink(temporary.c_str());
        throw;
    }
    // The new file is in place by now, so a folder that cannot be synced is no failure.
    if (::access(target.parent_path().c_str(), R_OK) == 0)
        ::fsync(OpenFile(target.parent_path(), O_RDONLY).descriptor());
}

} // namespace

std::string readWhole(const std::string& path) {
    return reported(path, "cannot be read", [&] { return readAll(OpenFile(path, O_RDONLY).descriptor()); });
}

std::string readStandardInput() {
    return reported("standard input", "cannot be read", [] { return readAll(STDIN_FILENO); });
}

void writeAtomically(const std::string& path, std::string_view bytes) {
    requireWritable(path);
    reported(path, "cannot be written", [&] {
        if (const fs::path target = behindLinks(path); isReplaceable(target))
            replace(target, bytes);
        else
            writeAll(OpenFile(path, O_WRONLY | O_APPEND).descriptor(), bytes);
    });
}

void requireWritable(const std::string& path) {
    reported(path, "cannot be written", [&] {
        const fs::path target = behindLinks(path);
        if (fs::is_directory(target))
            throw std::system_error(EISDIR, std::generic_category());
        // Renaming would get round a file's own write protection.
        if (fs::exists(target))
            checked(::access(target.c_str(), W_OK));
        if (isReplaceable(target))
            checked(::access(target.parent_path().c_str(), W_OK));
    });
}

void writeStandardOutput(std::string_view bytes) {
    reported("standard output", "cannot be written", [&] { writeAll(STDOUT_FILENO, bytes); });
}

} // namespace inlay::formats
