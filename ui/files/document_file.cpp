#include "ui/files/document_file.h"

#include "formats/arrangement.h"
#include "formats/files.h"
#include "formats/problems.h"
#include "ui/files/output.h"
#include "ui/painting/qt_types.h"

#include <QDir>
#include <QFileInfo>

namespace inlay::ui {

using formats::Format;

void DocumentFile::adopt(Loaded loaded) {
    origin_ = std::move(loaded.origin);
    textRevisions_ = {loaded.document.contentRevision()};
    savedRevision_ = loaded.isModified ? std::nullopt : std::optional(loaded.document.revision());
    savedMode_ = loaded.document.diagram().mode;
    model_.replace(std::move(loaded.document), loaded.firstKind);
    Q_EMIT changed();
}

void DocumentFile::adopt(Reloaded reloaded) {
    origin_ = std::move(reloaded.origin);
    const std::uint64_t before = model_.document().revision();
    const bool wasModified = isModified();
    model_.adopt(reloaded.document.diagram(), reloaded.stepName);
    model_.setMode(reloaded.document.diagram().mode);
    textRevisions_.insert(model_.document().contentRevision());
    if (!reloaded.isModified)
        return markSaved();
    // Undoing may lead back to what is saved only if the file still says what it did.
    if (!wasModified || model_.document().revision() != before)
        savedRevision_.reset();
    Q_EMIT changed();
}

void DocumentFile::close() {
    origin_ = {.title = origin_.displayName()};
    markSaved();
}

void DocumentFile::detach() {
    origin_.source.reset();
    Q_EMIT changed();
}

QString DocumentFile::save() {
    const Format format = origin_.source == Format::Scxml ? Format::Scxml : Format::Inlay;
    std::vector<std::string> notices;
    if (origin_.isText())
        notices = formats::claimArrangement(model_.diagram(), origin_.path.toStdString(), origin_.page);
    const formats::Written written = write(origin_.savedPath(), model_.diagram(), model_.scene(), format);
    (origin_.isText() ? origin_.disk.arrangement : origin_.disk.file) = digestOf(written.bytes);
    markSaved();
    return toQt(notices.empty() ? written.loss : notices.front());
}

QString DocumentFile::saveAs(const QString& path) {
    const bool isChart = formats::formatOfName(path.toStdString()) == Format::Scxml;
    // A chart is written by changing its own text, so nothing in that is lost.
    if (!isChart || origin_.original.empty())
        requireNotImported(path);
    const formats::Written written =
        write(path, model_.diagram(), model_.scene(), isChart ? Format::Scxml : Format::Inlay);
    origin_ = {.path = QFileInfo(path).absoluteFilePath(),
               .importedFrom = origin_.importedFrom,
               .source = isChart ? std::optional(Format::Scxml) : std::nullopt,
               .original = origin_.original,
               .disk = {digestOf(written.bytes)}};
    markSaved();
    return toQt(written.loss);
}

QString DocumentFile::exportTo(const QString& path, const Diagram& diagram, const Scene& scene,
                               const PictureOptions& options) const {
    requireNotImported(path);
    const auto format = formats::formatOfName(path.toStdString());
    if (!format)
        throw Error(tr("%1: the name does not end in a format that Inlay writes").arg(path).toStdString());
    return toQt(write(path, diagram, scene, *format, options).loss);
}

formats::Written DocumentFile::write(const QString& path, const Diagram& diagram, const Scene& scene, Format format,
                                     const PictureOptions& options) const {
    formats::Written written;
    try {
        written = renderOutput(diagram, scene, format, options, model_.metrics(), origin_.original);
    } catch (const Error& error) {
        throw formats::inFile(path.toStdString(), error);
    }
    formats::writeAtomically(path.toStdString(), written.bytes);
    return written;
}

void DocumentFile::markSaved() {
    savedRevision_ = model_.document().revision();
    savedMode_ = model_.diagram().mode;
    Q_EMIT changed();
}

void DocumentFile::requireNotImported(const QString& path) const {
    if (!origin_.importedFrom.isEmpty() && QFileInfo::exists(path) &&
        QFileInfo(path) == QFileInfo(origin_.importedFrom))
        throw Error(tr("%1: the diagram was imported from this file, which may hold more than Inlay keeps; choose "
                       "another name")
                        .arg(path)
                        .toStdString());
}

bool DocumentFile::isOvertaken() const {
    return digestOfFile(origin_.savedPath().toStdString()) !=
           (origin_.isText() ? origin_.disk.arrangement : origin_.disk.file);
}

bool DocumentFile::departsFromText() const {
    return origin_.isText() && !textRevisions_.contains(model_.document().contentRevision());
}

QString DocumentFile::suggestedPath(const QString& extension) const {
    const QString& path = origin_.path;
    if (path.isEmpty())
        return QDir::current().filePath(origin_.title + extension);
    if (const auto format = formats::formatOfName(path.toStdString()))
        for (const std::string& ending : formats::extensionsOf(*format))
            if (path.endsWith(toQt(ending), Qt::CaseInsensitive))
                return path.chopped(std::ssize(ending)) + extension;
    return path + extension;
}

} // namespace inlay::ui
