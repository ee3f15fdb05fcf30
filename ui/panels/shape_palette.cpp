#include "ui/panels/shape_palette.h"

#include "core/sizing.h"
#include "ui/names.h"
#include "ui/notation/node_drawing.h"
#include "ui/notation/qt_types.h"
#include "ui/panels/appearance.h"

#include <QApplication>
#include <QDrag>
#include <QGridLayout>
#include <QLabel>
#include <QMimeData>
#include <QMouseEvent>
#include <QPainter>
#include <QToolButton>

namespace inlay::ui {

namespace {

constexpr int columns = 3;
constexpr QSize specimenSize(40, 28);

class KindButton final : public QToolButton {
public:
    explicit KindButton(NodeKind kind) {
        setObjectName(toQt(wordFor(kind)));
        setText(Names::of(kind));
        setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
        setIconSize(specimenSize);
        setCheckable(true);
        setFocusPolicy(Qt::TabFocus);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    }

private:
    void mousePressEvent(QMouseEvent* event) override {
        pressedAt_ = event->pos();
        QToolButton::mousePressEvent(event);
    }

    void mouseMoveEvent(QMouseEvent* event) override {
        if (!isDown() || (event->pos() - pressedAt_).manhattanLength() < QApplication::startDragDistance())
            return;
        setDown(false);
        auto* data = new QMimeData;
        data->setData(nodeKindMimeType, objectName().toUtf8());
        auto* drag = new QDrag(this);
        drag->setMimeData(data);
        drag->exec(Qt::CopyAction);
    }

    QPoint pressedAt_;
};

/// A small picture that tells a kind from the others without any text.
Drawing specimenOf(NodeKind kind, Theme theme, const TextMetrics& metrics) {
    using enum NodeKind;
    const Node node{.kind = kind};
    Size size = isSymbol(kind) ? naturalSize(node, false, metrics) : Size{44, kind == Package ? 24.0 : 30.0};
    size = {std::min(size.w, 44.0), kind == Actor ? 48 : size.h};
    const Rect box = Rect::around({0, kind == Actor || kind == Package ? 5.0 : 0.0}, size);
    Drawing drawing = drawSpecimen(node, box, theme, metrics);
    const QColor stroke = leafColours(node, theme).stroke;
    const auto addLine = [&](const Polyline& points, double dash = 0) {
        drawing.shapes.push_back({pathThrough(points), {}, stroke, 1.2, dash, dash});
    };
    if (kind == Class || kind == Interface || kind == Enum)
        addLine({{box.x, -5}, {box.right(), -5}});
    if (kind == Class)
        addLine({{box.x, 5}, {box.right(), 5}});
    if (kind == Parallel)
        addLine({{0, box.y}, {0, box.bottom()}}, 3);
    if (kind == Fork || kind == Join) {
        const double many = kind == Fork ? 1 : -1;
        addLine({{0, -4 * many}, {0, -14 * many}});
        for (const double x : {-12.0, 12.0})
            addLine({{x, 4 * many}, {x, 14 * many}});
    }
    return drawing;
}

} // namespace

ShapePalette::ShapePalette(PointerTool& tool, const TextMetrics& metrics) : tool_(tool), metrics_(metrics) {
    setObjectName("shapePalette");
    setAccessibleName(tr("Shapes"));
    setFrameShape(NoFrame);
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFixedWidth(212);
    setFocusPolicy(Qt::NoFocus);

    auto* content = new QWidget;
    content->setObjectName("panelContent");
    auto* grid = new QGridLayout(content);
    grid->setContentsMargins(6, 0, 6, 6);
    grid->setSpacing(0);
    using enum NodeKind;
    addGroup(*grid, tr("States"),
             {State, Parallel, Region, Initial, Final, Choice, History, DeepHistory, Junction, Fork, Join, Entry, Exit,
              Note, Box});
    addGroup(*grid, tr("Classes"), {Class, Interface, Enum, Package, Diamond});
    addGroup(*grid, tr("ADORA"), {Object, ObjectSet, Scenario, Actor});
    grid->setRowStretch(grid->rowCount(), 1);
    setWidget(content);

    connect(&tool_, &PointerTool::armedKindChanged, this, [this] {
        for (const auto& [kind, button] : buttons_)
            button->setChecked(tool_.armedKind() == kind);
    });
}

void ShapePalette::addGroup(QGridLayout& grid, const QString& title, const std::vector<NodeKind>& kinds) {
    auto* heading = new QLabel(title);
    heading->setObjectName("heading");
    heading->setContentsMargins(8, 12, 0, 4);
    grid.addWidget(heading, grid.rowCount(), 0, 1, columns);
    int cell = grid.rowCount() * columns;
    for (const NodeKind kind : kinds) {
        auto* button = new KindButton(kind);
        connect(button, &QToolButton::clicked, this,
                [this, kind](bool isOn) { tool_.arm(isOn ? std::optional(kind) : std::nullopt); });
        grid.addWidget(button, cell / columns, cell % columns);
        buttons_[kind] = button;
        ++cell;
    }
}

void ShapePalette::setTheme(Theme theme) {
    for (const auto& [kind, button] : buttons_) {
        const Drawing specimen = specimenOf(kind, theme, metrics_);
        button->setIcon(paintedIcon(specimenSize, [&](QPainter& painter) {
            painter.translate(specimenSize.width() / 2.0, specimenSize.height() / 2.0);
            painter.scale(0.72, 0.72);
            paint(painter, specimen);
        }));
    }
}

} // namespace inlay::ui
