#include "ui/tools/creation.h"

#include "notation/sizing.h"
#include "ui/model/names.h"
#include "ui/tools/alignment.h"

#include <QRandomGenerator>

namespace inlay::ui {

namespace {

/// Room for a line with a short label.
constexpr Size neighbourGap{90, 60};

std::string freshName(const Diagram& diagram, Stencil stencil) {
    if (isSymbol(stencil.kind))
        return {};
    std::set<std::string_view> taken;
    for (const NodeIndex index : diagram.nodes())
        taken.insert(diagram.node(index).name);
    for (int number = 1;; ++number)
        if (std::string name = Names::of(stencil.title()).toStdString() + " " + std::to_string(number);
            !taken.contains(name))
            return name;
}

} // namespace

std::string freshId(const Diagram& diagram, std::string_view stem) {
    std::string id;
    while (id.empty() || diagram.findNode(id) != none || diagram.findEdge(id) != none)
        id = std::string(stem) + "-" +
             QString::number(QRandomGenerator::global()->bounded(0x100000, 0x1000000), 16).toStdString();
    return id;
}

NodeKind kindBeside(NodeKind neighbour) {
    return neighbour == NodeKind::Actor     ? NodeKind::Scenario
           : neighbour == NodeKind::UseCase ? neighbour
                                            : kind_table::notationOf(neighbour).usual;
}

NodeKind kindWithin(const DocumentModel& model, NodeIndex parent) {
    const Diagram& diagram = model.diagram();
    if (parent != none && diagram.node(parent).kind == NodeKind::Parallel)
        return NodeKind::Region;
    std::map<NodeKind, int> votes;
    for (const NodeIndex child : diagram.children(parent))
        if (diagram.node(child).kind != NodeKind::Note)
            ++votes[kindBeside(diagram.node(child).kind)];
    if (votes.empty())
        return parent == none ? model.firstKind() : kindBeside(diagram.node(parent).kind);
    return std::max_element(votes.begin(), votes.end(), [](auto a, auto b) { return a.second < b.second; })->first;
}

NodeKind kindAround(NodeKind inner) {
    return inner == NodeKind::Region ? NodeKind::Parallel : kind_table::notationOf(inner).group;
}

NewNode::NewNode(const DocumentModel& model, Stencil stencil, NodeIndex parent, Point centre)
    : node{.id = freshId(model.diagram(), wordFor(stencil.kind)),
           .name = freshName(model.diagram(), stencil),
           .kind = stencil.kind,
           .parent = parent,
           .shape = stencil.shape},
      rect(Rect::at({}, naturalSize(node, true, model.metrics()))) {
    centreOn({std::round(centre.x), std::round(centre.y)});
}

void NewNode::centreOn(Point centre) {
    rect = snapped(Rect::around(centre, rect.size()));
}

void NewNode::alignWithSiblings(const DocumentModel& model, double zoom) {
    constexpr double snapPixels = 10;
    const double reach = snapPixels / zoom;
    std::vector<Rect> siblings;
    for (const NodeIndex index : model.diagram().children(node.parent))
        if (model.scene().nodes[index].visible)
            siblings.push_back(model.scene().nodes[index].rect);
    centreOn(rect.centre() + align(rect, siblings, reach).shift);
}

edit::Add NewNode::addition(const Diagram& diagram) const {
    return {node.id,       node.kind, node.name, node.parent == none ? "" : diagram.node(node.parent).id,
            rect.corner(), follows,   node.shape};
}

NewNode neighbourOf(const DocumentModel& model, NodeIndex index, Point toward, std::optional<Stencil> stencil) {
    const SceneNode& from = model.scene().nodes[index];
    NewNode neighbour(model, stencil.value_or(Stencil{kindBeside(from.kind)}), from.parent, {});
    Point centre = from.rect.centre();
    for (const int axis : {0, 1})
        centre[axis] +=
            toward[axis] * ((from.rect.size()[axis] + neighbour.rect.size()[axis]) / 2 + neighbourGap[axis]);
    neighbour.centreOn(centre);
    neighbour.follows = model.diagram().node(index).id;
    return neighbour;
}

} // namespace inlay::ui
