#include "ui/panels/property_editors.h"

#include "ui/painting/qt_types.h"
#include "ui/panels/appearance.h"
#include <inlay/limits.h>

#include <QCheckBox>
#include <QColorDialog>
#include <QComboBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QPainter>
#include <QPlainTextEdit>
#include <QSlider>
#include <QToolButton>

namespace inlay::ui {

namespace {

using Accept = std::function<void(const std::string&)>;

PropertyEditor lineEditor(const FormRow& property, const Accept& accept) {
    auto* edit = new QLineEdit;
    // Otherwise it would cut a long text short, and an edit would lose the rest.
    edit->setMaxLength(static_cast<int>(limits::textLength.most));
    if (property.type == FormRow::Type::Number)
        edit->setToolTip(property.help);
    else
        edit->setPlaceholderText(property.help);
    QObject::connect(edit, &QLineEdit::editingFinished, edit, [edit, accept] {
        if (edit->isModified()) {
            edit->setModified(false);
            accept(edit->text().trimmed().toStdString());
        }
    });
    return {edit, [edit](const std::string& value) {
                if (edit->text() != toQt(value)) {
                    edit->setText(toQt(value));
                    edit->setCursorPosition(0);
                }
            }};
}

/// Accepts when it loses the focus, or on Ctrl+Enter.
class LinesEdit final : public QPlainTextEdit {
public:
    explicit LinesEdit(Accept accept) : accept_(std::move(accept)) {
        setTabChangesFocus(true);
        connect(this, &QPlainTextEdit::textChanged, this, [this] { fitLines(); });
        fitLines();
    }

private:
    void fitLines() { setFixedHeight(std::clamp(blockCount() + 1, 3, 10) * fontMetrics().lineSpacing() + 14); }

    void commit() {
        if (document()->isModified()) {
            document()->setModified(false);
            accept_(toPlainText().trimmed().toStdString());
        }
    }

    void focusOutEvent(QFocusEvent* event) override {
        QPlainTextEdit::focusOutEvent(event);
        commit();
    }

    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() == Qt::Key_Return && event->modifiers().testFlag(Qt::ControlModifier))
            commit();
        else
            QPlainTextEdit::keyPressEvent(event);
    }

    Accept accept_;
};

PropertyEditor linesEditor(const FormRow& property, const Accept& accept) {
    auto* edit = new LinesEdit(accept);
    edit->setPlaceholderText(property.help);
    return {edit, [edit](const std::string& value) {
                if (edit->toPlainText() != toQt(value))
                    edit->setPlainText(toQt(value));
            }};
}

PropertyEditor choiceEditor(const FormRow& property, const Accept& accept) {
    auto* box = new QComboBox;
    box->setMaxVisibleItems(24);
    box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    for (const auto& [value, label] : property.choices)
        box->addItem(label, toQt(value));
    QObject::connect(box, &QComboBox::activated, box,
                     [box, accept] { accept(box->currentData().toString().toStdString()); });
    return {box, [box](const std::string& value) { box->setCurrentIndex(box->findData(toQt(value))); }};
}

PropertyEditor switchEditor(const FormRow& property, const Accept& accept) {
    auto* box = new QCheckBox(property.label);
    QObject::connect(box, &QCheckBox::clicked, box, [accept](bool isOn) { accept(isOn ? "true" : "false"); });
    return {box, [box](const std::string& value) { box->setChecked(value == "true"); }};
}

/// From 0 to 1.
PropertyEditor sliderEditor(const FormRow& property, const Accept& accept, const Accept& preview) {
    constexpr double steps = 10;
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setRange(0, static_cast<int>(steps));
    slider->setPageStep(2);
    slider->setToolTip(property.help);
    const auto value = [slider] { return QString::number(slider->value() / steps).toStdString(); };
    QObject::connect(slider, &QSlider::valueChanged, slider,
                     [=] { (slider->isSliderDown() ? preview : accept)(value()); });
    QObject::connect(slider, &QSlider::sliderReleased, slider, [=] { accept(value()); });
    return {slider, [slider](const std::string& shown) {
                const QSignalBlocker blocker(slider);
                if (!slider->isSliderDown())
                    slider->setValue(qRound(toQt(shown).toDouble() * steps));
            }};
}

