#include "notation/emphasised_metrics.h"

#include "core/member_text.h"

namespace inlay {

EmphasisedMetrics::EmphasisedMetrics(const Node& node, const TextMetrics& plain) : plain_(plain) {
    if (node.bold.empty() && node.italic.empty())
        return;
    text_.append("\n").append(node.name).append("\n");
    for (const MemberList list : {MemberList::Attributes, MemberList::Operations, MemberList::Activities})
        for (const Member& member : membersIn(node, list))
            text_.append(member.text).append("\n");
    spans_ = spansOf(text_, node.bold, node.italic);
}

EmphasisedMetrics::EmphasisedMetrics(const Edge& edge, const TextMetrics& plain) : plain_(plain) {
    if (edge.bold.empty() && edge.italic.empty())
        return;
    text_ += '\n';
    for (const Label& label : edge.labels)
        text_.append(label.text).append("\n");
    spans_ = spansOf(text_, edge.bold, edge.italic);
}

std::vector<TextSpan> EmphasisedMetrics::spansIn(std::string_view line) const {
    if (text_.empty() || line.empty())
        return {};
    std::size_t start = text_.find(std::string("\n").append(line).append("\n"));
    start = start != std::string::npos ? start + 1 : findWords(text_, line);
    if (start == std::string::npos)
        return {};
    std::vector<TextSpan> found;
    const std::size_t end = start + line.size();
    for (auto span = std::ranges::upper_bound(spans_, start, {}, &TextSpan::to);
         span != spans_.end() && span->from < end; ++span)
        found.push_back(
            {std::max(span->from, start) - start, std::min(span->to, end) - start, span->bold, span->italic});
    return found.size() == 1 && !found[0].bold && !found[0].italic ? std::vector<TextSpan>{} : found;
}

double EmphasisedMetrics::width(std::string_view line, const Font& font) const {
    const std::vector<TextSpan> spans = spansIn(line);
    double sum = spans.empty() ? plain_.width(line, font) : 0;
    for (const TextSpan& span : spans)
        sum += plain_.width(line.substr(span.from, span.to - span.from), emphasised(font, span));
    return sum;
}

Font emphasised(Font font, const TextSpan& span) {
    return {font.size, font.bold || span.bold, font.italic || span.italic};
}

} // namespace inlay
