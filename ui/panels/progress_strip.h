#pragma once

#include <QWidget>

namespace inlay::ui {

class BackgroundWork;

/// What background work is doing and how far it is, with a button that cancels it.
class ProgressStrip : public QWidget {
    Q_OBJECT

public:
    /// The title is that of a job which is already running.
    explicit ProgressStrip(BackgroundWork& work, const QString& title = {});
};

} // namespace inlay::ui
