#pragma once

#include "ui/canvas/canvas.h"

#include <QLabel>

namespace inlay::ui {

/// The containers around the selected node, each a link that selects it.
class Breadcrumbs : public QLabel {
    Q_OBJECT

public:
    explicit Breadcrumbs(Canvas& canvas);

private:
    void refresh();

    DocumentModel& model_;
};

} // namespace inlay::ui
