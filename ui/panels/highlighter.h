#pragma once

#include <inlay/formats.h>

#include <QRegularExpression>
#include <QSyntaxHighlighter>

namespace inlay::ui {

/// Colours the keywords, arrows, quotes and comments of a diagram's language.
class Highlighter : public QSyntaxHighlighter {
public:
    using QSyntaxHighlighter::QSyntaxHighlighter;

    void setLanguage(formats::Format format, Theme theme);

protected:
    void highlightBlock(const QString& text) override;

private:
    /// A later one paints over an earlier one.
    std::vector<std::pair<QRegularExpression, QColor>> rules_;
    /// What opens and closes a comment of several lines.
    std::array<QString, 2> commentMarks_;
    QColor commentColour_;
};

} // namespace inlay::ui
