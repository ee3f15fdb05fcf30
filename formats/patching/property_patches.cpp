#include "formats/patching/fragments.h"
#include "formats/patching/patches.h"
#include "formats/patching/words.h"
#include "formats/uml/scanner.h"

namespace inlay::formats::patching {

namespace {

/// The ways to change what the text says of one node.
class NodePatcher {
public:
    NodePatcher(const Source& source, const Diagram& next, NodeIndex node)
        : source_(source), next_(next), node_(node), old_(source.model().node(node)), new_(next.node(node)),
          own_(source.statementsAbout(node)),
          reference_(source.wordOf(node).empty() ? "nameless" : source.referenceTo(node)),
          was_(declarationOf(source, old_, reference_, !next.children(node).empty())),
          is_(declarationOf(source, new_, reference_, !next.children(node).empty())) {}

    Patches run() {
        if (old_.name != new_.name) {
            renameWord();
            renameText();
        }
        const bool headingChanges = was_.heading != is_.heading;
        if (headingChanges)
            changeHeading();
        // A kind may show in the heading and in a statement of its own at once.
        for (const Patch& base : headingChanges ? Patches(patches_) : Patches(1)) {
            changeListed(was_.body, is_.body, true, base);
            changeListed(was_.further, is_.further, false, base);
        }
        return std::move(patches_);
    }

private:
    void addForLine(int number, const Texts& versions, const Patch& base = {}) {
        for (const std::string& version : versions)
            patches_.emplace_back(base).lines[number] = version;
    }

    void replaceWord(const Statement& statement, std::size_t count, const std::string& from, const std::string& to,
                     Patch& patch) const {
        std::string line = source_.line(statement.first, patch);
        std::vector<std::size_t> places = placesOf(from, line, true);
        if (places.size() < count && count != std::string::npos)
            places = placesOf(from, line);
        places.resize(std::min(count, places.size()));
        for (auto at = places.rbegin(); at != places.rend(); ++at)
            patch.lines[statement.first] = line = spliced(line, *at, from.size(), to);
    }

    Patch withWord(const std::string& fresh) const {
        const std::string word = source_.wordOf(node_);
        Patch patch;
        for (const Statement* statement : source_.statementsNaming(node_))
            replaceWord(*statement, std::ranges::count(statement->mentions, node_), word, fresh, patch);
        for (const Statement* statement : source_.stylesOf(node_))
            replaceWord(*statement, 1, word, fresh, patch);
        for (const Statement& statement : source_.statements())
            if (!next_.children(node_).empty() && !statement.mentions.empty())
                replaceWord(statement, std::string::npos, word + ".", fresh + ".", patch);
        return patch;
    }

    /// Where the text calls it by its name, it is called by the new one.
    void renameWord() {
        const std::string word = source_.wordOf(node_);
        const std::string fresh = freshWord(source_, new_);
        if (new_.name.empty() || word.empty())
            return;
        if (word == old_.name && !source_.uses(new_.name) &&
            (reference_ != word ? escaped(source_, new_.name) : fresh) == new_.name)
            patches_.push_back(withWord(new_.name));
        // A node is added under a name such as "Class", and the word that was made up for that is not worth keeping.
        const std::string_view title = Words<NodeKind>::titles[static_cast<std::size_t>(old_.kind)];
        if (!old_.name.starts_with(title) || !word.starts_with(title) || own_.empty() ||
            !own_[0]->text.starts_with(was_.heading))
            return;
        Patch& patch = patches_.emplace_back(withWord(fresh));
        patch.lines[own_[0]->first] =
            replaced(source_.line(own_[0]->first), was_.heading,
                     declarationOf(source_, new_, fresh, !next_.children(node_).empty()).heading);
    }

    void renameText() {
        for (const Statement* statement : source_.isFlowchart() ? source_.statementsNaming(node_) : own_) {
            if (old_.kind == NodeKind::Note && statement->last > statement->first + 1) {
                Patch& patch = patches_.emplace_back();
                Texts lines = split(new_.name, "\n");
                for (std::string& line : lines)
                    line = escaped(source_, line);
                source_.insert(patch, {statement->last, indentOf(source_.line(statement->first + 1))}, lines);
                for (int number = statement->first + 1; number < statement->last; ++number)
                    patch.lines[number] = std::nullopt;
            }
            const std::string line = source_.line(statement->first);
            if (old_.name != source_.wordOf(node_) || placesOf(old_.name, line).size() > 1)
                for (const std::string& spelled :
                     {escaped(source_, old_.name), old_.name, replaced(old_.name, "\n", "<br/>")})
                    for (const std::size_t at : placesOf(spelled, line))
                        addForLine(statement->first, {spliced(line, at, spelled.size(), escaped(source_, new_.name))});
        }
    }

