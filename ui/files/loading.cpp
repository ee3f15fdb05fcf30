#include "ui/files/loading.h"

#include "formats/arrangement.h"
#include "formats/problems.h"
#include "ui/painting/qt_types.h"

#include <QCoreApplication>
#include <QFileInfo>

namespace inlay::ui {

Loaded loadFile(const QString& path, int page, const std::optional<Diagram>& shown, const TextMetrics& metrics,
                const Progress& progress) {
    const std::string name = path.toStdString();
    // First, so that a change that comes between the two reads is noticed.
    const DiskState disk{digestOfFile(name), digestOfFile(formats::arrangementPath(name, page))};
    formats::ReadResult read = formats::readFile(name, {.page = page});
    const bool isText = formats::isTextSource(read.format);

    Loaded loaded;
    Origin& origin = loaded.origin;
    origin.path = QFileInfo(path).absoluteFilePath();
    origin.importedFrom = read.format == formats::Format::Inlay ? QString() : origin.path;
    origin.page = page;
    origin.pages = std::move(read.pages);
    origin.original = std::move(read.original);
    origin.disk = {disk.file, isText ? disk.arrangement : QByteArray()};
    if (isText || read.format == formats::Format::Scxml)
        origin.source = read.format;

    if (!(isText && shown && formats::haveSameContent(read.diagram, *shown))) {
        if (isText && shown)
            formats::takeArrangement(read.diagram, *shown);
        try {
            loaded.document.emplace(std::move(read.diagram), metrics, progress);
        } catch (const Error& error) {
            throw formats::inFile(name, error);
        }
        std::ranges::copy(loaded.document->openReport().warnings, std::back_inserter(read.warnings));
    }
    for (const std::string& warning : read.warnings)
        // The folder would take most of the room that a warning has.
        loaded.warnings << (warning.starts_with(name) ? origin.displayName() + toQt(warning.substr(name.size()))
                                                      : toQt(warning));
    if (origin.pages.size() > 1)
        loaded.warnings << QCoreApplication::translate("Loaded", "This is page %1 of %2. File > Page shows the others.")
                               .arg(page)
                               .arg(origin.pages.size());
    return loaded;
}

} // namespace inlay::ui
