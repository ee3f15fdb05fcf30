#include "ui/panels/start_page.h"

#include "ui/model/names.h"
#include "ui/model/preferences.h"
#include "ui/painting/picture.h"
#include "ui/panels/appearance.h"
#include <inlay/document.h>

#include <QFileInfo>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QShowEvent>
#include <QToolButton>

namespace inlay::ui {

namespace {

constexpr QSize thumbnailSize(250, 120);

QLabel* labelWith(const QString& text, const char* look) {
    auto* label = new QLabel(text);
    label->setObjectName(look);
    label->setTextFormat(Qt::PlainText);
    return label;
}

QIcon thumbnailOf(const QString& example, const TextMetrics& metrics) {
    const Document document(exampleDiagram(example), metrics);
    QImage image(thumbnailSize * 2, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    paintPage(image, document.diagram(), document.scene(), 1, metrics);
    return QPixmap::fromImage(image);
}

} // namespace

StartPage::StartPage(const TextMetrics& metrics) : metrics_(metrics) {
    setAccessibleName(tr("Start page"));
    setFrameShape(NoFrame);
    setWidgetResizable(true);
}

void StartPage::showEvent(QShowEvent* event) {
    QScrollArea::showEvent(event);
    if (!event->spontaneous())
        build();
}

void StartPage::changeEvent(QEvent* event) {
    QScrollArea::changeEvent(event);
    // Later, since the window is still passing its new style down to the widgets.
    if (event->type() == QEvent::StyleChange && isVisible() && theme_ != preferences::systemTheme())
        QMetaObject::invokeMethod(this, &StartPage::build, Qt::QueuedConnection);
}

void StartPage::build() {
    theme_ = preferences::systemTheme();
    auto* column = new QVBoxLayout;
    column->setSpacing(10);
    column->addWidget(labelWith(tr("Inlay"), "title"));
    column->addWidget(labelWith(tr("Nested diagrams that fold in place."), "caption"));
    column->addSpacing(14);
    column->addLayout(starters());
    column->addSpacing(14);
    column->addLayout(files());
    column->addStretch(1);
    auto* content = new QWidget;
    auto* row = new QHBoxLayout(content);
    row->setContentsMargins(24, 36, 24, 24);
    row->addStretch(1);
    row->addLayout(column);
    row->addStretch(1);
    replaceContent(*this, content);
}

QLayout* StartPage::starters() {
    auto* grid = new QGridLayout;
    grid->setSpacing(12);
    int place = 0;
    for (const Starter& starter : Starter::all()) {
        auto* blank = new QPushButton(tr("New %1").arg(starter.name));
        blank->setObjectName("starter");
        if (place == 0)
            blank->setShortcut(QKeySequence::New);
        connect(blank, &QPushButton::clicked, this, [this, starter] { Q_EMIT newChosen(starter.firstKind); });
        auto* example = new QToolButton;
        example->setObjectName("example");
        example->setText(tr("Example: %1").arg(starter.exampleTitle));
        example->setIcon(thumbnailOf(starter.example, metrics_));
        example->setIconSize(thumbnailSize);
        example->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
        connect(example, &QToolButton::clicked, this, [this, starter] { Q_EMIT exampleChosen(starter.example); });
        const auto [row, column] = std::div(place++, 3);
        grid->addWidget(blank, 2 * row, column);
        grid->addWidget(example, 2 * row + 1, column);
    }
    const int lastRow = grid->rowCount();
    for (const formats::Format format : {formats::Format::PlantUml, formats::Format::Mermaid}) {
        const bool isFirst = format == formats::Format::PlantUml;
        auto* text = new QPushButton(isFirst ? tr("New PlantUML Text…") : tr("New Mermaid Text…"));
        connect(text, &QPushButton::clicked, this, [this, format] { Q_EMIT newTextChosen(format); });
        grid->addWidget(text, lastRow, isFirst ? 0 : 1);
    }
    return grid;
}

QLayout* StartPage::files() {
    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(2);
    grid->setColumnStretch(1, 1);
    auto* browse = new QPushButton(tr("Open a File…"));
    browse->setShortcut(QKeySequence::Open);
    connect(browse, &QPushButton::clicked, this, &StartPage::browseChosen);
    grid->addWidget(browse, 0, 0, Qt::AlignLeft);
    grid->addWidget(labelWith(tr("or drop one on this window."), "caption"), 0, 1);
    grid->setRowMinimumHeight(1, 12);
    for (const QString& path : preferences::recentFiles()) {
        const QFileInfo file(path);
        auto* button = new QPushButton(menuText(fontMetrics().elidedText(file.fileName(), Qt::ElideMiddle, 240)));
        button->setObjectName("recent");
        connect(button, &QPushButton::clicked, this, [this, path] { Q_EMIT fileChosen(path); });
        const int row = grid->rowCount();
        grid->addWidget(button, row, 0);
        grid->addWidget(labelWith(fontMetrics().elidedText(file.path(), Qt::ElideLeft, 480), "caption"), row, 1);
    }
    return grid;
}

} // namespace inlay::ui
