#include "notation/node_content.h"

namespace inlay {

namespace {

constexpr double visibilityWidth = 12;
constexpr double columnGap = 12;

std::string stereotypeOf(const Node& node) {
    const std::string word(node.stereotype.empty() ? kind_table::rowOf(node.kind).stereotype : node.stereotype);
    return word.empty() ? word : "«" + word + "»";
}

Font nameFontOf(const Node& node, NodeFace face) {
    if (node.kind == NodeKind::Note)
        return {12};
    if (node.kind == NodeKind::Region)
        return {12, true, true};
    return {13, kind_table::rowOf(node.kind).is(kind_table::boldName) || isTitle(face) || face == NodeFace::Folded,
            node.isAbstract};
}

/// The last column that any row uses is the rows' text, which may wrap. All compartments have the same columns.
void tabulate(std::vector<Compartment>& compartments, const TextMetrics& metrics) {
    std::array<double, std::tuple_size_v<TableRow>> widths{};
    const auto forEachRow = [&](const auto& action) {
        for (Compartment& compartment : compartments)
            for (ContentRow& row : compartment.rows)
                if (compartment.list == MemberList::Attributes && !row.member.isDivider)
                    action(compartment, row, columnsOf(row.member.text));
    };
    forEachRow([&](Compartment&, ContentRow&, const TableRow& cells) {
        for (std::size_t column = 0; column < cells.size(); ++column)
            widths[column] = std::max(widths[column], metrics.width(cells[column], memberFont));
    });
    std::size_t last = widths.size() - 1;
    while (last > 0 && widths[last] == 0)
        --last;
    forEachRow([&](Compartment& compartment, ContentRow& row, const TableRow& cells) {
        row.cells.assign(cells.begin(), cells.begin() + last);
        row.member.text = cells[last];
        compartment.columns.assign(widths.begin(), widths.begin() + last);
        for (double& width : compartment.columns)
            width += width > 0 ? columnGap : 0;
    });
}

void addCompartments(const Node& node, MemberList list, std::vector<Compartment>& compartments) {
    bool isOpen = false;
    int index = 0;
    for (Member& member : membersIn(node, list)) {
        if (list == MemberList::Activities)
            member.text = paintedText(member.text, node.abbreviates);
        isOpen = isOpen && !member.isDivider;
        if (!member.isDivider || !member.text.empty()) {
            if (!std::exchange(isOpen, true))
                compartments.push_back({list});
            compartments.back().rows.push_back({std::move(member), index});
        }
        ++index;
    }
}

} // namespace

bool isTitle(NodeFace face) {
    return face == NodeFace::Title || face == NodeFace::TitleWithMembers;
}

NodeContent contentOf(const Node& node, NodeFace face, const TextMetrics& metrics) {
    NodeContent content{shapeOf(node.kind, node.shape, isTitle(face) || face == NodeFace::Folded), stereotypeOf(node),
                        node.name, nameFontOf(node, face)};
    if (!node.generics.empty())
        content.name += "<" + node.generics + ">";
    if (isTitle(face))
        std::ranges::replace(content.name, '\n', ' ');
    const bool lists =
        kind_table::rowOf(content.shape).is(kind_table::lists) || (isTitle(face) && content.shape != NodeShape::Oval);
    if (face != NodeFace::LeafWithMembers && face != NodeFace::TitleWithMembers)
        return content;
    for (const MemberList list : {MemberList::Attributes, MemberList::Operations, MemberList::Activities})
        addCompartments(node, list, content.compartments);
    // A shape that was chosen must not hide what its node says.
    for (const Compartment& compartment : lists ? std::vector<Compartment>{} : std::exchange(content.compartments, {}))
        for (std::size_t k = 0; node.shape && k < compartment.rows.size(); ++k)
            content.name.append("\n").append(compartment.rows[k].member.text);
    if (node.kind == NodeKind::Entity && !isTitle(face))
        tabulate(content.compartments, metrics);
    for (Compartment& compartment : content.compartments) {
        if (std::ranges::any_of(compartment.rows, [](const ContentRow& row) { return row.member.visibility != 0; }))
            compartment.indent = visibilityWidth;
        for (const double width : compartment.columns)
            compartment.indent += width;
    }
    return content;
}

} // namespace inlay
