#pragma once

#include "ui/commands/actions.h"
#include "ui/files/document_file.h"
#include "ui/model/background_work.h"

namespace inlay::ui {

/// Opening, saving, exporting and printing, with their dialogs. No error gets past these.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(QWidget& window, DocumentFile& file, const DocumentModel& model, BackgroundWork& work)
        : window_(window), file_(file), model_(model), work_(work) {}

    void addTo(QMenu& menu, Actions& actions);
    /// These replace the document without asking. They return whether they did.
    bool open(const QString& path, int page = 1);
    bool openNew(NodeKind firstKind);
    /// Asks for a name, and starts a PlantUML or Mermaid file there.
    bool openNewText(formats::Format format);
    bool openExample(const QString& name);
    bool openJournal(const std::string& path);
    /// Offers to save changes. Returns whether the document may now be closed.
    bool confirmClose();

Q_SIGNALS:
    /// Of opening, or of writing a format that cannot hold everything.
    void warned(const QStringList& warnings);
    /// With a message for the status bar.
    void written(const QString& message);

private:
    /// `load` runs in the background.
    bool openWith(const QString& title, const QString& failure, std::function<Loaded(const Progress&)> load);
    bool save();
    bool saveAs();
    void choosePage();
    void announce(const QString& message, const QString& loss);
    void chooseAndExport();
    /// Empty if the user cancels. A name that lacks the format's ending gets it.
    QString chooseOutput(const QString& title, formats::Format format);
    void print();
    /// Shows what the step throws, if any, and returns whether there was none.
    bool attempt(const QString& failure, const std::function<void()>& step);

    QWidget& window_;
    DocumentFile& file_;
    const DocumentModel& model_;
    BackgroundWork& work_;
};

} // namespace inlay::ui
