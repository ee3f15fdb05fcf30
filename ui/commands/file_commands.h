#pragma once

#include "ui/commands/actions.h"
#include "ui/document_file.h"

namespace inlay::ui {

/// Opening, saving and exporting, with their dialogs. No error gets past these.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(QWidget& window, DocumentFile& file) : window_(window), file_(file) {}

    void addTo(QMenu& menu, Actions& actions);
    /// These two replace the document without asking. They return whether they did.
    bool open(const QString& path);
    bool openExample(const QString& name);
    /// Offers to save changes. Returns whether the document may now be closed.
    bool confirmClose();

Q_SIGNALS:
    void opened(const QStringList& warnings);
    /// With a message for the status bar.
    void written(const QString& message);

private:
    void chooseAndOpen();
    bool save();
    bool saveAs();
    bool saveTo(const QString& path);
    void chooseAndExport();
    /// Empty if the user cancels. The name ends as one of the filters does.
    QString chooseOutput(const QString& title, const std::vector<std::pair<QString, QString>>& namesAndEndings);
    std::optional<PictureOptions> askPngOptions();
    /// Shows what the step throws, if any, and returns whether there was none.
    bool attempt(const QString& failure, const std::function<void()>& step);

    QWidget& window_;
    DocumentFile& file_;
};

} // namespace inlay::ui
