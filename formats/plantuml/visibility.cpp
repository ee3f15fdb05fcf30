#include "formats/plantuml/visibility.h"

#include <fnmatch.h>

namespace inlay::formats::plantuml {

namespace {

constexpr Limit patternLimit{"parts of a file", 100, "patterns to hide"};

std::string normalSubject(const std::string& subject) {
    return subject.starts_with("<<") ? concat({"<<", trimmed(subject, "<> ")}) : trimmed(subject, "\"[]():");
}

std::string visibilityWord(char visibility) {
    constexpr std::string_view signs = "+-#~";
    return visibility == 0 ? "" : std::array{"public", "private", "protected", "package"}.at(signs.find(visibility));
}

} // namespace

void Visibility::addRule(const std::string& text, bool hides, int line) {
    const std::string last = lowered(text.substr(text.rfind(' ') + 1));
    std::vector<Part> parts;
    if (isAnyOf(last, {"members", "member", "fields", "field", "attributes", "attribute"}))
        parts.push_back(Part::Attributes);
    if (isAnyOf(last, {"members", "member", "methods", "method"}))
        parts.push_back(Part::Operations);
    if (isAnyOf(last, {"stereotype", "stereotypes"}))
        parts.push_back(Part::Stereotypes);
    const std::string subject =
        normalSubject(parts.empty() ? text : trimmed(text.substr(0, text.size() - last.size())));
    if (parts.empty() && !subject.empty())
        parts.push_back(Part::Elements);
    if (contains(subject, "*"))
        patterns_.insert(subject);
    patternLimit.require(patterns_.size(), "the diagram");
    for (const Part part : parts)
        latest_[{subject, part}] = {++rules_, hides, line};
}

void Visibility::addSubject(NodeIndex index, const std::string& subject) {
    subjects_.emplace(index, normalSubject(subject));
}

const Visibility::Rule* Visibility::hiding(const Texts& subjects, Part part) const {
    const Rule* decisive = nullptr;
    for (const std::string& subject : subjects)
        if (const auto found = latest_.find({subject, part});
            found != latest_.end() && (decisive == nullptr || found->second.number > decisive->number))
            decisive = &found->second;
    return decisive != nullptr && decisive->hides ? decisive : nullptr;
}

void Visibility::hideMembers(Node& node, Texts subjects, Part part, Warnings& warnings) const {
    subjects.emplace_back();
    std::erase_if(part == Part::Attributes ? node.attributes : node.operations, [&](const Member& member) {
        subjects.back() = visibilityWord(member.visibility);
        const Rule* rule = hiding(subjects, part);
        if (rule != nullptr)
            warnings.omit(rule->line, part == Part::Attributes ? "hidden attributes" : "hidden operations");
        return rule != nullptr;
    });
}

void Visibility::applyTo(Draft& draft, Warnings& warnings) const {
    std::set<NodeIndex> linked;
    std::multimap<NodeIndex, NodeIndex> notes;
    for (EdgeIndex index = 0; index < draft.edgeCount(); ++index) {
        const Edge& edge = draft.edge(index);
        linked.insert({edge.source.node, edge.target.node});
        if (edge.source.node != none && draft.node(edge.source.node).id.find("#note") != std::string::npos)
            notes.emplace(edge.target.node, edge.source.node);
    }
    for (NodeIndex index = 0; index < draft.nodeCount(); ++index)
        linked.insert(draft.node(index).parent);

    for (NodeIndex index = 0; index < draft.nodeCount() && !latest_.empty(); ++index) {
        Node& node = draft.node(index);
        Texts subjects{"", node.id, node.name, node.isAbstract ? "abstract" : std::string(wordFor(node.kind)),
                       linked.contains(index) ? "" : "@unlinked"};
        // With a dollar, a rule means a tag.
        std::erase_if(subjects, [](const std::string& subject) { return subject.starts_with('$'); });
        for (auto [each, last] = subjects_.equal_range(index); each != last; ++each)
            subjects.push_back(each->second);
        for (const std::string& pattern : patterns_)
            if (std::ranges::any_of(
                    subjects, [&](const std::string& each) { return fnmatch(pattern.c_str(), each.c_str(), 0) == 0; }))
                subjects.push_back(pattern);
        if (const Rule* rule = hiding(subjects, Part::Elements)) {
            warnings.omit(rule->line, "hidden elements");
            draft.remove(index);
            for (auto [note, last] = notes.equal_range(index); note != last; ++note)
                draft.remove(note->second);
        }
        if (const Rule* rule = hiding(subjects, Part::Stereotypes); rule != nullptr && !node.stereotype.empty()) {
            warnings.omit(rule->line, "hidden stereotypes");
            node.stereotype.clear();
        }
        if (node.parent != none)
            subjects.push_back(draft.node(node.parent).id);
        for (const Part part : {Part::Attributes, Part::Operations})
            hideMembers(node, subjects, part, warnings);
    }
}

} // namespace inlay::formats::plantuml
