#include "ui/panels/relations.h"

#include "notation/palette.h"
#include "ui/model/names.h"
#include "ui/painting/qt_types.h"

#include <inlay/collections.h>

namespace inlay::ui {

namespace {

/// Setting more rows than this would make selecting slow.
constexpr std::size_t mostRelations = 500;
constexpr int longestLink = 30;

/// With those that leave a fold from inside.
std::vector<EdgeIndex> linesOf(const DocumentModel& model, NodeIndex node) {
    const Diagram& diagram = model.diagram();
    std::vector<EdgeIndex> lines = diagram.edgesAt({node});
    if (model.scene().nodes[node].folded) {
        const auto isInside = [&](End end) { return end.node == none || diagram.holds(node, end.node); };
        for (const NodeIndex inner : diagram.subtree(node))
            std::ranges::copy_if(diagram.edgesAt({inner}), std::back_inserter(lines), [&](EdgeIndex line) {
                return isInside(diagram.edge(line).source) != isInside(diagram.edge(line).target);
            });
    }
    sortUnique(lines);
    std::stable_partition(lines.begin(), lines.end(), [&](EdgeIndex line) {
        const NodeIndex source = diagram.edge(line).source.node;
        return source != none && diagram.holds(node, source);
    });
    return lines;
}

} // namespace

Relations::Relations(const DocumentModel& model) : model_(model) {
    setObjectName("relations");
    setAccessibleName(tr("Relations"));
    setTextFormat(Qt::RichText);
    setWordWrap(true);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    setFocusPolicy(Qt::TabFocus);
    // Later, since following a link replaces the panel that this is in.
    const auto follow = [this](const QString& link) {
        Q_EMIT followed({link.section(':', 0, 0).toInt(), link.section(':', 1).toInt()});
    };
    connect(this, &QLabel::linkActivated, this, follow, Qt::QueuedConnection);
}

QString Relations::linkTo(End element, const QString& text, bool isMuted) const {
    const Palette& palette = paletteOf(model_.diagram().sheet.settings.theme);
    return QStringLiteral("<a href='%1:%2' style='text-decoration: none; color: %3'>%4</a>")
        .arg(QString::number(element.node), QString::number(element.edge),
             toQt(isMuted ? palette.mutedInk : palette.accent).name(), shortened(text, longestLink).toHtmlEscaped());
}

QString Relations::rowFor(EdgeIndex index, NodeIndex own) const {
    const Edge& edge = model_.diagram().edge(index);
    const auto linkToEnd = [&](End end) { return linkTo(end, Names::of(model_.diagram(), end)); };
    QString ends = linkToEnd(edge.source) + " →&nbsp;" + linkToEnd(edge.target);
    if (own != none && (edge.source.node == own || edge.target.node == own))
        ends = edge.source.node == own ? "→&nbsp;" + linkToEnd(edge.target) : "←&nbsp;" + linkToEnd(edge.source);
    return "<p style='margin: 3px 0'>" + ends + " <small>" + linkTo({none, index}, Names::of(edge), true) +
           "</small></p>";
}

void Relations::refresh() {
    const NodeIndex node = model_.selection().onlyNode();
    std::vector<EdgeIndex> lines;
    if (node != none)
        lines = linesOf(model_, node);
    else if (model_.selection().onlyEdge() != none)
        lines = model_.selectedLines();

    QString heading = lines.size() == 1 ? tr("Ends") : tr("Stands for %1 lines").arg(lines.size());
    if (node != none)
        heading = tr("Relations (%1)").arg(lines.size());
    QString rows = "<p style='margin: 3px 0'><b>" + heading + "</b></p>";
    for (std::size_t i = 0; i < std::min(lines.size(), mostRelations); ++i)
        rows += rowFor(lines[i], node);
    if (lines.size() > mostRelations)
        rows += Names::andMore(lines.size() - mostRelations);
    setText(rows);
    setHidden(lines.empty());
}

} // namespace inlay::ui
