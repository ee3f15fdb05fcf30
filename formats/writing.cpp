#include "formats/writing.h"

namespace inlay::formats {

bool isStateChart(const Diagram& diagram) {
    int balance = 0;
    for (const NodeIndex index : diagram.nodes())
        if (const NodeKind kind = diagram.node(index).kind; kind != NodeKind::Note && kind != NodeKind::Box)
            balance += aspectOf(kind) == Aspect::Behaviour ? 1 : -1;
    for (const EdgeIndex index : diagram.edges())
        if (const auto aspect = aspectOf(diagram.edge(index).kind))
            balance += aspect == Aspect::Behaviour ? 1 : -1;
    return balance > 0;
}

void walk(const Diagram& diagram, const std::function<void(NodeIndex)>& enter,
          const std::function<void(NodeIndex)>& leave) {
    for (std::vector<std::pair<NodeIndex, std::size_t>> path{{none, 0}}; !path.empty();) {
        auto& [node, next] = path.back();
        if (next < diagram.children(node).size()) {
            const NodeIndex child = diagram.children(node)[next++];
            enter(child);
            path.emplace_back(child, 0);
        } else {
            if (node != none)
                leave(node);
            path.pop_back();
        }
    }
}

std::string UniqueNames::take(const std::string& wish) {
    std::string name = wish;
    while (!taken_.insert(name).second)
        name = concat({wish, "_", std::to_string(++tries_[wish] + 1)});
    return name;
}

std::string labelsAt(const Edge& edge, LabelPlace place) {
    Texts texts;
    for (const Label& label : edge.labels)
        if (label.at == place)
            texts.push_back(label.text);
    return joined(texts, "\n");
}

std::string allLabels(const Edge& edge) {
    return joined(
        {labelsAt(edge, LabelPlace::Source), labelsAt(edge, LabelPlace::Center), labelsAt(edge, LabelPlace::Target)},
        "\n");
}

} // namespace inlay::formats
