#include "ui/files/origin.h"

#include "ui/painting/qt_types.h"

#include <QCryptographicHash>
#include <QFileInfo>

namespace inlay::ui {

namespace {
constexpr auto algorithm = QCryptographicHash::Blake2b_256;
} // namespace

QString Origin::savedPath() const {
    return isText() ? toQt(formats::arrangementPath(path.toStdString(), page)) : path;
}

QString Origin::displayName() const {
    return path.isEmpty() ? title : QFileInfo(path).fileName();
}

DiskState Origin::diskNow() const {
    return {digestOfFile(path.toStdString()), isText() ? digestOfFile(savedPath().toStdString()) : QByteArray()};
}

QByteArray digestOf(std::string_view bytes) {
    return QCryptographicHash::hash({bytes.data(), std::ssize(bytes)}, algorithm).toHex();
}

QByteArray digestOfFile(const std::string& path) {
    QFile file(toQt(path));
    if (!QFileInfo(file).isFile())
        return {};
    QCryptographicHash hash(algorithm);
    return file.open(QIODevice::ReadOnly) && hash.addData(&file) ? hash.result().toHex() : "unreadable";
}

} // namespace inlay::ui
