#include "ui/model/starters.h"

#include "ui/model/preferences.h"
#include <inlay/formats.h>

#include <QFile>

namespace inlay::ui {

std::vector<Starter> Starter::all() {
    return {{tr("State Diagram"), NodeKind::State, "media-player", tr("Media Player")},
            {tr("Class Diagram"), NodeKind::Class, "library", tr("Library")},
            {tr("Flowchart"), NodeKind::Box, "bug-report", tr("Bug Report")},
            {tr("ER Diagram"), NodeKind::Entity, "bike-hire", tr("Bike Hire")},
            {tr("Component Diagram"), NodeKind::Component, "ticket-shop", tr("Ticket Shop")},
            {tr("ADORA Model"), NodeKind::Object, "heating-control", tr("Heating Control")}};
}

Diagram exampleDiagram(const QString& name) {
    QFile resource(":/examples/" + name + ".inlay");
    const QByteArray bytes = resource.open(QIODevice::ReadOnly) ? resource.readAll() : QByteArray();
    Diagram diagram = formats::readBytes(bytes.toStdString(), resource.fileName().toStdString()).diagram;
    diagram.sheet.settings.theme = preferences::systemTheme();
    return diagram;
}

} // namespace inlay::ui
