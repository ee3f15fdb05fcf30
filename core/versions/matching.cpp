#include "core/versions/matching.h"

#include <inlay/collections.h>

namespace inlay {

namespace {

/// Each round can pair what the last one's pairs hold, touch or lie in.
constexpr int mostRounds = 8;
/// A feature that more nodes have is no lead to any of them.
constexpr std::size_t commonestLead = 30;
constexpr double leastLikeness = 0.5;

/// Sorted, without repeats.
using Features = std::vector<std::string>;

/// What a node can be known by once its name has changed.
struct Fingerprint {
    Features structure;
    Features words;
};

void sortFeatures(Features& features) {
    std::ranges::sort(features);
    features.erase(std::unique(features.begin(), features.end()), features.end());
}

/// Those of a sentence or of an identifier, in lower case.
Features wordsIn(const std::string& text) {
    Features words{""};
    for (std::size_t i = 0; i < text.size(); ++i) {
        const auto letter = static_cast<unsigned char>(text[i]);
        const bool isLetter = letter >= 0x80 || std::isalnum(letter) != 0;
        if (!isLetter ||
            (i > 0 && std::isupper(letter) != 0 && std::islower(static_cast<unsigned char>(text[i - 1])) != 0))
            words.emplace_back();
        if (isLetter)
            words.back() += static_cast<char>(letter >= 0x80 ? letter : std::tolower(letter));
    }
    std::erase(words, "");
    sortFeatures(words);
    return words;
}

int sharedCount(const Features& a, const Features& b) {
    const auto& [few, many] = a.size() < b.size() ? std::tie(a, b) : std::tie(b, a);
    return static_cast<int>(std::ranges::count_if(
        few, [&all = many](const std::string& one) { return std::ranges::binary_search(all, one); }));
}

double dice(std::size_t shared, std::size_t a, std::size_t b) {
    return shared == 0 ? 0 : 2.0 * static_cast<double>(shared) / static_cast<double>(a + b);
}

/// A class may become an interface, but not a note, a package or a state.
bool areAkin(NodeKind a, NodeKind b) {
    return a == b || (kind_table::rowOf(a).notation == kind_table::rowOf(b).notation && !isSymbol(a) && !isSymbol(b) &&
                      canContain(a) == canContain(b));
}

class NodeMatcher {
public:
    NodeMatcher(const Diagram& newer, const Diagram& earlier, Match& match)
        : newer_(newer), earlier_(earlier), match_(match), newLeft_(newer.subtree(none)), oldLeft_(earlier.nodes()) {}

    void run() {
        for (const NodeIndex index : newLeft_)
            if (const std::string& id = newer_.node(index).id; id.find('#') == std::string::npos)
                pair(index, earlier_.findNode(id));
        for (int round = 0; round < mostRounds && dropPaired(); ++round) {
            const std::size_t before = pairs_;
            pairNamesakes(false);
            pairUniqueNames();
            if (pairs_ == before)
                pairAlike();
            if (pairs_ == before)
                pairNamesakes(true);
            if (pairs_ == before && pairs_ > 0)
                pairLastOfTheirKind();
            if (pairs_ == before)
                break;
        }
        pairNamesakes(true);
    }

private:
    void pair(NodeIndex index, NodeIndex old) {
        if (old == none || match_.oldNodes[index] != none || match_.newNodes[old] != none)
            return;
        match_.oldNodes[index] = old;
        match_.newNodes[old] = index;
        ++pairs_;
    }

    /// Returns whether both versions have some left.
    bool dropPaired() {
        std::erase_if(newLeft_, [&](NodeIndex index) { return match_.oldNodes[index] != none; });
        std::erase_if(oldLeft_, [&](NodeIndex old) { return match_.newNodes[old] != none; });
        return !newLeft_.empty() && !oldLeft_.empty();
    }

    /// Visits, containers first, the nodes left in each two paired containers that have the same key.
    template <class KeyOf, class Visit>
    void forEachGroup(const KeyOf& keyOf, const Visit& visit) {
        using Key = std::pair<NodeIndex, std::string>;
        dropPaired();
        std::map<Key, std::vector<NodeIndex>> olds;
        std::map<Key, std::vector<NodeIndex>> news;
        for (const NodeIndex old : oldLeft_)
            olds[{earlier_.node(old).parent, keyOf(earlier_.node(old))}].push_back(old);
        for (const NodeIndex index : newLeft_)
            news[{newer_.node(index).parent, keyOf(newer_.node(index))}].push_back(index);
        for (const NodeIndex index : newLeft_) {
            const NodeIndex parent = newer_.node(index).parent;
            const std::string key = keyOf(newer_.node(index));
            const std::vector<NodeIndex>& group = news[{parent, key}];
            if (index != group.front() || (parent != none && match_.oldNodes[parent] == none))
                continue;
            if (const auto found = olds.find({parent == none ? none : match_.oldNodes[parent], key});
                found != olds.end())
                visit(group, found->second);
        }
    }

