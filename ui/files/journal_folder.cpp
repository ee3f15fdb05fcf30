#include "ui/files/journal_folder.h"

#include "formats/files.h"
#include <inlay/error.h>

#include <QDir>

#include <map>

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

namespace inlay::ui {

namespace {

namespace fs = std::filesystem;

/// As the XDG Base Directory Specification has it, which takes a relative path for none.
fs::path rootFolder() {
    const fs::path given = qgetenv("XDG_STATE_HOME").toStdString();
    return (given.is_absolute() ? given : fs::path(QDir::homePath().toStdString()) / ".local/state") / "inlay/unsaved";
}

[[noreturn]] void refuse(const fs::path& folder) {
    const std::string cause = std::generic_category().message(errno);
    throw Error(folder.string() + ": cannot be written: " + cause);
}

} // namespace

JournalFolder::JournalFolder() : root_(rootFolder()) {}

JournalFolder::~JournalFolder() {
    unlock();
}

std::vector<std::shared_ptr<JournalFolder>> JournalFolder::abandoned() {
    std::multimap<fs::file_time_type, std::shared_ptr<JournalFolder>> byAge;
    std::error_code failure;
    for (fs::directory_iterator entry(rootFolder(), failure); entry != fs::end(entry); entry.increment(failure)) {
        auto found = std::make_shared<JournalFolder>();
        found->folder_ = entry->path();
        // One without a journal may be about to be locked by its maker. And its holder may have just removed it.
        if (fs::exists(found->path(), failure) && found->lock() && fs::exists(found->path(), failure))
            byAge.emplace(fs::last_write_time(found->path(), failure), found);
    }
    std::vector<std::shared_ptr<JournalFolder>> all;
    all.reserve(byAge.size());
    for (auto& entry : byAge)
        all.push_back(std::move(entry.second));
    return all;
}

std::string JournalFolder::path() const {
    return folder_ / "journal";
}

void JournalFolder::write(std::string_view bytes) {
    // Also if someone has cleared out the state folder since.
    if (std::error_code failure; lock_ < 0 || !fs::exists(folder_, failure))
        create();
    formats::writeAtomically(path(), bytes);
}

void JournalFolder::create() {
    remove();
    fs::path made;
    for (const fs::path& part : root_) {
        made /= part;
        if (std::error_code failure; !fs::exists(made, failure) && ::mkdir(made.c_str(), 0700) != 0 && errno != EEXIST)
            refuse(made);
    }
    std::string name = root_ / "XXXXXX";
    if (::mkdtemp(name.data()) == nullptr)
        refuse(root_);
    folder_ = name;
    if (!lock())
        refuse(folder_);
}

void JournalFolder::remove() {
    if (std::error_code ignored; !folder_.empty())
        fs::remove_all(std::exchange(folder_, {}), ignored);
    unlock();
}

bool JournalFolder::lock() {
    lock_ = ::open((folder_ / "lock").c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0600);
    if (lock_ >= 0 && ::flock(lock_, LOCK_EX | LOCK_NB) != 0)
        unlock();
    return lock_ >= 0;
}

void JournalFolder::unlock() {
    if (lock_ >= 0)
        ::close(std::exchange(lock_, -1));
}

} // namespace inlay::ui
