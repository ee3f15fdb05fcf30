#pragma once

#include <QFrame>

class QLabel;
class QPushButton;

namespace inlay::ui {

/// A strip above the canvas with warnings, which stays until it is dismissed and keeps nobody from working.
class Banner : public QFrame {
    Q_OBJECT

public:
    Banner();

    /// With none, it hides.
    void showWarnings(const QStringList& warnings);
    /// Puts it before those that are shown.
    void addWarning(const QString& warning);

private:
    void showAll();

    QStringList warnings_;
    QLabel* text_;
    QPushButton* more_;
};

} // namespace inlay::ui
