#include "ui/document_file.h"

#include "core/error.h"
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

QStringList DocumentFile::open(const QString& path) {
    formats::ReadResult read = formats::readFile(path.toStdString());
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
    adopt(std::move(document), QFileInfo(path).absoluteFilePath(), read.format != formats::Format::Inlay);
    return warnings;
}

void DocumentFile::start(Diagram diagram, const QString& title, NodeKind firstKind) {
    title_ = title;
    adopt(Document(std::move(diagram), model_.metrics()), {}, false, firstKind);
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
    formats::writeAtomically(path.toStdString(), renderOutput(model_.diagram(), model_.scene(), formats::Format::Inlay,
                                                              {}, model_.metrics()));
    path_ = QFileInfo(path).absoluteFilePath();
    savedRevision_ = model_.document().revision();
}

void DocumentFile::exportTo(const QString& path, const Diagram& diagram, const Scene& scene,
                            const PictureOptions& options) const {
    requireNotImported(path);
    const std::string bytes = forFile(path, [&] {
        const auto format = formats::formatOfName(path.toStdString());
        if (!format)
            throw Error(tr("the name does not end in a format that Inlay writes").toStdString());
        return renderOutput(diagram, scene, *format, options, model_.metrics());
    });
    formats::writeAtomically(path.toStdString(), bytes);
}

QString DocumentFile::displayName() const {
    return path_.isEmpty() ? title_ : QFileInfo(path_).fileName();
}

QString DocumentFile::suggestedPath(const QString& extension) const {
    if (path_.isEmpty())
        return QDir::current().filePath(displayName() + extension);
    const auto format = formats::formatOfName(path_.toStdString());
    return path_.chopped(format ? std::ssize(formats::extensionOf(*format)) : 0) + extension;
}

} // namespace inlay::ui
