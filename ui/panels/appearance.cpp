#include "ui/panels/appearance.h"

#include "notation/palette.h"
#include "ui/painting/qt_types.h"

#include <QFile>
#include <QPainter>
#include <QScrollArea>
#include <QSvgRenderer>

namespace inlay::ui {

namespace {

constexpr QSize iconSize(20, 20);

QString resourceText(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

} // namespace

void applyTheme(QWidget& window, Theme theme) {
    const Palette& colours = paletteOf(theme);
    const Colour panel =
        theme == Theme::Dark ? mixed(colours.paper, colours.surface, 0.6) : mixed(colours.paper, colours.line, 0.025);
    const Colour field = mixed(panel, colours.line, 0.08);
    const Colour border = mixed(panel, colours.line, 0.2);

    QPalette palette(toQt(field), toQt(panel));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, toQt(colours.ink));
        palette.setColor(QPalette::Disabled, role, toQt(mixed(panel, colours.ink, 0.35)));
    }
    palette.setColor(QPalette::Base, toQt(panel));
    palette.setColor(QPalette::AlternateBase, toQt(field));
    palette.setColor(QPalette::PlaceholderText, toQt(mixed(panel, colours.ink, 0.4)));
    palette.setColor(QPalette::Highlight, toQt(colours.accent));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    window.setAttribute(Qt::WA_WindowPropagation);
    window.setPalette(palette);

    QString sheet = resourceText(":/window.qss");
    for (const auto& [name, colour] : {std::pair("@panel", panel),
                                       {"@field", field},
                                       {"@border", border},
                                       {"@hover", mixed(panel, colours.line, 0.12)},
                                       {"@chosen", mixed(panel, colours.accent, 0.18)},
                                       {"@notice", mixed(panel, Colour::of(kind_table::amber), 0.16)},
                                       {"@ink", colours.ink},
                                       {"@muted", mixed(colours.mutedInk, panel, 0.12)},
                                       {"@faint", mixed(panel, colours.ink, 0.35)},
                                       {"@accent", colours.accent}})
        sheet.replace(name, toQt(colour).name());
    window.setStyleSheet(sheet);
}

QIcon themedIcon(const QString& name, Theme theme) {
    QSvgRenderer renderer(resourceText(":/icons/" + name + ".svg")
                              .replace("currentColor", toQt(paletteOf(theme).mutedInk).name())
                              .toUtf8());
    QIcon icon = paintedIcon(iconSize, [&](QPainter& painter) { renderer.render(&painter, QRect({}, iconSize)); });
    const QIcon faint = paintedIcon(iconSize, [&](QPainter& painter) {
        painter.setOpacity(0.35);
        renderer.render(&painter, QRect({}, iconSize));
    });
    for (const QSize size : faint.availableSizes())
        icon.addPixmap(faint.pixmap(size, 1), QIcon::Disabled);
    return icon;
}

QIcon paintedIcon(QSize size, const std::function<void(QPainter&)>& paint) {
    QIcon icon;
    for (const int scale : {1, 2, 3}) {
        QPixmap pixmap(size * scale);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.scale(scale, scale);
        paint(painter);
        painter.end();
        icon.addPixmap(pixmap);
    }
    return icon;
}

void replaceContent(QScrollArea& panel, QWidget* content) {
    if (QWidget* old = panel.takeWidget()) {
        old->setParent(&panel);
        old->deleteLater();
    }
    content->setObjectName("panelContent");
    panel.setWidget(content);
    content->show();
}

} // namespace inlay::ui
