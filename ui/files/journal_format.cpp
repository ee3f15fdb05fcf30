#include "ui/files/journal_format.h"

#include "formats/files.h"
#include "ui/painting/qt_types.h"

#include <QCoreApplication>
#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace inlay::ui {

namespace {

std::string textAt(const QJsonValue& value) {
    return value.toString().toStdString();
}

Origin originIn(const QJsonDocument& header) {
    Origin origin{.path = header["path"].toString(),
                  .title = header["title"].toString(),
                  .importedFrom = header["imported-from"].toString(),
                  .page = std::max(1, header["page"].toInt()),
                  .source = parseWord<formats::Format>(textAt(header["source"])),
                  .original = textAt(header["original"]),
                  .disk = {header["digest"].toString().toLatin1(), header["arrangement-digest"].toString().toLatin1()}};
    const QJsonArray pages = header["pages"].toArray();
    for (const auto& name : pages)
        origin.pages.push_back(textAt(name));
    return origin;
}

} // namespace

std::string journalBytes(const Origin& origin, NodeKind firstKind, const std::string& text, const Diagram& diagram) {
    QJsonArray pages;
    for (const std::string& name : origin.pages)
        pages << toQt(name);
    const QJsonObject header{{"path", origin.path},
                             {"title", origin.title},
                             {"imported-from", origin.importedFrom},
                             {"page", origin.page},
                             {"pages", pages},
                             {"source", origin.source ? toQt(wordFor(*origin.source)) : QString()},
                             {"original", toQt(origin.original)},
                             {"text", text == origin.original ? QJsonValue() : toQt(text)},
                             {"digest", QString::fromLatin1(origin.disk.file)},
                             {"arrangement-digest", QString::fromLatin1(origin.disk.arrangement)},
                             {"first-kind", toQt(wordFor(firstKind))}};
    return QJsonDocument(header).toJson(QJsonDocument::Compact).toStdString() + '\n' +
           formats::write(diagram, {}, formats::Format::Inlay).bytes;
}

QString nameInJournal(const std::string& path) {
    QFile file(toQt(path));
    return file.open(QIODevice::ReadOnly) ? originIn(QJsonDocument::fromJson(file.readLine())).displayName()
                                          : QString();
}

Loaded loadJournal(const std::string& path, const TextMetrics& metrics, const Progress& progress) {
    const std::string bytes = formats::readWhole(path);
    const std::size_t headerEnd = std::min(bytes.find('\n'), bytes.size());
    const QJsonDocument header = QJsonDocument::fromJson(QByteArray::fromStdString(bytes.substr(0, headerEnd)));
    // With the line break, so that an error has the journal's line number.
    formats::ReadResult read =
        formats::readBytes(std::string_view(bytes).substr(headerEnd), path, {formats::Format::Inlay});
    Loaded loaded{.origin = originIn(header),
                  .document = Document(std::move(read.diagram), metrics, progress),
                  .firstKind = parseWord<NodeKind>(textAt(header["first-kind"])).value_or(NodeKind::State),
                  .isModified = true};
    if (header["text"].isString())
        loaded.text = textAt(header["text"]);
    if (loaded.origin.displayName().isEmpty()) {
        loaded.origin = {.title = QCoreApplication::translate("Loaded", "Recovered")};
        loaded.warnings << QCoreApplication::translate(
            "Loaded", "The journal was damaged. The diagram is whole, but which file it belongs to is not known.");
    }
    return loaded;
}

} // namespace inlay::ui
