#pragma once

#include <map>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace inlay::formats::dot {

/// The lines in which the parts of one graph first appear, which Graphviz's parser does not tell.
struct GraphLines {
    int start = 1;
    int title = 1;
    struct Mention {
        int number = 0;
        int line = 1;
    };
    std::unordered_map<std::string, Mention> nodes;
    /// By the numbers of tail and head.
    std::map<std::pair<int, int>, int> edges;

    /// Each is the graph's own line if there is no such part.
    int ofNode(const std::string& name) const;
    int ofEdge(const std::string& tail, const std::string& head) const;
};

/// Skims each graph in the text. Graphviz's parser cannot be stopped, and `{a b c} -> {d e f}` makes much of little,
/// so this throws LineError beforehand if the text would come to more than a limit allows.
std::vector<GraphLines> survey(std::string_view text);

} // namespace inlay::formats::dot
