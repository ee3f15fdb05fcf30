#pragma once

#include "ui/model/starters.h"
#include <inlay/formats.h>
#include <inlay/text_metrics.h>

#include <QScrollArea>

namespace inlay::ui {

/// Offers new diagrams, the examples and recent files.
class StartPage : public QScrollArea {
    Q_OBJECT

public:
    explicit StartPage(const TextMetrics& metrics);

Q_SIGNALS:
    void newChosen(inlay::NodeKind firstKind);
    void newTextChosen(inlay::formats::Format format);
    void exampleChosen(const QString& name);
    void fileChosen(const QString& path);
    void browseChosen();

protected:
    /// The page is made when it is shown, since that draws the examples and the recent files change.
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void build();
    QLayout* starters();
    QLayout* files();

    const TextMetrics& metrics_;
    /// Of the examples as they were drawn.
    Theme theme_ = Theme::Light;
};

} // namespace inlay::ui
