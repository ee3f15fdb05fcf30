#pragma once

#include <filesystem>
#include <memory>
#include <vector>

namespace inlay::ui {

/// The place of one document's journal: a folder of its own under the user's state folder, that only the user can
/// enter.
///
/// It is held by a lock that the system drops when the process ends, however it ends. So no other process ever takes a
/// journal that is in use, and no journal stays locked after a crash.
class JournalFolder {
public:
    /// Touches nothing before the first write.
    JournalFolder();
    JournalFolder(const JournalFolder&) = delete;
    JournalFolder& operator=(const JournalFolder&) = delete;
    /// Leaves the journal for the next start to find.
    ~JournalFolder();

    /// Takes hold of the journals that no process holds, oldest first.
    static std::vector<std::shared_ptr<JournalFolder>> abandoned();

    /// The journal's file.
    std::string path() const;
    /// Throws Error, and then the last journal is still whole.
    void write(std::string_view bytes);
    void remove();

private:
    void create();
    /// Sets errno if it fails.
    bool lock();
    void unlock();

    std::filesystem::path root_;
    std::filesystem::path folder_;
    int lock_ = -1;
};

} // namespace inlay::ui