    /// Nameless nodes go by their kind. Several of one name are left to likeness at first, and then go by their order.
    void pairNamesakes(bool inOrder) {
        const auto nameOf = [](const Node& node) {
            return node.name.empty() ? std::string(wordFor(node.kind)).append("#") : node.name;
        };
        forEachGroup(nameOf, [&](const std::vector<NodeIndex>& news, const std::vector<NodeIndex>& olds) {
            if (inOrder || news.size() + olds.size() == 2)
                for (std::size_t i = 0; i < std::min(news.size(), olds.size()); ++i)
                    pair(news[i], olds[i]);
        });
    }

    /// Wherever they are.
    void pairUniqueNames() {
        dropPaired();
        std::map<std::string_view, std::array<std::vector<NodeIndex>, 2>> byName;
        for (const NodeIndex index : newLeft_)
            byName[newer_.node(index).name][0].push_back(index);
        for (const NodeIndex old : oldLeft_)
            byName[earlier_.node(old).name][1].push_back(old);
        for (const auto& [name, nodes] : byName)
            if (!name.empty() && nodes[0].size() == 1 && nodes[1].size() == 1)
                pair(nodes[0][0], nodes[1][0]);
    }

    /// Other nodes count by the names that they had in the earlier version.
    Fingerprint fingerprintOf(const Diagram& diagram, NodeIndex index) const {
        const auto nameOf = [&](NodeIndex other) {
            const bool hasOld = &diagram == &newer_ && match_.oldNodes[other] != none;
            const Node& known = hasOld ? earlier_.node(match_.oldNodes[other]) : diagram.node(other);
            return known.name.empty() ? std::string(wordFor(known.kind)) : known.name;
        };
        const Node& node = diagram.node(index);
        Features features;
        for (const auto* members : {&node.attributes, &node.operations})
            for (const Member& member : *members)
                features.push_back("member " + member.text);
        for (const std::string& activity : node.activities)
            features.push_back("member " + activity);
        for (const NodeIndex child : diagram.children(index))
            if (!diagram.node(child).name.empty())
                features.push_back("holds " + nameOf(child));
        for (const EdgeIndex line : diagram.edgesAt({index})) {
            const Edge& edge = diagram.edge(line);
            const NodeIndex other = (edge.source.node == index ? edge.target : edge.source).node;
            if (other != none && other != index)
                features.push_back((edge.source.node == index ? "to " : "from ") + nameOf(other));
            for (const Label& label : edge.labels)
                features.push_back("label " + label.text);
        }
        sortFeatures(features);
        return {std::move(features), wordsIn(node.name)};
    }

    /// Zero unless they are alike enough to be the same node.
    double likeness(const Node& node, const Fingerprint& mine, const Node& old, const Fingerprint& theirs) const {
        const int shared = sharedCount(mine.structure, theirs.structure);
        const double structure = dice(shared, mine.structure.size(), theirs.structure.size());
        const double words = dice(sharedCount(mine.words, theirs.words), mine.words.size(), theirs.words.size());
        const bool stays = match_.keepsParent(node, old);
        const bool differs = shared == 0 && !mine.structure.empty() && !theirs.structure.empty();
        const bool isAlike = (structure >= leastLikeness && (stays || shared > 1 || node.name == old.name)) ||
                             (words >= leastLikeness && stays && !differs);
        if (!isAlike || !areAkin(node.kind, old.kind))
            return 0;
        return structure + words + (stays ? 0.2 : 0) + (node.id == old.id ? 0.01 : 0);
    }

    /// The most alike first.
    void pairAlike() {
        if (!dropPaired())
            return;
        std::map<NodeIndex, Fingerprint> oldPrints;
        std::map<std::string, std::vector<NodeIndex>> leads;
        for (const NodeIndex old : oldLeft_) {
            const Fingerprint& print = oldPrints[old] = fingerprintOf(earlier_, old);
            for (const Features* features : {&print.structure, &print.words})
                for (const std::string& feature : *features)
                    leads[feature].push_back(old);
        }
        std::vector<std::tuple<double, NodeIndex, NodeIndex>> pairs;
        for (const NodeIndex index : newLeft_) {
            const Fingerprint print = fingerprintOf(newer_, index);
            std::vector<NodeIndex> candidates;
            for (const Features* features : {&print.structure, &print.words})
                for (const std::string& feature : *features)
                    if (const auto found = leads.find(feature);
                        found != leads.end() && found->second.size() <= commonestLead)
                        append(candidates, found->second);
            sortUnique(candidates);
            for (const NodeIndex old : candidates)
                if (const double alike = likeness(newer_.node(index), print, earlier_.node(old), oldPrints[old]);
                    alike > 0)
                    pairs.emplace_back(-alike, index, old);
        }
        std::ranges::sort(pairs);
        for (const auto& [rank, index, old] : pairs)
            pair(index, old);
    }

