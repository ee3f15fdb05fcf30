#include "ui/commands/file_commands.h"

#include "formats/files.h"
#include "ui/files/journal_format.h"
#include "ui/model/preferences.h"
#include "ui/model/starters.h"
#include "ui/painting/qt_types.h"
#include "ui/panels/dialogs.h"
#include "ui/panels/export_dialog.h"

#include <QFileDialog>
#include <QInputDialog>
#include <QPrintDialog>
#include <QPrinter>

namespace inlay::ui {

namespace {

using formats::Format;

QString endingOf(Format format) {
    return toQt(formats::extensionOf(format));
}

} // namespace

void FileCommands::addTo(QMenu& menu, Actions& actions) {
    actions.add(
        menu, {"page", tr("Pa&ge…"), {}, [this] { choosePage(); }, [this] { return file_.origin().pages.size() > 1; }});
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
        showError(window_, failure + "\n\n" + QString::fromUtf8(error.what()));
        return false;
    }
}

bool FileCommands::openWith(const QString& title, const QString& failure, std::function<Loaded(const Progress&)> load) {
    std::optional<Loaded> loaded;
    attempt(failure, [&] { loaded = awaited(work_, window_, title, std::move(load)); });
    if (!loaded)
        return false;
    const QStringList warnings = loaded->warnings;
    file_.adopt(std::move(*loaded));
    Q_EMIT warned(warnings);
    return true;
}

bool FileCommands::open(const QString& path, int page) {
    const auto load = [path, page, &metrics = model_.metrics()](const Progress& progress) {
        return loadFile(path, page, metrics, progress);
    };
    if (!openWith(tr("Opening %1").arg(QFileInfo(path).fileName()), tr("The file could not be opened."), load))
        return false;
    preferences::addRecentFile(file_.origin().path);
    return true;
}

bool FileCommands::openJournal(const std::string& path) {
    return openWith(
        tr("Recovering"), tr("The changes could not be recovered. Their journal is kept until you discard it."),
        [path, &metrics = model_.metrics()](const Progress& progress) { return loadJournal(path, metrics, progress); });
}

bool FileCommands::openNew(NodeKind firstKind) {
    Diagram blank;
    blank.sheet.settings.theme = preferences::systemTheme();
    file_.adopt({{.title = tr("Untitled")}, Document(std::move(blank), model_.metrics()), {}, firstKind});
    return true;
}

bool FileCommands::openNewText(Format format) {
    const QString path = chooseOutput(tr("New Text"), format);
    const auto start = [&] {
        const bool isMarkdown = path.endsWith(".md", Qt::CaseInsensitive);
        formats::writeAtomically(path.toStdString(), format == Format::PlantUml ? "@startuml\n\n@enduml\n"
                                                     : isMarkdown               ? "```mermaid\nclassDiagram\n\n```\n"
                                                                                : "classDiagram\n\n");
    };
    return !path.isEmpty() && attempt(tr("The file could not be made."), start) && open(path);
}

bool FileCommands::openExample(const QString& name) {
    return attempt(tr("The example could not be opened."), [&] {
        file_.adopt({{.title = name}, Document(exampleDiagram(name), model_.metrics())});
    });
}

bool FileCommands::confirmClose() {
    if (!file_.isModified())
        return true;
    const auto answer = ask(window_, tr("Save the changes to %1?").arg(file_.origin().displayName()),
                            {{QMessageBox::Save}, {QMessageBox::Discard, tr("&Discard")}, {QMessageBox::Cancel}});
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool FileCommands::save() {
    if (!file_.origin().canSaveInPlace())
        return saveAs();
    if (const QString path = file_.overtaken(); !path.isEmpty()) {
        const bool exists = QFileInfo::exists(path);
        const QString question = exists ? tr("%1 has changed on disk. Saving there replaces that version with yours.")
                                        : tr("%1 has been moved or deleted on disk.");
        const auto answer = ask(window_, question.arg(path),
                                {{QMessageBox::Save, tr("Save &As…")},
                                 {QMessageBox::Yes, exists ? tr("&Replace") : tr("&Write It Again")},
                                 {QMessageBox::Cancel}});
        if (answer != QMessageBox::Yes)
            return answer == QMessageBox::Save && saveAs();
    }
    const Origin& origin = file_.origin();
    const QString message = origin.isText() && file_.isTextModified()
                                ? tr("Saved %1 and its arrangement").arg(origin.path)
                                : tr("Saved %1").arg(origin.savedPath());
    return attempt(tr("The diagram could not be saved."), [&] { announce(message, file_.save()); });
}

bool FileCommands::saveAs() {
    const QString path = chooseOutput(tr("Save As"), Format::Inlay);
    const auto format = formats::formatOfName(path.toStdString());
    // No other format could be saved to again and lose nothing, so the document stays as it is: unsaved.
    const bool isExport = format != Format::Inlay && format != Format::Scxml;
    const auto write = [&] {
        if (isExport)
            return announce(tr("Exported %1").arg(path), file_.exportTo(path, model_.diagram(), model_.scene(), {}));
        announce(tr("Saved %1").arg(path), file_.saveAs(path));
        preferences::addRecentFile(file_.origin().path);
    };
    return !path.isEmpty() && attempt(tr("The diagram could not be saved."), write) && !isExport;
}

void FileCommands::announce(const QString& message, const QString& loss) {
    Q_EMIT written(message);
    if (!loss.isEmpty())
        Q_EMIT warned({message + ", but " + loss});
}

void FileCommands::choosePage() {
    QStringList names;
    for (const std::string& name : file_.origin().pages)
        names << QStringLiteral("%1  %2").arg(names.size() + 1).arg(toQt(name));
    bool isChosen = false;
    const QString name = QInputDialog::getItem(&window_, tr("Page"), tr("Show the page"), names,
                                               file_.origin().page - 1, false, &isChosen);
    const QString path = file_.origin().path;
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
    // The name may ask for another format.
    if (path.isEmpty() || formats::formatOfName(path.toStdString()))
        return path;
    path += endingOf(format);
    // The dialog has only asked about the name without its ending.
    const bool mayWrite = !QFileInfo::exists(path) || ask(window_, tr("%1 exists. Replace it?").arg(path),
                                                          {{QMessageBox::Yes}, {QMessageBox::No}}) == QMessageBox::Yes;
    return mayWrite ? path : QString();
}

void FileCommands::print() {
    const Rect content = model_.extent();
    QPrinter printer(QPrinter::HighResolution);
    printer.setDocName(file_.origin().displayName());
    printer.setPageOrientation(content.w > content.h ? QPageLayout::Landscape : QPageLayout::Portrait);
    QPrintDialog dialog(&printer, &window_);
    dialog.setOption(QAbstractPrintDialog::PrintPageRange, false);
    if (dialog.exec() != QDialog::Accepted)
        return;
    Diagram onPaper = model_.diagram();
    if (Theme& theme = onPaper.sheet.settings.theme; theme == Theme::Dark)
        theme = Theme::Light;
    paintPage(printer, onPaper, model_.scene(), printer.resolution() / 96.0, model_.metrics());
    if (printer.printerState() == QPrinter::Error)
        showError(window_, tr("The diagram could not be printed."));
}

} // namespace inlay::ui
