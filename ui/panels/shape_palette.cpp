#include "ui/panels/shape_palette.h"

#include "notation/node_drawing.h"
#include "notation/sizing.h"
#include "ui/model/names.h"
#include "ui/painting/painter.h"
#include "ui/painting/qt_types.h"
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
    explicit KindButton(Stencil stencil) {
        setObjectName(toQt(stencil.word()));
        setText(Names::of(stencil.title()));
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
DisplayList specimenOf(Stencil stencil, Theme theme, const TextMetrics& metrics) {
    using enum NodeKind;
    const NodeKind kind = stencil.kind;
    const bool isText = stencil.shape == NodeShape::Text;
    const Node node{.name = isText ? "Abc" : "", .kind = kind, .shape = stencil.shape};
    Size size = isSymbol(kind) ? naturalSize(node, false, metrics) : Size{44, kind == Package ? 24.0 : 30.0};
    size = {std::min(size.w, stencil.shape == NodeShape::Circle ? size.h : 44.0), kind == Actor ? 48 : size.h};
    const Rect box = Rect::around({0, kind == Actor || kind == Package ? 5.0 : 0.0}, size);
    DisplayList drawing = drawSpecimen(node, box, theme, metrics);
    const Colour stroke = leafColours(node, theme).stroke;
    const auto addLine = [&](const Polyline& points, double dash = 0) {
        drawing.shapes.push_back({pathThrough(points), {}, stroke, 1.2, dash, dash});
    };
    if (kind_table::rowOf(kind).is(kind_table::classifier) || kind == Entity)
        addLine({{box.x, -5}, {box.right(), -5}});
    if (kind == Class)
        addLine({{box.x, 5}, {box.right(), 5}});
    if (kind == Entity)
        addLine({{-6, -5}, {-6, box.bottom()}});
    if (kind == Parallel)
        addLine({{0, box.y}, {0, box.bottom()}}, 3);
    if (isBar(kind)) {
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
    setFocusPolicy(Qt::NoFocus);

    auto* content = new QWidget;
    column_ = new QVBoxLayout(content);
    column_->setContentsMargins(6, 0, 6, 6);
    column_->setSpacing(0);
    for (const kind_table::NotationRow& group : kind_table::notations) {
        std::vector<Stencil> stencils = Stencil::all();
        std::erase_if(stencils, [&](Stencil each) { return kind_table::rowOf(each.kind).notation != group.notation; });
        addGroup(Names::of(group.title), stencils);
    }
    column_->addStretch(1);
    replaceContent(*this, content);

    connect(&tool_, &PointerTool::armedKindChanged, this, [this] {
        for (const auto& [stencil, button] : buttons_)
            button->setChecked(tool_.armedKind() == stencil);
    });
}

void ShapePalette::addGroup(const QString& title, const std::vector<Stencil>& stencils) {
    auto* group = new QWidget;
    column_->addWidget(group);
    auto* grid = new QGridLayout(group);
    grid->setContentsMargins({});
    grid->setSpacing(0);
    for (int column = 0; column < columns; ++column)
        grid->setColumnStretch(column, 1);
    auto* heading = new QLabel(title);
    heading->setObjectName("heading");
    heading->setContentsMargins(8, 12, 0, 4);
    grid->addWidget(heading, 0, 0, 1, columns);
    int cell = columns;
    for (const Stencil stencil : stencils) {
        auto* button = new KindButton(stencil);
        connect(button, &QToolButton::clicked, this,
                [this, stencil](bool isOn) { tool_.arm(isOn ? std::optional(stencil) : std::nullopt); });
        grid->addWidget(button, cell / columns, cell % columns);
        buttons_[stencil] = button;
        ++cell;
    }
}

void ShapePalette::suit(const DocumentModel& model) {
    std::map<QWidget*, int> votes;
    for (const NodeIndex index : model.diagram().nodes())
        ++votes[buttons_.at({model.diagram().node(index).kind})->parentWidget()];
    QWidget* first = buttons_.at({model.firstKind()})->parentWidget();
    for (const auto& [stencil, button] : buttons_)
        if (votes[button->parentWidget()] > votes[first])
            first = button->parentWidget();
    column_->removeWidget(first);
    column_->insertWidget(0, first);
}

void ShapePalette::setTheme(Theme theme) {
    for (const auto& [stencil, button] : buttons_) {
        const DisplayList specimen = specimenOf(stencil, theme, metrics_);
        button->setIcon(paintedIcon(specimenSize, [&](QPainter& painter) {
            painter.translate(specimenSize.width() / 2.0, specimenSize.height() / 2.0);
            painter.scale(0.72, 0.72);
            paint(painter, specimen);
        }));
    }
}

} // namespace inlay::ui