class Swatches final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(Swatches)

public:
    explicit Swatches(const Accept& accept) : grid_(new QGridLayout(this)) {
        grid_->setContentsMargins({});
        grid_->setSpacing(0);
        for (const auto& [colour, name] : {std::pair("", tr("The theme's colour")),
                                           {"#e5484d", tr("Red")},
                                           {"#ee8130", tr("Orange")},
                                           {"#d9a520", tr("Yellow")},
                                           {"#3ba55d", tr("Green")},
                                           {"#1f9d8b", tr("Teal")},
                                           {"#2f9be0", tr("Blue")},
                                           {"#8f63d2", tr("Violet")},
                                           {"#dd5aa0", tr("Pink")},
                                           {"#71809b", tr("Grey")}}) {
            QToolButton* button = addButton(name, QColor(colour).isValid() ? QBrush(QColor(colour)) : QBrush());
            button->setObjectName(colour);
            connect(button, &QToolButton::clicked, this, [accept, value = std::string(colour)] { accept(value); });
        }
        QConicalGradient rainbow({9, 9}, 0);
        for (int step = 0; step <= 6; ++step)
            rainbow.setColorAt(step / 6.0, QColor::fromHsv(step * 60 % 360, 150, 235));
        other_ = addButton(tr("Another colour…"), rainbow);
        connect(other_, &QToolButton::clicked, this, [this, accept] {
            const QColor chosen = QColorDialog::getColor(QColor(value_), window());
            showValue(value_);
            if (chosen.isValid())
                accept(chosen.name().toStdString());
        });
    }

    void showValue(const QString& value) {
        value_ = value;
        bool isListed = false;
        for (QToolButton* button : findChildren<QToolButton*>()) {
            button->setChecked(button == other_ ? !isListed : button->objectName() == value);
            isListed = isListed || button->isChecked();
        }
    }

private:
    /// With no brush, it shows a crossed-out ring.
    QToolButton* addButton(const QString& name, const QBrush& brush) {
        constexpr int columns = 6;
        auto* button = new QToolButton;
        button->setToolTip(name);
        button->setAccessibleName(name);
        button->setCheckable(true);
        button->setIconSize({18, 18});
        button->setIcon(paintedIcon({18, 18}, [&](QPainter& painter) {
            painter.setPen(brush == QBrush() ? QPen(Qt::gray, 1.2) : QPen(Qt::NoPen));
            painter.setBrush(brush);
            painter.drawEllipse(QRectF(1, 1, 16, 16));
            painter.drawLine(QLineF(3.5, 14.5, 14.5, 3.5));
        }));
        const int cell = grid_->count();
        grid_->addWidget(button, cell / columns, cell % columns);
        return button;
    }

    QGridLayout* grid_;
    QToolButton* other_ = nullptr;
    QString value_;
};

} // namespace

PropertyEditor makeEditor(const FormRow& property, const Accept& accept, const Accept& preview) {
    switch (property.type) {
    case FormRow::Type::Lines:
        return linesEditor(property, accept);
    case FormRow::Type::Choice:
        return choiceEditor(property, accept);
    case FormRow::Type::Switch:
        return switchEditor(property, accept);
    case FormRow::Type::Slider:
        return sliderEditor(property, accept, preview);
    case FormRow::Type::Colour: {
        auto* swatches = new Swatches(accept);
        return {swatches, [swatches](const std::string& value) { swatches->showValue(toQt(value)); }};
    }
    default:
        return lineEditor(property, accept);
    }
}

} // namespace inlay::ui
