#include "ui/panels/breadcrumbs.h"

#include "notation/palette.h"
#include "ui/model/names.h"
#include "ui/painting/qt_types.h"

namespace inlay::ui {

namespace {
constexpr int mostCrumbs = 4;
constexpr int widestCrumb = 120;
} // namespace

Breadcrumbs::Breadcrumbs(Canvas& canvas) : model_(canvas.model()) {
    setAccessibleName(tr("Containers of the selection"));
    setTextFormat(Qt::RichText);
    connect(&model_, &DocumentModel::selectionChanged, this, &Breadcrumbs::refresh);
    connect(&model_, &DocumentModel::settled, this, &Breadcrumbs::refresh);
    connect(this, &QLabel::linkActivated, this, [this, &canvas](const QString& link) {
        model_.select({.nodes = {link.toInt()}});
        canvas.reveal(model_.scene().nodes[link.toInt()].rect);
    });
}

void Breadcrumbs::refresh() {
    const Diagram& diagram = model_.diagram();
    const QString colour = toQt(paletteOf(diagram.sheet.settings.theme).accent).name();
    QStringList crumbs;
    NodeIndex index = model_.selection().onlyNode();
    for (; index != none && crumbs.size() < mostCrumbs; index = diagram.node(index).parent) {
        const QString name =
            fontMetrics().elidedText(Names::of(diagram.node(index)), Qt::ElideRight, widestCrumb).toHtmlEscaped();
        crumbs.prepend(crumbs.isEmpty() ? name
                                        : QStringLiteral("<a href='%1' style='text-decoration: none; color: %2'>%3</a>")
                                              .arg(QString::number(index), colour, name));
    }
    if (index != none)
        crumbs.prepend("…");
    setText(crumbs.join(" › "));
}

} // namespace inlay::ui
