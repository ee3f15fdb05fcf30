#include "formats/conflicts.h"

#include "formats/text.h"

namespace inlay::formats {

namespace {

enum class MergeSide : std::uint8_t { Both, Ours, Base, Theirs };

std::optional<Diagram> sideOf(const Lines& lines, MergeSide wanted) {
    using enum MergeSide;
    std::string text;
    MergeSide side = Both;
    for (const NumberedLine& line : lines) {
        const std::string mark = line.text.substr(0, 7);
        if (isAnyOf(mark, {"<<<<<<<", "|||||||", "=======", ">>>>>>>"}))
            side = mark[0] == '<' ? Ours : mark[0] == '|' ? Base : mark[0] == '=' ? Theirs : Both;
        else if (side == Both || side == wanted)
            text.append(line.text).append("\n");
    }
    try {
        return readBytes(text, {}, {Format::Inlay}).diagram;
    } catch (const Error&) {
        return std::nullopt;
    }
}

bool isShaped(const Edge& edge) {
    return !edge.pins.empty() || edge.anchors[0] || edge.anchors[1];
}

void takeWhatOursLacks(Diagram& ours, const Diagram& theirs) {
    const auto inOurs = [&](NodeIndex node) { return node == none ? none : ours.findNode(theirs.node(node).id); };
    for (const NodeIndex index : theirs.subtree(none)) {
        if (inOurs(index) != none)
            continue;
        Node node = theirs.node(index);
        node.parent = inOurs(node.parent);
        node.collides = true;
        ours.add(std::move(node));
    }
    for (const EdgeIndex index : theirs.edges()) {
        Edge edge = theirs.edge(index);
        const EdgeIndex own = ours.findEdge(edge.id);
        if (!isShaped(edge) || edge.source.node == none || edge.target.node == none ||
            (own != none && isShaped(ours.edge(own))))
            continue;
        for (NodeIndex* node : {&edge.source.node, &edge.target.node})
            *node = inOurs(*node);
        for (Pin& pin : edge.pins)
            pin.node = inOurs(pin.node);
        for (std::optional<Anchor>& anchor : edge.anchors)
            if (anchor)
                anchor->node = inOurs(anchor->node);
        if (own == none)
            ours.add(std::move(edge));
        else
            ours.exchange(own, std::move(edge));
    }
}

} // namespace

std::optional<ReadResult> resolvedConflicts(std::string_view bytes, const std::string& name) {
    if (!contains(bytes, "\n<<<<<<< "))
        return std::nullopt;
    const Lines lines = linesOf(bytes);
    std::optional<Diagram> ours = sideOf(lines, MergeSide::Ours);
    std::optional<Diagram> theirs = sideOf(lines, MergeSide::Theirs);
    if (!ours)
        std::swap(ours, theirs);
    if (!ours)
        return std::nullopt;
    if (theirs)
        takeWhatOursLacks(*ours, *theirs);
    return ReadResult{std::move(*ours),
                      {name + ": its merge conflicts are resolved in this drawing; save it to keep that"}};
}

} // namespace inlay::formats
