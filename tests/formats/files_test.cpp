#include "formats/files.h"
#include "tests/support/scratch_folder.h"

#include <catch2/catch.hpp>

#include <csignal>
#include <filesystem>

#include <fcntl.h>
#include <sys/resource.h>
#include <unistd.h>

using namespace inlay;
using namespace inlay::formats;
using Catch::Contains;
namespace fs = std::filesystem;

namespace {

/// Makes writes fail past a few bytes, as on a full disk.
class FileSizeLimit {
public:
    explicit FileSizeLimit(rlim_t bytes) : oldHandler_(std::signal(SIGXFSZ, SIG_IGN)) {
        ::getrlimit(RLIMIT_FSIZE, &old_);
        const rlimit limit{bytes, old_.rlim_max};
        ::setrlimit(RLIMIT_FSIZE, &limit);
    }
    ~FileSizeLimit() {
        ::setrlimit(RLIMIT_FSIZE, &old_);
        std::signal(SIGXFSZ, oldHandler_);
    }

private:
    void (*oldHandler_)(int);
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
