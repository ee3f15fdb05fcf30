#include "formats/patching/source.h"

#include "formats/patching/words.h"

namespace inlay::formats::patching {

Source::Source(std::string_view text, SourceMap map, Diagram model) : map_(std::move(map)), model_(std::move(model)) {
    while (!text.empty()) {
        const std::size_t end = std::min(text.find_first_of("\r\n"), text.size());
        lines_.emplace_back(text.substr(0, end));
        endings_.emplace_back(text.substr(end, text.substr(end).starts_with("\r\n") ? 2 : 1));
        text.remove_prefix(end + endings_.back().size());
    }
    for (const Statement& statement : statements()) {
        const std::string outer = indentOf(line(statement.first));
        const std::string inner = statement.end > statement.first + 1 ? indentOf(line(statement.first + 1)) : "";
        if (inner.size() > outer.size()) {
            indentStep_ = inner.substr(outer.size());
            return;
        }
    }
    if (const std::string indent = statements().empty() ? "" : before(statements()[0]).indent; !indent.empty())
        indentStep_ = indent;
}

std::string Source::line(int number, const Patch& patch) const {
    if (const auto found = patch.lines.find(number); found != patch.lines.end())
        return found->second.value_or("");
    return number >= 1 && number <= std::ssize(lines_) ? lines_[number - 1] : "";
}

std::string Source::patched(const Patch& patch) const {
    const std::string usual = endings_.empty() || endings_[0].empty() ? "\n" : endings_[0];
    std::string text;
    std::string ending;
    const auto add = [&](const std::string& content, const std::string& own) {
        text.append(std::exchange(ending, own.empty() ? usual : own)).append(content);
    };
    for (int number = 1; number <= std::ssize(lines_) + 1; ++number) {
        if (const auto found = patch.insertions.find(number); found != patch.insertions.end())
            for (const std::string& inserted : found->second)
                add(inserted, std::string(ending));
        if (const auto found = patch.lines.find(number);
            number <= std::ssize(lines_) && (found == patch.lines.end() || found->second))
            add(line(number, patch), endings_[number - 1]);
    }
    return endings_.empty() || endings_.back().empty() ? text : text + ending;
}

bool Source::isLiteral(const Statement& statement) const {
    return contains(replaced(line(statement.first), noBreakSpace, " "),
                    replaced(statement.text.substr(0, statement.text.find('\n')), noBreakSpace, " "));
}

bool Source::uses(const std::string& word) const {
    return model_.findNode(word) != none ||
           std::ranges::any_of(model_.nodes(), [&](NodeIndex node) { return wordOf(node) == word; });
}

Spot Source::before(const Statement& statement) const {
    return {statement.first, indentOf(line(statement.first))};
}

Spot Source::after(const Statement& statement) const {
    return {statement.end + 1, indentOf(line(statement.first))};
}

std::optional<Spot> Source::afterLast(NodeIndex container, const std::function<bool(const Statement&)>& test) const {
    std::optional<Spot> spot;
    for (const Statement& each : statements())
        if (each.scope == container && (each.opens == none || each.end > each.last) && test(each) &&
            (!spot || each.end >= spot->line))
            spot = after(each);
    return spot;
}

std::optional<Spot> Source::endOf(NodeIndex container) const {
    if (auto spot = afterLast(container, [](const Statement&) { return true; }))
        return spot;
    if (container == none)
        return Spot{map_.start + 1, indentOf(line(map_.start)) + (isPlantUml() ? "" : indentStep_)};
    const auto opener = std::ranges::find(statements(), container, &Statement::opens);
    if (opener == statements().end())
        return std::nullopt;
    return Spot{opener->last + 1, before(*opener).indent + (opener->end > opener->last ? indentStep_ : "")};
}

void Source::insert(Patch& patch, const Spot& spot, const Texts& lines) const {
    for (const std::string& each : lines) {
        std::string indent = spot.indent;
        for (std::size_t level = 0; level < indentOf(each).size() / 2; ++level)
            indent += indentStep_;
        patch.insertions[spot.line].push_back(concat({indent, afterBlanks(each)}));
    }
}

std::string Source::wordOf(NodeIndex node) const {
    const Node& own = model_.node(node);
    const std::size_t mark = own.id.rfind('#');
    const bool isNumbered = mark != std::string::npos && wholeNumberOf(own.id.substr(mark + 1), 10);
    std::string word = own.id.substr(0, isNumbered ? mark : own.id.size());
    for (const std::string_view made :
         {"#note", "#region", "#initial", "#final", "#history", "#deep-history", "#group", "#machine", "#subgraph"})
        if (word.ends_with(made))
            return {};
    if (word.ends_with("#lollipop"))
        return word.substr(0, word.rfind('#'));
    const std::string outer =
        own.parent == none || (!isPlantUml() && own.kind != NodeKind::Package) ? "" : wordOf(own.parent);
    for (const std::string_view separator : {".", "::", "\\\\"})
        if (const std::size_t at = outer.empty() ? std::string::npos : word.rfind(concat({outer, separator}));
            at != std::string::npos)
            return word.substr(at + outer.size() + separator.size());
    return word;
}

std::string Source::referenceTo(NodeIndex node, bool isQualified) const {
    using enum NodeKind;
    const Node& own = model_.node(node);
    const std::string outer = isQualified && own.parent != none ? referenceTo(own.parent, !hasStates()) : "";
    const std::string word = wordOf(node);
    if (word.empty())
        return own.kind == History                        ? outer + "[H]"
               : own.kind == DeepHistory                  ? outer + "[H*]"
               : own.kind == Initial || own.kind == Final ? "[*]"
                                                          : "";
    if (!outer.empty() && isPlantUml())
        return concat({contains(outer + word, " ") ? "\"" : "", trimmed(outer, "\""), ".", word,
                       contains(outer + word, " ") ? "\"" : ""});
    const bool isPlain = std::ranges::all_of(word, isWordLetter);
    const std::vector<const Statement*> naming = statementsNaming(node);
    for (auto each = naming.rbegin(); each != naming.rend(); ++each)
        for (const std::string_view marks : {"\"\"", "``", "[]", "()", "::"})
            if (std::string quoted = concat({marks.substr(0, 1), word, marks.substr(1)});
                contains((*each)->text, quoted) &&
                (isPlantUml() ? !isPlain || (map_.dialect == Dialect::PlantUmlDescriptions && (*each)->subject == none)
                              : !isPlain && !isFlowchart()))
                return quoted;
    return isPlantUml() && contains(word, " ") ? concat({"\"", word, "\""}) : word;
}

std::vector<const Statement*> Source::where(const std::function<bool(const Statement&)>& test) const {
    std::vector<const Statement*> found;
    for (const Statement& each : statements())
        if (test(each))
            found.push_back(&each);
    return found;
}

std::vector<const Statement*> Source::statementsAbout(NodeIndex node) const {
    return where([&](const Statement& each) { return each.subject == node; });
}

std::vector<const Statement*> Source::statementsNaming(NodeIndex node) const {
    return where([&](const Statement& each) { return std::ranges::count(each.mentions, node) > 0; });
}

std::vector<const Statement*> Source::stylesOf(NodeIndex node) const {
    const std::string word = wordOf(node);
    return where([&](const Statement& each) {
        const Texts words = each.mentions.empty() ? split(replaced(each.text, ", ", ",")) : Texts();
        return words.size() > 1 &&
               isAnyOf(lowered(words[0]), {"style", "class", "cssclass", "click", "link", "callback", "hide", "show",
                                           "remove", "restore"}) &&
               std::ranges::count(split(words[1], ",\""), word) > 0;
    });
}

} // namespace inlay::formats::patching
