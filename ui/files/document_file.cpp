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
    savedRevision_ = loaded.isModified ? std::nullopt : std::optional(loaded.document.revision());
    savedMode_ = loaded.document.diagram().mode;
    text_.take(
        [&] { model_.replace(std::move(loaded.document), loaded.firstKind, loaded.text.value_or(origin_.original)); });
    Q_EMIT changed();
}

void DocumentFile::adopt(Reloaded reloaded) {
    const bool wasModified = isModified();
    origin_ = std::move(reloaded.origin);
    const std::uint64_t before = model_.document().revision();
    text_.take([&] {
        model_.adopt(reloaded.document.diagram(), reloaded.stepName);
        model_.setMode(reloaded.document.diagram().mode);
        model_.rebaseText(origin_.original, model_.document().revision() == before);
    });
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
    text_.finish();
    return origin_.isText() ? saveText() : saveWhole(origin_.path, origin_.source.value_or(Format::Inlay));
}

/// The text goes first: an arrangement that lags behind it is no harm, and the journal stays until both are written.
QString DocumentFile::saveText() {
    const formats::SourceText source = text_.source();
    formats::requireWritable(origin_.savedPath().toStdString());
    if (isTextModified()) {
        origin_.disk.file = digestOf(formats::saveText(source));
        origin_.original = source.text;
    }
    const Diagram arranged = formats::arrangementFor(source, model_.diagram());
    const std::vector<std::string> notices = formats::claimArrangement(arranged, source.path, source.page);
    origin_.disk.arrangement = digestOf(write(origin_.savedPath(), arranged, model_.scene(), Format::Inlay).bytes);
    markSaved();
    return notices.empty() ? QString() : toQt(notices.front());
}

QString DocumentFile::saveWhole(const QString& path, Format format) {
    const std::vector<TextLink::Problem>& problems = text_.problems();
    formats::Written written{model_.text()};
    // A chart whose text is broken cannot be patched, and is saved as it was typed.
    if (format == Format::Scxml && origin_.source && !problems.empty() && problems.front().isError)
        formats::writeAtomically(path.toStdString(), written.bytes);
    else
        written = write(path, model_.diagram(), model_.scene(), format);
    origin_.disk = {digestOf(written.bytes)};
    if (format == Format::Scxml) {
        origin_.original = written.bytes;
        text_.take([&] { model_.amendText(written.bytes); });
    }
    markSaved();
    return toQt(written.loss);
}

QString DocumentFile::saveAs(const QString& path) {
    const bool isChart = formats::formatOfName(path.toStdString()) == Format::Scxml;
    // A chart is written by changing its own text, so nothing in that is lost.
    if (!isChart || origin_.source != Format::Scxml)
        requireNotImported(path);
    text_.finish();
    QString loss = saveWhole(path, isChart ? Format::Scxml : Format::Inlay);
    origin_ = {.path = QFileInfo(path).absoluteFilePath(),
               .importedFrom = origin_.importedFrom,
               .source = isChart ? std::optional(Format::Scxml) : std::nullopt,
               .original = origin_.original,
               .disk = origin_.disk};
    text_.take([] {});
    markSaved();
    return loss;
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
        written = renderOutput(diagram, scene, format, options, model_.metrics(), model_.basis());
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

QString DocumentFile::overtaken() const {
    const DiskState now = origin_.diskNow();
    if (now.file != origin_.disk.file && (!origin_.isText() || isTextModified()))
        return origin_.path;
    return now.arrangement != origin_.disk.arrangement ? origin_.savedPath() : QString();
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
