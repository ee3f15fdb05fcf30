#include "formats/files.h"
#include "tests/support/scratch_folder.h"

#include <catch2/catch.hpp>

#include <filesystem>
#include <thread>

#include <fcntl.h>
#include <sys/file.h>
#include <sys/resource.h>
#include <sys/xattr.h>
#include <unistd.h>

using namespace inlay;
using namespace inlay::formats;
using Catch::Contains;
namespace fs = std::filesystem;

namespace {

/// Makes writes fail past a few bytes, as on a full disk.
class FileSizeLimit {
public:
    explicit FileSizeLimit(rlim_t bytes) {
        ::getrlimit(RLIMIT_FSIZE, &old_);
        const rlimit limit{bytes, old_.rlim_max};
        ::setrlimit(RLIMIT_FSIZE, &limit);
    }
    ~FileSizeLimit() { ::setrlimit(RLIMIT_FSIZE, &old_); }

private:
    rlimit old_{};
};

} // namespace

TEST_CASE("Replacing a file keeps its permissions and leaves nothing else behind") {
    const test::ScratchFolder folder;
    const std::string path = folder.write("a b.inlay", "the old, longer text");
    const fs::perms mode = fs::perms::owner_read | fs::perms::owner_write | fs::perms::group_read;
    fs::permissions(path, mode);
    writeAtomically(path, "new");
    CHECK(readWhole(path) == "new");
    CHECK(fs::status(path).permissions() == mode);
    CHECK(folder.names() == std::vector<std::string>{"a b.inlay"});
}

TEST_CASE("Replacing a file keeps its extended attributes, and leaves another hard link as it was") {
    const test::ScratchFolder folder;
    const std::string path = folder.write("a", "old");
    fs::create_hard_link(path, folder.path("backup"));
    const bool areSupported = ::setxattr(path.c_str(), "user.tag", "blue", 4, 0) == 0;
    writeAtomically(path, "new");
    CHECK(folder.read("backup") == "old");
    std::string tag(4, ' ');
    ::getxattr(path.c_str(), "user.tag", tag.data(), tag.size());
    CHECK(tag == (areSupported ? "blue" : "    "));
}

TEST_CASE("A save removes the temporary file of one that was killed, but not of one that is under way") {
    const test::ScratchFolder folder;
    const int busy = ::open(folder.write(".inlay-0.tmp", "half").c_str(), O_WRONLY);
    REQUIRE(::flock(busy, LOCK_EX) == 0);
    folder.write(".inlay-1.tmp", "abandoned");
    writeAtomically(folder.path("a"), "new");
    ::close(busy);
    CHECK(folder.names() == std::vector<std::string>{".inlay-0.tmp", "a"});
    CHECK(folder.read(".inlay-0.tmp") == "half");
}

TEST_CASE("Saves into one folder at the same time do not mix") {
    const test::ScratchFolder folder;
    const auto save = [&](char letter, int& mistakes) {
        for (std::size_t size = 1; size <= 100; ++size) {
            writeAtomically(folder.path({letter}), std::string(size, letter));
            mistakes += folder.read({letter}) == std::string(size, letter) ? 0 : 1;
        }
    };
    int ours = 0;
    int theirs = 0;
    std::thread other([&] { save('b', theirs); });
    save('a', ours);
    other.join();
    CHECK(ours + theirs == 0);
}

TEST_CASE("Writing follows symbolic links, even to a file that is not there yet") {
    const test::ScratchFolder folder;
    fs::create_symlink("real", folder.path("near"));
    fs::create_symlink("near", folder.path("far"));
    for (const std::string text : {"first", "second"}) {
        writeAtomically(folder.path("far"), text);
        CHECK(folder.read("real") == text);
        CHECK(fs::is_symlink(folder.path("far")));
    }
    fs::create_symlink("loop", folder.path("loop"));
    CHECK_THROWS_WITH(writeAtomically(folder.path("loop"), "x"), Contains("symbolic links"));
}

TEST_CASE("A write that fails half way leaves the old file") {
    const test::ScratchFolder folder;
    const std::string path = folder.write("a.inlay", "old");
    const auto writeTooMuch = [&] {
        const FileSizeLimit limit(10);
        writeAtomically(path, std::string(100, 'x'));
    };
    CHECK_THROWS_WITH(writeTooMuch(), Contains("a.inlay: cannot be written"));
    CHECK(folder.read("a.inlay") == "old");
    CHECK(folder.names().size() == 1);
}

TEST_CASE("An open descriptor is written to, not replaced") {
    const test::ScratchFolder folder;
    const int descriptor = ::open(folder.write("log", "before ").c_str(), O_WRONLY | O_APPEND);
    writeAtomically("/dev/fd/" + std::to_string(descriptor), "after");
    ::close(descriptor);
    CHECK(folder.read("log") == "before after");
}

TEST_CASE("Failures name the file and the cause") {
    const test::ScratchFolder folder;
    CHECK_THROWS_WITH(readWhole(folder.path("gone")), Contains("gone: cannot be read: No such file"));
    CHECK_THROWS_WITH(readWhole(folder.path("")), Contains("Is a directory"));
    CHECK_THROWS_WITH(writeAtomically(folder.path("no/file"), "x"), Contains("no/file: cannot be written: No such"));
    CHECK_THROWS_WITH(writeAtomically(folder.path(""), "x"), Contains("Is a directory"));
}
