#include "layout/automatic/arrangement_rules.h"

#include "layout/automatic/flow.h"
#include "solvers/disjoint_sets.h"

namespace inlay::automatic {
namespace {

using enum BoxRelation::Kind;

/// Among more siblings, starts and ends are held in place by their arrows alone.
constexpr std::size_t mostSiblingsOfTerminal = 60;
constexpr std::size_t mostTwins = 5;
constexpr std::size_t fewestInFan = 12;
constexpr double mostEqualising = 1.35;

/// Of a plain association, people name the whole or the client first.
bool leadsToPartOrSupplier(const Edge& edge) {
    return edge.kind == EdgeKind::Aggregation || edge.kind == EdgeKind::Composition ||
           edge.kind == EdgeKind::Dependency || (edge.kind == EdgeKind::Association && !edge.sourceArrow);
}

/// For the top of the scope and then for each box.
std::vector<std::vector<int>> childrenIn(const CompoundGraph& graph, const Scope& scope) {
    std::vector<std::vector<int>> children(scope.nodes.size() + 1);
    for (int box = 0; box < std::ssize(scope.nodes); ++box)
        children[graph.boxes[box].parent + 1].push_back(box);
    return children;
}

void addTerminals(CompoundGraph& graph, const Diagram& diagram, const Scope& scope, std::vector<int> family) {
    const auto nodeOf = [&](int box) -> const Node& { return diagram.node(scope.nodes[box]); };
    std::erase_if(family, [&](int box) { return nodeOf(box).kind == NodeKind::Note || graph.boxes[box].straddles; });
    if (family.empty() || family.size() > mostSiblingsOfTerminal)
        return;
    const std::optional<BoxSide> way = flowWithin(diagram, nodeOf(family[0]).parent).way;
    for (const int first : family)
        for (const int second : family)
            if (const auto [a, b] = std::pair(nodeOf(first).kind, nodeOf(second).kind);
                way && a != b && (a == NodeKind::Initial || b == NodeKind::Final))
                graph.relations.push_back({Terminal, first, second, *way});
}

/// Finds the relations that contradict earlier ones: those that would put a box beyond itself.
class Precedences {
public:
    bool admit(const BoxRelation& relation) {
        const auto [before, after] = relation.way.end == 1 ? std::pair(relation.first, relation.second)
                                                           : std::pair(relation.second, relation.first);
        Steps& steps = steps_[relation.way.axis];
        const bool isStrict = relation.kind == Beyond;
        if (leads(steps, after, before, isStrict) || (!isStrict && leads(steps, before, after, false)))
            return false;
        steps.emplace(before, std::pair(after, isStrict));
        if (!isStrict)
            steps.emplace(after, std::pair(before, false));
        return true;
    }

private:
    /// From a box to one that is level with it or, strictly, beyond it.
    using Steps = std::multimap<int, std::pair<int, bool>>;

    /// Whether steps lead from one to the other, of which one is strict unless any will do.
    static bool leads(const Steps& steps, int from, int to, bool anyWillDo) {
        std::set<std::pair<int, bool>> seen{{from, anyWillDo}};
        for (std::vector open{*seen.begin()}; !open.empty();) {
            const auto [box, counts] = open.back();
            open.pop_back();
            for (auto [step, last] = steps.equal_range(box); step != last; ++step)
                if (const std::pair next(step->second.first, counts || step->second.second); seen.insert(next).second)
                    open.push_back(next);
        }
        return seen.contains({to, true});
    }

