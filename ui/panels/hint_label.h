#pragma once

#include <QLabel>

namespace inlay::ui {

/// One line about what is under the pointer, shortened to the room that it has. Unlike a label's text, a new hint does
/// not make Qt lay out and paint the whole window.
class HintLabel : public QLabel {
    Q_OBJECT

public:
    HintLabel();

    void setHint(const QString& hint);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString hint_;
};

} // namespace inlay::ui
