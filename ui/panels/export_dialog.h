#pragma once

#include "ui/model/document_model.h"
#include "ui/painting/picture.h"
#include <inlay/formats.h>

#include <QDialog>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QLabel;

namespace inlay::ui {

/// Asks what to export and how, and shows what that looks like.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    ExportDialog(const DocumentModel& model, QWidget& parent);

    formats::Format format() const;
    PictureOptions options() const;
    /// What was chosen: the present view, all unfolded, or the selection.
    const Diagram& diagram() const { return diagram_; }
    const Scene& scene() const { return scene_; }

private:
    void refresh();
    void takeSubject();

    const DocumentModel& model_;
    Diagram diagram_;
    Scene scene_;
    QComboBox* format_;
    QComboBox* scope_;
    QComboBox* theme_;
    QDoubleSpinBox* scale_;
    QCheckBox* transparent_;
    QCheckBox* embed_;
    QLabel* preview_;
};

} // namespace inlay::ui
