#include "ui/notation/typeface.h"

#include "ui/notation/qt_types.h"

#include <QStringList>

namespace inlay::ui {

QFont oversizedFont(const Font& font) {
    QFont result(QStringList{QStringLiteral("Liberation Sans"), QStringLiteral("Arial")});
    result.setStyleHint(QFont::SansSerif, QFont::NoSubpixelAntialias);
    result.setHintingPreference(QFont::PreferNoHinting);
    result.setPixelSize(std::max(1, qRound(font.size * fontOversize)));
    result.setBold(font.bold);
    result.setItalic(font.italic);
    return result;
}

QString printable(std::string_view line) {
    QString text = toQt(line);
    for (QChar& character : text) {
        const char16_t code = character.unicode();
        if (code < 0x20 || (code >= 0x7F && code < 0xA0) || code == 0x2028 || code == 0x2029 || code >= 0xFFFE)
            character = u' ';
    }
    return text;
}

double baselineOf(const TextLine& line) {
    // Half the difference between the typeface's ascent and descent.
    return line.box.centre().y + 0.35 * line.font.size;
}

} // namespace inlay::ui