    /// One class has gone from a container and one has come, and nothing speaks against their being the same. A note
    /// is nothing but its text.
    void pairLastOfTheirKind() {
        const auto kindOf = [](const Node& node) { return std::string(wordFor(node.kind)); };
        forEachGroup(kindOf, [&](const std::vector<NodeIndex>& news, const std::vector<NodeIndex>& olds) {
            if (news.size() + olds.size() == 2 && newer_.node(news[0]).kind != NodeKind::Note &&
                (fingerprintOf(newer_, news[0]).structure.empty() ||
                 fingerprintOf(earlier_, olds[0]).structure.empty()))
                pair(news[0], olds[0]);
        });
    }

    const Diagram& newer_;
    const Diagram& earlier_;
    Match& match_;
    /// Containers first.
    std::vector<NodeIndex> newLeft_;
    std::vector<NodeIndex> oldLeft_;
    std::size_t pairs_ = 0;
};

/// How much two lines between the same ends must have in common to be paired.
enum class Agreement : std::uint8_t { IdAndLabels, Labels, Kind, Ends };

std::string traitsOf(const Edge& edge, Agreement agreement) {
    std::string traits(agreement == Agreement::Ends ? "" : wordFor(edge.kind));
    if (agreement == Agreement::IdAndLabels || agreement == Agreement::Labels)
        for (const Label& label : edge.labels)
            traits.append(label.text).append("\n");
    return agreement == Agreement::IdAndLabels ? traits + edge.id : traits;
}

void pairLines(const Diagram& newer, const Diagram& earlier, Match& match, Agreement agreement) {
    std::multimap<std::tuple<End, End, std::string>, EdgeIndex> waiting;
    for (const EdgeIndex index : earlier.edges())
        if (const Edge& old = earlier.edge(index); match.newEdges[index] == none)
            waiting.emplace(std::tuple(match.newOf(old.source), match.newOf(old.target), traitsOf(old, agreement)),
                            index);
    for (const EdgeIndex index : newer.edges()) {
        if (match.oldEdges[index] != none)
            continue;
        const Edge& edge = newer.edge(index);
        const std::tuple key(edge.source, edge.target, traitsOf(edge, agreement));
        if (const auto found = waiting.lower_bound(key); found != waiting.end() && found->first == key)
            match.newEdges[match.oldEdges[index] = waiting.extract(found).mapped()] = index;
    }
}

Match matchNodes(const Diagram& newer, const Diagram& earlier) {
    Match found{std::vector(newer.nodeSlots(), none), std::vector(newer.edgeSlots(), none),
                std::vector(earlier.nodeSlots(), none), std::vector(earlier.edgeSlots(), none)};
    NodeMatcher(newer, earlier, found).run();
    return found;
}

} // namespace

Match match(const Diagram& newer, const Diagram& earlier) {
    Match found = matchNodes(newer, earlier);
    // Twice, since a connector's end may be a line.
    for (int pass = 0; pass < 2; ++pass)
        for (const Agreement agreement : {Agreement::IdAndLabels, Agreement::Labels, Agreement::Kind, Agreement::Ends})
            pairLines(newer, earlier, found, agreement);
    return found;
}

double similarity(const Diagram& newer, const Diagram& earlier) {
    const Match found = matchNodes(newer, earlier);
    const auto named = [](const Diagram& diagram) {
        std::vector<NodeIndex> nodes = diagram.nodes();
        std::erase_if(nodes, [&](NodeIndex node) { return diagram.node(node).name.empty(); });
        return nodes;
    };
    const std::vector<NodeIndex> news = named(newer);
    const std::size_t olds = named(earlier).size();
    double shared = 0;
    // A pair that is only alike counts half.
    for (const NodeIndex index : news)
        if (const NodeIndex old = found.oldNodes[index]; old != none)
            shared += earlier.node(old).name == newer.node(index).name ? 1 : 0.5;
    return news.size() + olds == 0 ? 1 : 2 * shared / static_cast<double>(news.size() + olds);
}

} // namespace inlay