    void changeHeading() {
        if (source_.isFlowchart() && next_.children(node_).empty())
            return changeVertex();
        for (const Statement* statement : own_) {
            const std::string line = source_.line(statement->first);
            addForLine(statement->first, withChange(line, was_.heading, is_.heading));
            // A colour may have been given by its name.
            if (const std::size_t at = line.rfind(" #"); at != std::string::npos && old_.colour != new_.colour)
                addForLine(statement->first, {spliced(line, at, line.find_first_of(" {;", at + 1) - at,
                                                      new_.colour.empty() ? "" : concat({" ", new_.colour}))});
        }
        const Statement* first = source_.map().statementOf({node_});
        if (first == nullptr)
            return;
        // Tags and spots are no part of the model, and would be lost.
        if (const std::string& text = first->text;
            first->subject == node_ && text.find_first_of("$(") == std::string::npos && !contains(text, ":::"))
            addForLine(first->first, {replaced(source_.line(first->first), trimmed(text, " {"), is_.heading)});
        const Texts heading = next_.children(node_).empty() || is_.opening.empty()
                                  ? Texts{is_.heading}
                                  : Texts{is_.heading + is_.opening, is_.closing};
        if (first->scope == old_.parent)
            source_.insert(patches_.emplace_back(), source_.before(*first), heading);
        if (const std::optional<Spot> end = source_.endOf(old_.parent))
            source_.insert(patches_.emplace_back(), *end, heading);
    }

    /// In a flowchart, any statement that names a node may say its shape and its text; the last one counts.
    void changeVertex() {
        for (const bool isBare : {false, true}) {
            for (const Statement* statement : source_.statementsNaming(node_)) {
                const std::string line = source_.line(statement->first);
                for (const std::size_t at : placesOf(reference_, line, true)) {
                    uml::Scanner scanner(std::string_view(line).substr(at + reference_.size()));
                    scanner.take("@");
                    const bool hasShape = scanner.takeBetween("[", "]") || scanner.takeBetween("(", ")") ||
                                          scanner.takeBetween("{", "}") || scanner.takeBetween(">", "]");
                    if (hasShape != isBare)
                        addForLine(
                            statement->first,
                            {spliced(line, at, hasShape ? line.size() - scanner.rest().size() - at : reference_.size(),
                                     is_.heading)});
                }
            }
        }
        source_.insert(patches_.emplace_back(), source_.endOf(none).value(), {is_.heading});
    }

    /// A line of the node's statements that may hold a member, an activity or a style.
    struct Listed {
        int number = 0;
        /// What stands before a member in `A : member`, else the indentation.
        std::string lead;
        bool isInBlock = false;
    };

    /// The most alike first.
    std::vector<Listed> linesLike(const std::string& text) const {
        std::multimap<int, Listed, std::greater<>> ranked;
        std::vector<const Statement*> statements = own_;
        append(statements, source_.stylesOf(node_));
        for (const Statement* statement : statements) {
            for (int number = statement->first; number <= std::max(statement->first, statement->last - 1); ++number) {
                const std::string line = source_.line(number);
                const std::size_t colon = line.find(':', line.find(reference_) + reference_.size());
                const bool isInBlock = number > statement->first;
                const bool hasLead = !isInBlock && !text.starts_with(reference_ + " :") &&
                                     statement->subject == node_ && colon != std::string::npos;
                const std::string lead =
                    hasLead ? line.substr(0, line.find_first_not_of(' ', colon + 1)) : indentOf(line);
                if (const int likeness = likenessOf(line.substr(lead.size()), text);
                    likeness > 0 && (isInBlock || statement->end == number))
                    ranked.emplace(likeness, Listed{number, lead, isInBlock});
            }
        }
        constexpr std::size_t most = 4;
        std::vector<Listed> found;
        for (auto each = ranked.begin(); each != ranked.end() && found.size() < most; ++each)
            found.push_back(each->second);
        return found;
    }

    /// With a blank after its visibility, if its neighbour has one.
    std::string spacedLike(const Listed& neighbour, const std::string& text) const {
        const std::string line = source_.line(neighbour.number).substr(neighbour.lead.size());
        const bool isSpaced = line.find_first_of("+-#~") == 0 && line.find(' ') == 1 &&
                              text.find_first_of("+-#~") == 0 && !text.starts_with("--");
        return neighbour.lead + (isSpaced ? spliced(text, 1, 0, " ") : text);
    }

