#define CATCH_CONFIG_EXTERNAL_INTERFACES
#include <catch2/catch.hpp>

#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>

namespace {

/// Gives every test an application that needs no display, and keeps its settings and journals out of the user's.
class Application : public Catch::TestEventListenerBase {
public:
    using TestEventListenerBase::TestEventListenerBase;

    void testRunStarting(const Catch::TestRunInfo&) override {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qputenv("XDG_CONFIG_HOME", home_.path().toUtf8());
        qputenv("XDG_STATE_HOME", home_.path().toUtf8());
        qputenv("XDG_RUNTIME_DIR", home_.path().toUtf8());
        QCoreApplication::setOrganizationName("Inlay");
        application_ = std::make_unique<QApplication>(count_, arguments_.data());
    }
    void sectionEnded(const Catch::SectionStats& stats) override {
        TestEventListenerBase::sectionEnded(stats);
        QSettings().clear();
    }
    void testRunEnded(const Catch::TestRunStats&) override { application_.reset(); }

private:
    QTemporaryDir home_;
    std::string name_ = "test_ui";
    std::array<char*, 2> arguments_{name_.data(), nullptr};
    int count_ = 1;
    std::unique_ptr<QApplication> application_;
};

} // namespace

CATCH_REGISTER_LISTENER(Application)
