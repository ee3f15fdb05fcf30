#include "ui/panels/export_dialog.h"

#include "notation/palette.h"
#include "ui/model/names.h"
#include "ui/painting/qt_types.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace inlay::ui {

namespace {

using formats::Format;

enum class ExportRange : std::uint8_t { View, Everything, Selection };

constexpr QSize previewSize(560, 420);

bool isPicture(Format format) {
    return format == Format::Svg || format == Format::Pdf || format == Format::Png;
}

} // namespace

ExportDialog::ExportDialog(const DocumentModel& model, QWidget& parent)
    : QDialog(&parent), model_(model), format_(new QComboBox), scope_(new QComboBox), theme_(new QComboBox),
      scale_(new QDoubleSpinBox), transparent_(new QCheckBox(tr("Transparent &background"))),
      embed_(new QCheckBox(tr("&Keep the diagram in it, to open again"))), preview_(new QLabel) {
    setWindowTitle(tr("Export"));
    format_->setObjectName("format");
    format_->addItem(tr("SVG picture"), static_cast<int>(Format::Svg));
    format_->addItem(tr("PDF document"), static_cast<int>(Format::Pdf));
    format_->addItem(tr("PNG image"), static_cast<int>(Format::Png));
    for (const Format format : allValues<Format>())
        if (formats::canWrite(format) && format != Format::Inlay)
            format_->addItem(tr("%1 file").arg(toQt(formats::extensionOf(format))), static_cast<int>(format));
    scope_->setObjectName("scope");
    scope_->addItems({tr("This view"), tr("Everything, unfolded")});
    if (!model.selection().nodes.empty())
        scope_->addItem(tr("The selection"));
    for (const Theme theme : allValues<Theme>())
        theme_->addItem(Names::of(theme));
    theme_->setCurrentIndex(static_cast<int>(model.diagram().sheet.settings.theme));
    scale_->setRange(0.1, 10);
    scale_->setDecimals(1);
    scale_->setValue(2);
    scale_->setButtonSymbols(QAbstractSpinBox::NoButtons);
    preview_->setObjectName("preview");
    preview_->setAccessibleName(tr("Preview"));

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(tr("Export…"));
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* form = new QFormLayout;
    form->setSpacing(10);
    form->addRow(tr("&Format"), format_);
    form->addRow(tr("&What"), scope_);
    form->addRow(tr("&Theme"), theme_);
    form->addRow(tr("&Scale"), scale_);
    form->addRow(transparent_);
    form->addRow(embed_);
    auto* grid = new QGridLayout(this);
    grid->setSpacing(16);
    grid->addWidget(preview_, 0, 0, 2, 1);
    grid->addLayout(form, 0, 1);
    grid->addWidget(buttons, 1, 1, Qt::AlignBottom);
    grid->setSizeConstraint(QLayout::SetFixedSize);
    for (const QComboBox* box : {format_, scope_, theme_})
        connect(box, &QComboBox::currentIndexChanged, this, &ExportDialog::refresh);
    refresh();
}

Format ExportDialog::format() const {
    return static_cast<Format>(format_->currentData().toInt());
}

PictureOptions ExportDialog::options() const {
    return {format() == Format::Png ? scale_->value() : 1, transparent_->isChecked(), embed_->isChecked()};
}

void ExportDialog::takeSubject() {
    const auto scope = isPicture(format()) ? static_cast<ExportRange>(scope_->currentIndex()) : ExportRange::View;
    diagram_ = model_.diagram();
    scene_ = scope == ExportRange::Selection ? model_.selectedScene() : model_.scene();
    if (scope == ExportRange::Everything && diagram_.sheet.view != View{}) {
        Document unfolded(diagram_, model_.metrics());
        unfolded.apply(edit::ShowView{});
        diagram_ = unfolded.diagram();
        scene_ = unfolded.scene();
    }
    diagram_.sheet.settings.theme = static_cast<Theme>(theme_->currentIndex());
}

void ExportDialog::refresh() {
    for (QWidget* field : std::initializer_list<QWidget*>{scope_, theme_, transparent_})
        field->setEnabled(isPicture(format()));
    scale_->setEnabled(format() == Format::Png);
    embed_->setEnabled(format() == Format::Png || format() == Format::Svg);
    takeSubject();
    QImage image(previewSize * devicePixelRatioF(), QImage::Format_RGB32);
    image.fill(toQt(paletteOf(diagram_.sheet.settings.theme).paper));
    paintPage(image, diagram_, scene_, devicePixelRatioF(), model_.metrics());
    image.setDevicePixelRatio(devicePixelRatioF());
    preview_->setPixmap(QPixmap::fromImage(image));
}

} // namespace inlay::ui
