#pragma once

#include "ui/panels/property_editors.h"

#include <QScrollArea>

class QLabel;

namespace inlay::ui {

/// A form with the properties of the selection.
class Inspector : public QScrollArea {
    Q_OBJECT

public:
    explicit Inspector(DocumentModel& model);

private:
    void refresh();
    void buildForm();

    DocumentModel& model_;
    QLabel* heading_ = nullptr;
    /// What the form was built for.
    std::vector<Owner> owners_;
    std::vector<FormRow> properties_;
    std::vector<PropertyEditor> editors_;
};

} // namespace inlay::ui