    std::array<Steps, 2> steps_;
};

/// Boxes that follow their text take the size of the largest, along each axis on which that adds little to any.
void equalise(CompoundGraph& graph, const Diagram& diagram, const Scope& scope, const std::vector<int>& boxes) {
    if (std::ranges::any_of(boxes, [&](int box) {
            return diagram.node(scope.nodes[box]).size || !diagram.children(scope.nodes[box]).empty();
        }))
        return;
    for (const int axis : {0, 1}) {
        const auto sizeOf = [&](int box) { return graph.boxes[box].size[axis]; };
        const auto [smallest, largest] = std::ranges::minmax(boxes, {}, sizeOf);
        if (const int size = sizeOf(largest); size <= sizeOf(smallest) * mostEqualising)
            for (const int box : boxes)
                graph.boxes[box].size[axis] = size;
    }
}

void addTiles(CompoundGraph& graph, const Diagram& diagram, const Scope& scope) {
    const std::vector<std::vector<int>> children = childrenIn(graph, scope);
    const auto straddles = [&](int box) { return graph.boxes[box].straddles.has_value(); };
    for (std::vector<int> regions : children) {
        std::erase_if(regions, [&](int box) { return diagram.node(scope.nodes[box]).kind != NodeKind::Region; });
        if (regions.size() < 2 || diagram.node(scope.nodes[regions[0]]).parent == none ||
            std::ranges::any_of(regions, [&](int box) { return std::ranges::any_of(children[box + 1], straddles); }))
            continue;
        // One that shows no children is stretched like the others.
        for (const int box : regions)
            graph.boxes[box].enclosure =
                graph.boxes[box].enclosure.value_or(compact::Enclosure{.insets = {{{1, 1}, {1, 1}}}});
        const ReadingFlow flow = flowWithin(diagram, diagram.node(scope.nodes[regions[0]]).parent);
        graph.rows.push_back({std::move(regions), 1 - flow.way.value_or(BoxSide{1, 1}).axis, true});
    }
}

} // namespace

void addFlow(CompoundGraph& graph, const Diagram& diagram, const Scope& scope, const std::vector<LinkedEdge>& edges) {
    const auto nodeOf = [&](int box) -> const Node& { return diagram.node(scope.nodes[box]); };
    std::vector<std::array<int, 2>> arrows;
    std::vector<int> links;
    std::set<std::array<int, 2>> related;
    for (const LinkedEdge& linked : edges)
        if (const planarize::Line& line = graph.links[linked.link].line; line.upward)
            related.insert(liftedToSiblings(graph.boxes, {line.source, line.target}).value_or(std::array{none, none}));
    for (const LinkedEdge& linked : edges) {
        const Edge& edge = diagram.edge(linked.edge);
        const auto siblings = liftedToSiblings(graph.boxes, linked.boxes);
        if (!siblings || edge.flow != FlowDirection::Auto || graph.links[linked.link].line.upward)
            continue;
        graph.links[linked.link].leans =
            leadsToPartOrSupplier(edge) && flowWithin(diagram, nodeOf((*siblings)[0]).parent).way == BoxSide{1, 1};
        const bool joinsPackages =
            std::ranges::all_of(*siblings, [&](int box) { return nodeOf(box).kind == NodeKind::Package; });
        const bool joinsPlainNodes = std::ranges::none_of(linked.boxes, [&](int box) {
            return kind_table::rowOf(nodeOf(box).kind).notation == kind_table::Notation::Classes;
        });
        const bool isAsked = flowWithin(diagram, nodeOf((*siblings)[0]).parent).isAsked &&
                             edge.kind != EdgeKind::Connector && !isInheritance(edge.kind) &&
                             !related.contains(*siblings);
        if (edge.kind == EdgeKind::Transition || edge.kind == EdgeKind::Line || isAsked ||
            (edge.kind == EdgeKind::Dependency && joinsPlainNodes) ||
            (edge.kind == EdgeKind::Dependency && joinsPackages && !related.contains(*siblings))) {
            arrows.push_back(*siblings);
            links.push_back(linked.link);
        }
    }
    std::vector<int> starts;
    for (int box = 0; box < std::ssize(scope.nodes); ++box)
        if (nodeOf(box).kind == NodeKind::Initial)
            starts.push_back(box);
    const std::vector<bool> onward = findOnward(static_cast<int>(scope.nodes.size()), arrows, std::move(starts));
    related.clear();
    for (std::size_t k = 0; k < arrows.size(); ++k) {
        const auto [first, second] = arrows[k];
        const std::optional<BoxSide> way = flowWithin(diagram, nodeOf(first).parent).way;
        CompoundGraph::Link& link = graph.links[links[k]];
        // The junction on a line cannot go through the upward machinery.
        link.onward = way && onward[k] && link.line.target < std::ssize(scope.nodes);
        if (way && onward[k] && related.insert(arrows[k]).second)
            graph.relations.push_back({Onward, first, second, *way, flowWithin(diagram, nodeOf(first).parent).isAsked});
    }
    // A start that stands beside its state does so on the side where reading begins.
    for (const auto& [first, second] : related)
        if (const std::optional<BoxSide> way = flowWithin(diagram, nodeOf(first).parent).way;
            way && nodeOf(first).kind == NodeKind::Initial)
            graph.relations.push_back({Onward, first, second, {1 - way->axis, 1}});
    for (std::vector<int>& family : childrenIn(graph, scope))
        addTerminals(graph, diagram, scope, std::move(family));
}

std::vector<BindingHint> addHints(CompoundGraph& graph, const Diagram& diagram, const Scope& scope,
                                  const std::vector<LinkedEdge>& edges) {
    const Orientation orientation(diagram.sheet.settings.direction);
    std::vector<BindingHint> binding;
    Precedences precedences;
    const auto add = [&](BoxRelation::Kind kind, std::array<int, 2> boxes, BoxSide way, std::string text) {
        const BoxRelation relation{kind, boxes[0], boxes[1], way};
        const bool isBinding = kind == Beyond || kind == Level;
        const bool contradicts = !liftedToSiblings(graph.boxes, boxes) || (isBinding && !precedences.admit(relation));
        if (!contradicts)
            graph.relations.push_back(relation);
        if (isBinding)
            binding.push_back({relation, std::move(text), contradicts});
    };
    for (const LinkedEdge& linked : edges)
        if (const Edge& edge = diagram.edge(linked.edge); sideOf(edge.flow) && linked.boxes[0] != linked.boxes[1])
            add(Beyond, linked.boxes, orientation.toGrid(sideOf(edge.flow).value()),
                "that line '" + edge.id + "' leads " + std::string(wordFor(edge.flow)));
    for (const Hint& hint : diagram.sheet.hints) {
        for (std::size_t k = 1; k < hint.nodes.size(); ++k) {
            const std::array boxes{scope.boxOf(diagram, diagram.findNode(hint.nodes[k - 1])),
                                   scope.boxOf(diagram, diagram.findNode(hint.nodes[k]))};
            if (boxes[0] == none || boxes[1] == none || boxes[0] == boxes[1])
                continue;
            const auto text = [&](const char* words) {
                return "that '" + hint.nodes[k - 1] + words + hint.nodes[k] + "'";
            };
            if (hint.kind == HintKind::SameRow)
                add(Level, boxes, orientation.toGrid(Side::Bottom), text("' is in one row with '"));
            else if (hint.kind == HintKind::SameColumn)
                add(Level, boxes, orientation.toGrid(Side::Right), text("' is in one column with '"));
            else if (hint.kind == HintKind::LeftOf)
                add(Beyond, boxes, orientation.toGrid(Side::Right), text("' is left of '"));
            else if (hint.kind == HintKind::Above)
                add(Beyond, boxes, orientation.toGrid(Side::Bottom), text("' is above '"));
            else
                add(Near, boxes, {}, {});
            const auto siblings = liftedToSiblings(graph.boxes, boxes);
            if (hint.kind != HintKind::InvisibleLine || !siblings)
                continue;
            if (const auto way = flowWithin(diagram, diagram.node(scope.nodes[(*siblings)[0]]).parent).way)
                add(Onward, *siblings, *way, {});
        }
    }
    return binding;
}

std::vector<std::string> warningsFor(const std::vector<BindingHint>& hints, const GraphDrawing& drawing) {
    std::vector<std::string> warnings;
    for (const auto& [relation, text, contradicts] : hints) {
        const int axis = relation.way.axis;
        const BoxCorners& before = drawing.boxes[relation.way.end == 1 ? relation.first : relation.second];
        const BoxCorners& after = drawing.boxes[relation.way.end == 1 ? relation.second : relation.first];
        const bool isMet = relation.kind == Beyond
                               ? before[1][axis] <= after[0][axis]
                               : std::abs(before[0][axis] + before[1][axis] - after[0][axis] - after[1][axis]) <= 2;
        if (!isMet)
            warnings.push_back(
                "the hint " + text +
                (contradicts ? " contradicts other hints or the nesting, and was left out" : " could not be met"));
    }
    return warnings;
}

void addRows(CompoundGraph& graph, const Diagram& diagram, const Scope& scope, const std::vector<LinkedEdge>& edges) {
    addTiles(graph, diagram, scope);
    if (diagram.sheet.settings.hierarchy == Hierarchy::None)
        return;
    // By kind, end, and the box at the other end.
    using Lines = std::set<std::tuple<EdgeKind, int, int>>;
    std::vector<Lines> lines(graph.boxes.size());
    std::vector<bool> isSingular(graph.boxes.size());
    std::vector<bool> flows(graph.boxes.size());
    std::vector<bool> rises(graph.boxes.size());
    std::vector<int> groupOf(graph.boxes.size(), none);
    for (const LinkedEdge& linked : edges) {
        for (const int end : {0, 1}) {
            const int box = linked.boxes[end];
            lines[box].emplace(diagram.edge(linked.edge).kind, end, linked.boxes[1 - end]);
            rises[box] = rises[box] || graph.links[linked.link].line.upward;
        }
    }
    for (const CompoundGraph::Link& link : graph.links)
        if (std::max(link.line.source, link.line.target) >= std::ssize(scope.nodes))
            isSingular[link.line.source] = isSingular[link.line.target] = true;
    // Those that belong together are twins only of each other.
    DisjointSets groups(static_cast<int>(graph.boxes.size()));
    for (const BoxRelation& relation : graph.relations)
        if (relation.kind == Near)
            groups.unite(relation.first, relation.second);
    for (const BoxRelation& relation : graph.relations) {
        for (const int box : {relation.first, relation.second}) {
            if (relation.kind != Near)
                (relation.kind <= Terminal ? flows : isSingular)[box] = true;
            else if (!lines[box].empty())
                groupOf[box] = groups.find(box);
        }
    }
    std::map<std::pair<std::array<int, 2>, Lines>, std::vector<int>> twins;
    for (int index = 0; index < std::ssize(scope.nodes); ++index)
        if (const compact::NodeBox& box = graph.boxes[index]; !lines[index].empty() && !isSingular[index] &&
                                                              !box.enclosure && !box.pointed && !box.elastic &&
                                                              diagram.node(scope.nodes[index]).kind != NodeKind::Note)
            twins[{{box.parent, groupOf[index]}, lines[index]}].push_back(index);
    for (auto& [key, boxes] : twins) {
        const int first = boxes[0];
        const std::optional<BoxSide> way = flowWithin(diagram, diagram.node(scope.nodes[first]).parent).way;
        const int hub = std::get<2>(*key.second.begin());
        // So many lines through one border to a small node would take room by the square of their number.
        const bool isFan = boxes.size() >= fewestInFan && key.second.size() == 1 && !rises[first] &&
                           graph.boxes[hub].parent != key.first[0] && !graph.boxes[hub].pointed;
        if (boxes.size() < 2 || (boxes.size() > mostTwins && !isFan))
            continue;
        graph.boxes[hub].spansRow = graph.boxes[hub].spansRow || (isFan && !graph.boxes[hub].enclosure);
        equalise(graph, diagram, scope, boxes);
        graph.rows.push_back({std::move(boxes), way && flows[first] && !rises[first] ? 1 - way->axis : 0});
    }
}

} // namespace inlay::automatic