    /// The lists differ in one place.
    void changeListed(const Texts& was, const Texts& is, bool isBody, const Patch& base) {
        const auto at = static_cast<std::size_t>(std::ranges::mismatch(was, is).in1 - was.begin());
        if (was.size() < is.size())
            return addListed(is, at, isBody, base);
        for (const Listed& line : at < was.size() ? linesLike(was[at]) : std::vector<Listed>()) {
            if (was.size() > is.size()) {
                patches_.emplace_back(base).lines[line.number] = std::nullopt;
                for (const Statement* statement : own_)
                    if (statement->first == line.number)
                        patches_.back().erased.push_back(statement);
                continue;
            }
            addForLine(line.number, withChange(source_.line(line.number), was[at], is[at]), base);
            addForLine(line.number, {spacedLike(line, is[at])}, base);
        }
        // The old style may be that of a class, which this one overrides.
        if (!isBody && at < is.size() && was.size() == is.size())
            source_.insert(patches_.emplace_back(base), source_.endOf(none).value(), {is[at]});
    }

    void addListed(const Texts& list, std::size_t at, bool isBody, const Patch& base) {
        const std::string& text = list[at];
        for (const std::size_t neighbour : {at - 1, at + 1})
            for (const Listed& line : neighbour < list.size() ? linesLike(list[neighbour]) : std::vector<Listed>())
                patches_.emplace_back(base).insertions[line.number + (neighbour < at ? 1 : 0)].push_back(
                    spacedLike(line, text));
        for (const Statement* statement : isBody ? own_ : std::vector<const Statement*>()) {
            const Spot inside{statement->end, source_.before(*statement).indent};
            if (statement->end > statement->first) {
                source_.insert(patches_.emplace_back(base), inside, {concat({"  ", text})});
            } else if (!contains(statement->text, " :") && !contains(statement->text, reference_ + ": ")) {
                Patch& patch = patches_.emplace_back(base);
                const std::string heading = trimmed(statement->text, "{} ");
                const std::string line = source_.line(statement->first, base);
                patch.lines[statement->first] = base.lines.contains(statement->first)
                                                    ? line + is_.opening
                                                    : replaced(line, statement->text, heading + is_.opening);
                source_.insert(patch, source_.after(*statement), {concat({"  ", text}), is_.closing});
            }
        }
        const Statement* first = source_.map().statementOf({node_});
        if (isBody && own_.empty() && first != nullptr && first->scope == old_.parent)
            source_.insert(patches_.emplace_back(base), source_.before(*first),
                           {is_.heading + is_.opening, concat({"  ", text}), is_.closing});
        const std::string statement = isBody ? concat({reference_, " : ", text}) : text;
        if (!own_.empty() && statement.starts_with(reference_))
            source_.insert(patches_.emplace_back(base), source_.after(*own_.back()), {statement});
        source_.insert(patches_.emplace_back(base), source_.endOf(none).value(), {statement});
        if (isBody)
            source_.insert(patches_.emplace_back(base), source_.endOf(none).value(),
                           {is_.heading + is_.opening, concat({"  ", text}), is_.closing});
    }

    const Source& source_;
    const Diagram& next_;
    NodeIndex node_;
    const Node& old_;
    const Node& new_;
    std::vector<const Statement*> own_;
    std::string reference_;
    Declaration was_;
    Declaration is_;
    Patches patches_;
};

} // namespace

Patches changingNode(const Source& source, const Diagram& next, NodeIndex node) {
    return NodePatcher(source, next, node).run();
}

Patches changingSheet(const Source& source, const Diagram& next) {
    Patches patches;
    const int start = source.map().start;
    for (const auto& [keyword, member] :
         {std::pair("title", &Settings::title), {"caption", &Settings::caption}, {"legend", &Settings::legend}}) {
        const std::string& old = source.model().sheet.settings.*member;
        const std::string text = escaped(source, next.sheet.settings.*member);
        if (old == next.sheet.settings.*member)
            continue;
        Patch& patch = patches.emplace_back();
        if (source.isPlantUml()) {
            Spot spot{start + 1};
            for (const Statement& statement : source.statements()) {
                if (lowered(statement.text).starts_with(keyword)) {
                    spot = source.before(statement);
                    erase(source, next, statement, patch);
                }
            }
            if (!text.empty())
                source.insert(patch, spot, {concat({keyword, " ", text})});
            continue;
        }
        // Mermaid has it in the front matter.
        const std::string title = concat({"title: \"", text, "\""});
        int at = start - 1;
        while (at > 1 && !afterBlanks(source.line(at)).starts_with("title:") && !contains(source.line(at), "```"))
            --at;
        if (!old.empty())
            patch.lines[at] = text.empty() ? std::nullopt : std::optional(indentOf(source.line(at)) + title);
        else if (trimmed(source.line(start - 1)) == "---")
            source.insert(patch, {start - 1}, {title});
        else
            source.insert(patch, {start}, {"---", title, "---"});
    }
    return patches;
}

} // namespace inlay::formats::patching
