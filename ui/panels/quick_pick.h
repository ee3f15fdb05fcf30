#pragma once

#include <QFrame>

#include <functional>

class QLineEdit;
class QTreeWidget;

namespace inlay::ui {

/// A field above a list that narrows as the user types. Enter or a click picks; Escape or a click elsewhere closes.
class QuickPick : public QFrame {
    Q_OBJECT

public:
    struct Choice {
        QString text;
        /// Shown beside the text, and searched after it.
        QString detail;
        std::function<void()> pick;
        /// Searched last, and not shown.
        QString keywords;
    };

    /// Floats at the top of that widget, which gets the focus back.
    explicit QuickPick(QWidget& over);

    void offer(const QString& prompt, std::vector<Choice> choices);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void narrow();
    void dismiss();
    void pickCurrent();

    QLineEdit* field_;
    QTreeWidget* list_;
    std::vector<Choice> choices_;
};

} // namespace inlay::ui
