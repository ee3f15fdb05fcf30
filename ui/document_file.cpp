#include "ui/document_file.h"

#include "core/error.h"
#include "formats/arrangement.h"
#include "formats/files.h"
#include "ui/notation/qt_types.h"
#include "ui/output.h"
#include "ui/preferences.h"

#include <QDir>
#include <QFileInfo>

namespace inlay::ui {

namespace {

/// Runs a step that does not know the file, and names the file in its errors.
template <class Step>
auto forFile(const QString& path, const Step& step) {
    try {
        return step();
    } catch (const Error& error) {
        throw Error(path.toStdString() + ": " + error.what());
    }
}

} // namespace

Diagram exampleDiagram(const QString& name) {
    QFile resource(":/examples/" + name + ".inlay");
    const QByteArray bytes = resource.open(QIODevice::ReadOnly) ? resource.readAll() : QByteArray();
    Diagram diagram = formats::readBytes(bytes.toStdString(), resource.fileName().toStdString()).diagram;
    diagram.sheet.settings.theme = preferences::systemTheme();
    return diagram;
}

QStringList DocumentFile::open(const QString& path, int page) {
    return load(path, page, nullptr);
}

QStringList DocumentFile::reload() {
    const bool isText = formats::isTextSource(source_.value().format);
    const bool wasModified = isModified();
    if (!isText && wasModified)
        throw Error(tr("%1 has changed on disk. Save As keeps your edits; or close it and open it again.")
                        .arg(displayName())
                        .toStdString());
    QStringList warnings = load(QString(path_), page_, isText ? &model_.diagram() : nullptr);
    if (wasModified)
        savedRevision_.reset();
    return warnings;
}

QStringList DocumentFile::load(const QString& path, int page, const Diagram* arrangement) {
    // First, so that a change that comes between the two reads is noticed.
    std::string bytes = QFileInfo(path).isFile() ? formats::readWhole(path.toStdString()) : "";
    formats::ReadResult read = formats::readFile(path.toStdString(), {.page = page});
    if (arrangement != nullptr)
        formats::takeArrangement(read.diagram, *arrangement);
    Document document = forFile(path, [&] { return Document(std::move(read.diagram), model_.metrics()); });
    QStringList warnings;
    for (const std::string& warning : read.warnings)
        warnings << toQt(warning);
    for (const std::string& warning : document.openReport().warnings)
        warnings << toQt(warning);
    // The folder would take most of the room that a warning has.
    for (QString& warning : warnings)
        if (warning.startsWith(path))
            warning.replace(0, path.size(), QFileInfo(path).fileName());
    if (read.pages.size() > 1)
        warnings << tr("This is page %1 of %2. File > Page shows the others.").arg(page).arg(read.pages.size());
    page_ = page;
    pages_ = std::move(read.pages);
    source_.reset();
    if (formats::isTextSource(read.format) || read.format == formats::Format::Scxml)
        source_ = {read.format, std::move(bytes), std::move(read.original), document.diagram()};
    adopt(std::move(document), QFileInfo(path).absoluteFilePath(), read.format != formats::Format::Inlay);
    return warnings;
}

void DocumentFile::start(Diagram diagram, const QString& title, NodeKind firstKind) {
    Document document(std::move(diagram), model_.metrics());
    title_ = title;
    pages_.clear();
    source_.reset();
    adopt(std::move(document), {}, false, firstKind);
}

bool DocumentFile::hasChangedOnDisk() const {
    QFile file(path_);
    return source_ && file.open(QIODevice::ReadOnly) && file.readAll().toStdString() != source_->bytes;
}

bool DocumentFile::departsFromText() const {
    return source_ && formats::isTextSource(source_->format) &&
           !formats::haveSameContent(model_.diagram(), source_->content);
}

std::pair<QString, QString> DocumentFile::save() {
    if (!source_) {
        saveAs(path_);
        return {path_, {}};
    }
    const bool isText = formats::isTextSource(source_->format);
    if (!isText && hasChangedOnDisk())
        throw Error(tr("%1: it has changed on disk since it was opened; use Save As").arg(path_).toStdString());
    const std::string target = isText ? formats::arrangementPath(path_.toStdString(), page_) : path_.toStdString();
    formats::Written written = forFile(toQt(target), [&] {
        return renderOutput(model_.diagram(), model_.scene(), isText ? formats::Format::Inlay : source_->format, {},
                            model_.metrics(), source_->original);
    });
    formats::writeAtomically(target, written.bytes);
    if (!isText)
        source_->bytes = std::move(written.bytes);
    savedRevision_ = model_.document().revision();
    return {toQt(target), toQt(written.loss)};
}

void DocumentFile::adopt(Document document, const QString& path, bool isImported, NodeKind firstKind) {
    path_ = path;
    importedFrom_ = isImported ? path : QString();
    savedRevision_ = document.revision();
    model_.replace(std::move(document), firstKind);
}

void DocumentFile::requireNotImported(const QString& path) const {
    if (!importedFrom_.isEmpty() && QFileInfo::exists(path) && QFileInfo(path) == QFileInfo(importedFrom_))
        throw Error(tr("%1: the diagram was imported from this file, which may hold more than Inlay keeps; choose "
                       "another name")
                        .arg(path)
                        .toStdString());
}

void DocumentFile::saveAs(const QString& path) {
    requireNotImported(path);
    formats::writeAtomically(
        path.toStdString(),
        renderOutput(model_.diagram(), model_.scene(), formats::Format::Inlay, {}, model_.metrics()).bytes);
    path_ = QFileInfo(path).absoluteFilePath();
    pages_.clear();
    source_.reset();
    savedRevision_ = model_.document().revision();
}

QString DocumentFile::exportTo(const QString& path, const Diagram& diagram, const Scene& scene,
                               const PictureOptions& options) const {
    requireNotImported(path);
    const formats::Written written = forFile(path, [&] {
        const auto format = formats::formatOfName(path.toStdString());
        if (!format)
            throw Error(tr("the name does not end in a format that Inlay writes").toStdString());
        return renderOutput(diagram, scene, *format, options, model_.metrics(),
                            source_ ? source_->original : std::string());
    });
    formats::writeAtomically(path.toStdString(), written.bytes);
    return toQt(written.loss);
}

QString DocumentFile::displayName() const {
    return path_.isEmpty() ? title_ : QFileInfo(path_).fileName();
}

QString DocumentFile::suggestedPath(const QString& extension) const {
    if (path_.isEmpty())
        return QDir::current().filePath(displayName() + extension);
    if (const auto format = formats::formatOfName(path_.toStdString()))
        for (const std::string& ending : formats::extensionsOf(*format))
            if (path_.endsWith(toQt(ending), Qt::CaseInsensitive))
                return path_.chopped(std::ssize(ending)) + extension;
    return path_ + extension;
}

} // namespace inlay::ui
