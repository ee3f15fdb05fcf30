#pragma once

#include "ui/panels/property_editors.h"
#include "ui/panels/relations.h"

#include <QScrollArea>

class QLabel;

namespace inlay::ui {

/// A form with the properties of the selection, and a list of its relations.
class Inspector : public QScrollArea {
    Q_OBJECT

public:
    explicit Inspector(DocumentModel& model);

Q_SIGNALS:
    /// The user has chosen a line or an end in the list of relations.
    void followed(inlay::End element);

private:
    void refresh();
    void buildForm();

    DocumentModel& model_;
    bool showsDetails_ = false;
    QLabel* heading_ = nullptr;
    Relations* relations_ = nullptr;
    /// What the form was built for.
    std::vector<Owner> owners_;
    std::vector<FormRow> properties_;
    std::vector<PropertyEditor> editors_;
};

} // namespace inlay::ui
