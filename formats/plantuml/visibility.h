#pragma once

#include "formats/draft.h"
#include "formats/problems.h"
#include "formats/text.h"

namespace inlay::formats::plantuml {

/// `hide`, `show`, `remove` and `restore`. They apply to the whole diagram, and the last that concerns something wins.
class Visibility {
public:
    /// With what follows the verb.
    void addRule(const std::string& text, bool hides, int line);
    /// Another way in which a rule may name the node: `$tag` or `<<stereotype>>`.
    void addSubject(NodeIndex index, const std::string& subject);
    void applyTo(Draft& draft, Warnings& warnings) const;

private:
    enum class Part : std::uint8_t { Elements, Attributes, Operations, Stereotypes };
    struct Rule {
        int number = 0;
        bool hides = true;
        int line = 0;
    };

    /// The rule that decides, if it hides.
    const Rule* hiding(const Texts& subjects, Part part) const;
    void hideMembers(Node& node, Texts subjects, Part part, Warnings& warnings) const;

    int rules_ = 0;
    std::map<std::pair<std::string, Part>, Rule> latest_;
    /// The subjects with a `*` in them.
    std::set<std::string> patterns_;
    std::multimap<NodeIndex, std::string> subjects_;
};

} // namespace inlay::formats::plantuml
