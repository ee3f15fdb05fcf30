#include "ui/panels/inspector.h"

#include "ui/painting/qt_types.h"
#include "ui/panels/appearance.h"

#include <QFormLayout>
#include <QLabel>
#include <QToolButton>

namespace inlay::ui {

namespace {

/// The fidelity's slider tidies as it moves, in a diagram with no more nodes and lines.
constexpr std::size_t mostTidiedLive = 250;

} // namespace

Inspector::Inspector(DocumentModel& model) : model_(model) {
    setObjectName("inspector");
    setAccessibleName(tr("Properties"));
    setFrameShape(NoFrame);
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFixedWidth(252);
    setFocusPolicy(Qt::NoFocus);
    connect(&model_, &DocumentModel::selectionChanged, this, &Inspector::refresh);
    connect(&model_, &DocumentModel::settled, this, &Inspector::refresh);
    refresh();
}

void Inspector::refresh() {
    std::vector<FormRow> properties = Properties::of(model_);
    if (!showsDetails_)
        std::erase_if(properties, [](const FormRow& row) { return row.isDetail; });
    std::vector<Owner> owners = Properties::owners(model_);
    const auto isSameField = [](const FormRow& a, const FormRow& b) {
        return a.name == b.name && a.type == b.type && a.label == b.label;
    };
    const bool isSameForm = owners == owners_ && std::ranges::equal(properties, properties_, isSameField);
    owners_ = std::move(owners);
    properties_ = std::move(properties);
    if (!isSameForm)
        buildForm();
    relations_->refresh();
    heading_->setText(Properties::heading(model_));
    for (std::size_t i = 0; i < properties_.size(); ++i)
        editors_[i].show(properties_[i].value);
}

void Inspector::buildForm() {
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    auto* form = new QFormLayout;
    column->setContentsMargins(14, 12, 14, 12);
    column->addLayout(form);
    relations_ = new Relations(model_);
    connect(relations_, &Relations::followed, this, &Inspector::followed);
    column->addWidget(relations_);
    column->addStretch(1);
    form->setVerticalSpacing(8);
    form->setHorizontalSpacing(10);
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    heading_ = new QLabel;
    heading_->setObjectName("heading");
    form->addRow(heading_);

    editors_.clear();
    for (const FormRow& property : properties_) {
        const bool tidies = property.type == FormRow::Type::Slider;
        const auto editsFor = [this, tidies, owners = owners_, name = property.name](const std::string& value) {
            std::vector<Edit> edits = Properties::edits(owners, name, value);
            if (tidies && model_.diagram().nodes().size() + model_.diagram().edges().size() <= mostTidiedLive)
                edits.emplace_back(edit::Tidy{});
            return edits;
        };
        const auto accept = [this, tidies, editsFor](const std::string& value) {
            // A refused value gives way to the one that holds.
            if (!model_.apply(editsFor(value), tidies ? Motion::Glide : Motion::Jump))
                refresh();
        };
        const auto preview = [this, editsFor](const std::string& value) { model_.preview(editsFor(value)); };
        QWidget* field = editors_.emplace_back(makeEditor(property, accept, preview)).widget;
        field->setObjectName(toQt(property.name));
        field->setAccessibleName(property.label);
        if (property.type == FormRow::Type::Switch) {
            form->addRow(field);
            continue;
        }
        auto* caption = new QLabel(property.label);
        caption->setObjectName("caption");
        if (property.type == FormRow::Type::Lines || property.type == FormRow::Type::Colour) {
            form->addRow(caption);
            form->addRow(field);
        } else {
            form->addRow(caption, field);
        }
    }
    auto* more = new QToolButton;
    more->setObjectName("more");
    more->setText(showsDetails_ ? tr("Less") : tr("More…"));
    connect(more, &QToolButton::clicked, this, [this] {
        showsDetails_ = !showsDetails_;
        refresh();
    });
    form->addRow(more);
    replaceContent(*this, content);
}

} // namespace inlay::ui
