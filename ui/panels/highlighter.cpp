#include "ui/panels/highlighter.h"

namespace inlay::ui {

void Highlighter::setLanguage(formats::Format format, Theme theme) {
    using enum formats::Format;
    const bool isDark = theme == Theme::Dark;
    const QColor keyword(isDark ? 0x8ab4f8 : 0x2457c5);
    const QColor sign(isDark ? 0xd7a0f0 : 0x8a36b8);
    const QColor quoted(isDark ? 0x8fd19e : 0x1c7a43);
    commentColour_ = QColor(isDark ? 0x8b93a1 : 0x707887);
    const auto rule = [](const char* pattern, const QColor& colour) {
        return std::pair(QRegularExpression(pattern), colour);
    };
    if (format == Scxml) {
        rules_ = {rule(R"(</?[\w:.-]+|/?>)", keyword), rule(R"([\w:.-]+(?==))", sign), rule(R"("[^"]*")", quoted)};
    } else {
        rules_ = {
            rule(
                R"(^\s*(?:[@!]\w+|(?:abstract )?class|abstract|interface|enum|entity|object|package|namespace|state|)"
                R"(component|node|database|queue|cloud|rectangle|frame|folder|actor|usecase|port(?:in|out)?|note|)"
                R"(end(?: note)?|title|caption|legend|skinparam|hide|show|together|subgraph|direction|style|classDef|)"
                R"(linkStyle|click|flowchart|(?:strict )?(?:di)?graph|edge|\w+Diagram(?:-v2)?)\b|\b(?:as|extends|implements)\b)",
                keyword),
            rule(
                R"((?:<\|?|\*|[|}][|o])?(?:[-.=]{2,}|-(?:\[[^\]]*\]|up|down|left|right)+-|-(?=>))(?:\|?>|\*|[|o][|{])?|<<[^>]*>>|\[\*\])",
                sign),
            rule(R"("[^"]*")", quoted),
            rule(format == PlantUml  ? R"(^\s*'.*)"
                 : format == Mermaid ? "%%.*"
                                     : R"((?:^|\s)//.*|^#.*)",
                 commentColour_)};
    }
    commentMarks_ = format == Scxml      ? std::array<QString, 2>{"<!--", "-->"}
                    : format == PlantUml ? std::array<QString, 2>{"/'", "'/"}
                    : format == Dot      ? std::array<QString, 2>{"/*", "*/"}
                                         : std::array<QString, 2>{"%%{", "}%%"};
    rehighlight();
}

void Highlighter::highlightBlock(const QString& text) {
    const auto paint = [this](qsizetype from, qsizetype to, const QColor& colour) {
        setFormat(static_cast<int>(from), static_cast<int>(to - from), colour);
    };
    for (const auto& [pattern, colour] : rules_)
        for (const QRegularExpressionMatch& found : pattern.globalMatch(text))
            paint(found.capturedStart(), found.capturedEnd(), colour);

    constexpr int inComment = 1;
    setCurrentBlockState(0);
    for (qsizetype from = previousBlockState() == inComment ? 0 : text.indexOf(commentMarks_[0]);
         from >= 0 && !rules_.empty();) {
        const qsizetype end = text.indexOf(commentMarks_[1], from);
        paint(from, end < 0 ? text.size() : end + commentMarks_[1].size(), commentColour_);
        setCurrentBlockState(end < 0 ? inComment : 0);
        from = end < 0 ? -1 : text.indexOf(commentMarks_[0], end + commentMarks_[1].size());
    }
}

} // namespace inlay::ui
