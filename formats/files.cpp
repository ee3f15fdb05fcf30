#include "formats/files.h"

#include "formats/problems.h"
#include "formats/text.h"
#include <inlay/limits.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <filesystem>
#include <memory>
#include <system_error>

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <sys/xattr.h>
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
    } catch (const Error& error) {
        throw inFile(name, error);
    }
}

class OpenFile {
public:
    OpenFile(const fs::path& path, int flags, mode_t mode = 0)
        : descriptor_(checked(::open(path.c_str(), flags | O_CLOEXEC, mode))) {}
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
        limits::fileSize.require(bytes.size(), "the file");
    }
}

void writeAll(int descriptor, std::string_view bytes) {
    // Past `ulimit -f`, the write then fails instead of ending the process.
    std::signal(SIGXFSZ, SIG_IGN);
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

/// Access control lists are among them. As with the owner, what cannot be had is no reason to lose work.
void takeExtendedAttributes(int descriptor, const fs::path& old) {
    constexpr std::size_t largest = 1 << 16;
    // The folder's default list may grant more than the old file did.
    ::fremovexattr(descriptor, "system.posix_acl_access");
    std::string names(largest, '\0');
    std::string value(largest, '\0');
    names.resize(std::max<ssize_t>(0, ::listxattr(old.c_str(), names.data(), largest)));
    for (const std::string& name : split(names, std::string(1, '\0')))
        if (const ssize_t size = ::getxattr(old.c_str(), name.c_str(), value.data(), largest); size >= 0)
            ::fsetxattr(descriptor, name.c_str(), value.data(), size, 0);
}

enum class FileLock : std::uint8_t { Held, Busy, Unsupported };

/// Only the holder of its lock may rename or remove a temporary file.
FileLock lock(const OpenFile& file, const fs::path& name) {
    if (::flock(file.descriptor(), LOCK_EX | LOCK_NB) != 0)
        return errno == EWOULDBLOCK ? FileLock::Busy : FileLock::Unsupported;
    struct stat opened {};
    struct stat named {};
    const bool isStillThere =
        ::fstat(file.descriptor(), &opened) == 0 && ::lstat(name.c_str(), &named) == 0 && opened.st_ino == named.st_ino;
    return isStillThere ? FileLock::Held : FileLock::Busy;
}

/// A lock ends with its process, so a temporary file without one is what a killed save left behind.
void removeIfAbandoned(const fs::path& name) {
    try {
        if (const OpenFile file(name, O_WRONLY | O_NOFOLLOW | O_NONBLOCK); lock(file, name) == FileLock::Held)
            ::unlink(name.c_str());
    } catch (const std::system_error&) {
        // There is none, or it is not ours.
    }
}

struct Temporary {
    fs::path name;
    std::unique_ptr<OpenFile> file;
};

/// Every save tries the same names, so that leftovers cannot pile up.
Temporary temporaryIn(const fs::path& folder, mode_t mode) {
    for (int attempt = 0;; ++attempt) {
        const fs::path name = folder / concat({".inlay-", std::to_string(attempt), ".tmp"});
        removeIfAbandoned(name);
        try {
            auto file = std::make_unique<OpenFile>(name, O_WRONLY | O_CREAT | O_EXCL, mode);
            if (lock(*file, name) != FileLock::Busy)
                return {name, std::move(file)};
        } catch (const std::system_error& error) {
            if (error.code() != std::errc::file_exists)
                throw;
        }
    }
}

bool isReplaceable(const fs::path& target) {
    return !target.empty() && (!fs::exists(target) || fs::is_regular_file(target));
}

void replace(const fs::path& target, std::string_view bytes) {
    struct stat old {};
    const bool exists = ::stat(target.c_str(), &old) == 0;
    const Temporary temporary = temporaryIn(target.parent_path(), exists ? 0600 : 0666);
    const int descriptor = temporary.file->descriptor();
    try {
        if (exists) {
            takeExtendedAttributes(descriptor, target);
            takeOwnerAndMode(descriptor, old);
        }
        writeAll(descriptor, bytes);
        // Some file systems cannot sync at all.
        if (::fsync(descriptor) != 0 && errno != EINVAL && errno != ENOTSUP)
            checked(-1);
        fs::rename(temporary.name, target);
    } catch (const std::system_error&) {
        ::unlink(temporary.name.c_str());
        throw;
    }
    try {
        ::fsync(OpenFile(target.parent_path(), O_RDONLY).descriptor());
    } catch (const std::system_error&) {
        // The new file is in place by now, so a folder that cannot be synced is no failure.
    }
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
