#include "ui/commands/file_commands.h"

#include "ui/notation/qt_types.h"
#include "ui/panels/export_dialog.h"
#include "ui/preferences.h"

#include <QFileDialog>
#include <QInputDialog>
#include <QMessageBox>
#include <QPrintDialog>
#include <QPrinter>

namespace inlay::ui {

namespace {

using formats::Format;

QString endingOf(Format format) {
    return toQt(formats::extensionOf(format));
}

/// The text may hold the user's names, so it is never taken for markup.
int tell(QWidget& window, QMessageBox::Icon icon, const QString& text,
         QMessageBox::StandardButtons buttons = QMessageBox::Ok) {
    QMessageBox box(icon, QCoreApplication::applicationName(), {}, buttons, &window);
    box.setTextFormat(Qt::PlainText);
    box.setText(text);
    return box.exec();
}

} // namespace

void FileCommands::addTo(QMenu& menu, Actions& actions) {
    actions.add(menu,
                {"page", tr("Pa&ge…"), {}, [this] { choosePage(); }, [this] { return file_.pages().size() > 1; }});
    actions.add(menu, {"save", tr("&Save"), {QKeySequence::Save}, [this] { save(); }});
    actions.add(menu, {"save-as", tr("Save &As…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_S}, [this] { saveAs(); }});
    actions.add(menu, {"export", tr("&Export…"), {Qt::CTRL | Qt::Key_E}, [this] { chooseAndExport(); }});
    actions.add(menu, {"print", tr("&Print…"), {QKeySequence::Print}, [this] { print(); }});
}

bool FileCommands::attempt(const QString& failure, const std::function<void()>& step) {
    try {
        step();
        return true;
    } catch (const std::exception& error) {
        tell(window_, QMessageBox::Critical, failure + "\n\n" + QString::fromUtf8(error.what()));
        return false;
    }
}

bool FileCommands::open(const QString& path, int page) {
    return attempt(tr("The file could not be opened."), [&] {
        Q_EMIT opened(file_.open(path, page));
        preferences::addRecentFile(QFileInfo(path).absoluteFilePath());
    });
}

bool FileCommands::openNew(NodeKind firstKind) {
    Diagram blank;
    blank.sheet.settings.theme = preferences::systemTheme();
    return attempt(tr("No diagram could be made."), [&] { file_.start(blank, tr("Untitled"), firstKind); });
}

bool FileCommands::openExample(const QString& name) {
    return attempt(tr("The example could not be opened."), [&] { file_.start(exampleDiagram(name), name); });
}

bool FileCommands::confirmClose() {
    if (!file_.isModified())
        return true;
    const int answer = tell(window_, QMessageBox::Question, tr("Save the changes to %1?").arg(file_.displayName()),
                            QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool FileCommands::save() {
    if (!file_.canSaveInPlace())
        return saveAs();
    return attempt(tr("The diagram could not be saved."), [&] {
        const auto [path, loss] = file_.save();
        announce(tr("Saved %1").arg(path), loss);
    });
}

bool FileCommands::saveAs() {
    const QString path = chooseOutput(tr("Save As"), Format::Inlay);
    return !path.isEmpty() && attempt(tr("The diagram could not be saved."), [&] {
        file_.saveAs(path);
        preferences::addRecentFile(QFileInfo(path).absoluteFilePath());
        Q_EMIT written(tr("Saved %1").arg(path));
    });
}

void FileCommands::announce(const QString& message, const QString& loss) {
    Q_EMIT written(message);
    if (!loss.isEmpty())
        Q_EMIT opened({message + ", but " + loss});
}

void FileCommands::choosePage() {
    QStringList names;
    for (const std::string& name : file_.pages())
        names << QStringLiteral("%1  %2").arg(names.size() + 1).arg(toQt(name));
    bool isChosen = false;
    const QString name =
        QInputDialog::getItem(&window_, tr("Page"), tr("Show the page"), names, file_.page() - 1, false, &isChosen);
    const QString path = file_.path();
    if (isChosen && confirmClose())
        open(path, static_cast<int>(names.indexOf(name)) + 1);
}

void FileCommands::chooseAndExport() {
    ExportDialog dialog(model_, window_);
    const QString path = dialog.exec() == QDialog::Accepted ? chooseOutput(tr("Export"), dialog.format()) : QString();
    if (path.isEmpty())
        return;
    attempt(tr("The diagram could not be exported."), [&] {
        announce(tr("Exported %1").arg(path), file_.exportTo(path, dialog.diagram(), dialog.scene(), dialog.options()));
    });
}

QString FileCommands::chooseOutput(const QString& title, Format format) {
    QString path =
        QFileDialog::getSaveFileName(&window_, title, file_.suggestedPath(endingOf(format)), "*" + endingOf(format));
    // An export may be given the ending of another format.
    const auto named = formats::formatOfName(path.toStdString());
    if (path.isEmpty() || named == format || (named && format != Format::Inlay))
        return path;
    path += endingOf(format);
    // The dialog has only asked about the name without its ending.
    const bool mayWrite =
        !QFileInfo::exists(path) || tell(window_, QMessageBox::Question, tr("%1 exists. Replace it?").arg(path),
                                         QMessageBox::Yes | QMessageBox::No) == QMessageBox::Yes;
    return mayWrite ? path : QString();
}

void FileCommands::print() {
    const Rect content = bounds(model_.scene());
    QPrinter printer(QPrinter::HighResolution);
    printer.setDocName(file_.displayName());
    printer.setPageOrientation(content.w > content.h ? QPageLayout::Landscape : QPageLayout::Portrait);
    QPrintDialog dialog(&printer, &window_);
    dialog.setOption(QAbstractPrintDialog::PrintPageRange, false);
    if (dialog.exec() != QDialog::Accepted)
        return;
    Diagram onPaper = model_.diagram();
    onPaper.sheet.settings.theme = Theme::Light;
    paintPage(printer, onPaper, model_.scene(), printer.resolution() / 96.0, model_.metrics());
    if (printer.printerState() == QPrinter::Error)
        tell(window_, QMessageBox::Critical, tr("The diagram could not be printed."));
}

} // namespace inlay::ui
