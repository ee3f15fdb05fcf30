#include "ui/canvas/tooltip.h"

#include "core/member_text.h"
#include "notation/node_drawing.h"
#include "ui/model/names.h"
#include "ui/painting/qt_types.h"

namespace inlay::ui {

namespace {

constexpr int longestTooltip = 2000;
constexpr std::size_t mostLinesNamed = 12;

QString unseenOfNode(const DocumentModel& model, NodeIndex index, const SceneNode& shown, bool isTextShown) {
    const Node& node = model.diagram().node(index);
    const auto lines = textOf(model.diagram(), index, shown, model.metrics()).lines;
    const auto isCut = [](const TextLine& line) { return line.text.find("…") != std::string::npos; };
    if (isTextShown && !lines.empty() && std::ranges::none_of(lines, isCut))
        return {};
    QString tip = toQt(node.name);
    for (const MemberList list : allValues<MemberList>())
        tip = (tip + '\n' + toQt(listText(node, list))).trimmed();
    return tip;
}

QString unseenOfLine(const Diagram& diagram, EdgeIndex index, const SceneEdge& shown) {
    const auto isCut = [](const SceneLabel& label) { return paintedText(label.text, label.abbreviates) != label.text; };
    if (!shown.continues[0] && !shown.continues[1] && std::ranges::none_of(shown.labels, isCut))
        return {};
    const std::vector<EdgeIndex> members = shown.members.empty() ? std::vector{index} : shown.members;
    QStringList rows;
    for (std::size_t i = 0; i < std::min(members.size(), mostLinesNamed); ++i) {
        const Edge& edge = diagram.edge(members[i]);
        rows << Names::of(diagram, edge.source) + " → " + Names::of(diagram, edge.target) + ": " + Names::of(edge);
    }
    if (members.size() > mostLinesNamed)
        rows << Names::andMore(members.size() - mostLinesNamed);
    return rows.join('\n');
}

} // namespace

QString tooltipFor(const DocumentModel& model, const Scene& scene, const Hit& hit, bool isTextShown) {
    QString tip;
    // In mid-animation, what is under the pointer may be gone.
    if (hit.part == Hit::Part::Body && model.diagram().hasNode(hit.node))
        tip = unseenOfNode(model, hit.node, scene.nodes[hit.node], isTextShown);
    else if (model.diagram().hasEdge(hit.edge))
        tip = unseenOfLine(model.diagram(), hit.edge, model.scene().edges[hit.edge]);
    if (hit.part == Hit::Part::Body && model.diagram().hasNode(hit.node))
        tip = (tip + '\n' + toQt(model.diagram().node(hit.node).link)).trimmed();
    return tip.isEmpty() ? tip
                         : "<qt>" + shortened(tip, longestTooltip).toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

} // namespace inlay::ui
