#include "core/member_text.h"
#include "formats/mermaid/flowchart_syntax.h"
#include "formats/mermaid/spelling.h"

namespace inlay::formats::mermaid {

namespace {

/// All nodes come before the lines, so that only its own subgraph mentions each.
class FlowchartWriter {
public:
    explicit FlowchartWriter(Output& output) : diagram_(output.diagram), lost_(output.lost), out_(output) {}

    std::string write() {
        const auto leave = [&](NodeIndex index) {
            if (!diagram_.children(index).empty())
                out_.closeWith("end");
        };
        walk(
            diagram_, [&](NodeIndex index) { addNode(index); }, leave);
        for (const EdgeIndex index : diagram_.edges())
            addLine(diagram_.edge(index));
        for (const Hint& hint : diagram_.sheet.hints)
            for (std::size_t k = 1; hint.kind == HintKind::InvisibleLine && k < hint.nodes.size(); ++k)
                out_.add(
                    {out_.id(diagram_.findNode(hint.nodes[k - 1])), "~~~", out_.id(diagram_.findNode(hint.nodes[k]))});
        for (const NodeIndex index : diagram_.nodes()) {
            addStyle(out_, diagram_, index);
            addLink(out_, diagram_, index);
        }
        for (const Texts& statement : linkStyles_)
            out_.add(statement);
        return out_.text();
    }

private:
    void addNode(NodeIndex index) {
        const Node& node = diagram_.node(index);
        const std::string& id = out_.id(index);
        Texts lines{node.name};
        for (const MemberList list : {MemberList::Attributes, MemberList::Operations, MemberList::Activities})
            for (const Member& member : membersIn(node, list))
                lines.push_back(member.text);
        const std::string text = quoted(node, joined(lines, "\n"));
        const NodeShape shape = shapeOf(node.kind, node.shape, !diagram_.children(index).empty());
        const auto found = std::ranges::find_if(flowShapes(), [&](const FlowShape& each) {
            return each.shape == shape && each.shape != NodeShape::Oval &&
                   (each.kind == NodeKind::Box || each.kind == node.kind || isBar(node.kind));
        });
        if (found == flowShapes().end() || (!diagram_.children(index).empty() && shape != NodeShape::Card))
            lost_.insert("some shapes");
        if (!diagram_.children(index).empty()) {
            out_.openWith({"subgraph", text == concat({"\"", id, "\""}) ? id : concat({id, "[", text, "]"})});
            addDirection(out_, node.flow);
        } else if (found == flowShapes().end()) {
            const bool isRound = kind_table::rowOf(shape).outline == Outline::Ellipse;
            out_.add({concat({id, isRound ? "([" : "[", text, isRound ? "])" : "]"})});
        } else if (found->brackets[0].empty()) {
            out_.add(
                {concat({id, "@{ shape: ", found->names.substr(0, found->names.find(' ')), ", label: ", text, " }"})});
        } else {
            const bool isBare = shape == NodeShape::Card && text == concat({"\"", id, "\""});
            out_.add({isBare ? id : concat({id, found->brackets[0], text, found->brackets[1]})});
        }
    }

    std::string_view signOf(Head head, int end) {
        if (head == Head::None || head == Head::Dot || head == Head::Cross)
            return head == Head::None ? "" : head == Head::Dot ? "o" : "x";
        if (head != Head::Dart && head != Head::Open)
            lost_.insert("some arrowheads");
        return end == 0 ? "<" : ">";
    }

    void addLine(const Edge& edge) {
        if (edge.source.node == none || edge.target.node == none) {
            lost_.insert("lines to lines");
            return;
        }
        std::array<Head, 2> heads = headsOf(edge);
        std::array nodes{edge.source.node, edge.target.node};
        if (heads[1] == Head::None && heads[0] != Head::None) {
            std::swap(heads[0], heads[1]);
            std::swap(nodes[0], nodes[1]);
        }
        if (heads[0] != Head::None && heads[0] != heads[1])
            lost_.insert("some arrowheads");
        const bool isDotted = dashOf(edge) != Dash::Solid;
        const std::string_view shaft = isDotted ? "-.-" : edge.isThick ? "===" : "---";
        const std::string_view head = signOf(heads[1], 1);
        const std::string label = allLabels(edge);
        out_.add(
            {out_.id(nodes[0]),
             concat({heads[0] == heads[1] ? signOf(heads[0], 0) : "", shaft.substr(isDotted || head.empty() ? 0 : 1),
                     head, label.empty() ? "" : concat({"|", quoted(edge, label), "|"})}),
             out_.id(nodes[1])});
        const std::string style = joined({edge.colour.empty() ? "" : "stroke:" + edge.colour,
                                          edge.textColour.empty() ? "" : "color:" + edge.textColour,
                                          edge.isThick && isDotted ? "stroke-width:3px" : "",
                                          edge.dash == Dash::Dotted ? "stroke-dasharray:2" : ""},
                                         ",");
        if (!style.empty())
            linkStyles_.push_back({"linkStyle", std::to_string(links_), style});
        ++links_;
    }

    const Diagram& diagram_;
    std::set<std::string>& lost_;
    uml::Listing out_;
    int links_ = 0;
    std::vector<Texts> linkStyles_;
};

} // namespace

std::string writeFlowchart(Output& output) {
    noteLosses(output, {}, {"stereotype", "generics"},
               {"link", "source-qualifier", "target-qualifier", "source-member", "target-member"});
    return FlowchartWriter(output).write();
}

} // namespace inlay::formats::mermaid
