#pragma once

#include "ui/window/main_window.h"

#include <QTabWidget>

namespace inlay::ui {

/// The top-level window: the start page, and a tab a document.
class Workspace : public QTabWidget, private MainWindow::Host {
    Q_OBJECT

public:
    /// The metrics must outlive it.
    explicit Workspace(const TextMetrics& metrics);
    ~Workspace() override;

    /// Each shows the document's tab and returns it, or null once the user has been told why not.
    MainWindow* openNew(NodeKind firstKind);
    /// Asks for its name first.
    void openNewText(formats::Format format);
    MainWindow* openExample(const QString& name);
    MainWindow* open(const QString& path);
    /// Null on the start page.
    MainWindow* current() const { return documentAt(currentIndex()); }

    /// Asks about each document that a crash or a logout has left unsaved, and opens those that the user wants.
    void offerRecovery();
    /// Journals all unsaved work at once, since the program is about to be ended.
    void secureWork();

protected:
    bool event(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addOpeningCommands(QMenu& menu, Actions& actions) override;
    void addClosingCommands(QMenu& menu, Actions& actions) override;
    MainWindow* documentAt(int index) const { return qobject_cast<MainWindow*>(widget(index)); }
    std::vector<MainWindow*> documents() const;
    /// Makes a tab of a new document, if the function manages to fill it.
    MainWindow* addDocument(const std::function<bool(FileCommands&)>& fill);
    void chooseAndOpen();
    bool confirmClose(int index);
    void closeTab(int index);
    void refresh();

    const TextMetrics& metrics_;
    std::optional<Theme> theme_;
};

} // namespace inlay::ui
