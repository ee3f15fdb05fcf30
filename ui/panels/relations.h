#pragma once

#include "ui/model/document_model.h"

#include <QLabel>

namespace inlay::ui {

/// Lists the lines of the selected node, or all that the selected line stands for. Each line and each end is a link.
class Relations : public QLabel {
    Q_OBJECT

public:
    explicit Relations(const DocumentModel& model);

    void refresh();

Q_SIGNALS:
    void followed(inlay::End element);

private:
    QString linkTo(End element, const QString& text, bool isMuted = false) const;
    QString rowFor(EdgeIndex index, NodeIndex own) const;

    const DocumentModel& model_;
};

} // namespace inlay::ui
