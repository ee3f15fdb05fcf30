// Class and description diagrams, which may be mixed.

#include "formats/plantuml/creole.h"
#include "formats/plantuml/members.h"
#include "formats/plantuml/parser.h"
#include "formats/uml/plantuml_elements.h"

namespace inlay::formats::plantuml {

namespace {

using uml::Scanner;

class StructureParser final : public Parser {
public:
    StructureParser(Lines lines, Input& input, bool isDescription)
        : Parser(std::move(lines), input, NodeKind::Package) {
        hasShortForms = isDescription;
        if (isDescription)
            names.separator.clear();
        for (const NumberedLine& line : statements.all())
            if (Scanner scanner(line.text);
                contains(line.text, "::") &&
                !scanner.takeAnyWords({"abstract class", "class", "interface", "enum", "struct"}).empty())
                classesWithColons_.insert(takeWord(scanner, true).text);
    }

private:
    using Ends = std::vector<Word>;

    bool readLine(Scanner scanner) override {
        // `class o.Foo` is no aggregation.
        if (Scanner ahead = scanner; isKeyword(lowered(ahead.takeName())) && !ahead.takeName({"."}).empty() &&
                                     !ahead.sees("-") && !ahead.sees("."))
            return false;
        if (scanner.take("@"))
            scanner.takeUntil(" \t");
        return readRelation(scanner, false) || readRelation(scanner, true);
    }

    static bool isKeyword(const std::string& word) { return isClassKeyword(word) || elementNamed(word) != nullptr; }

    bool readRelation(Scanner scanner, bool greedily) {
        std::array<Ends, 2> ends{takeEnd(scanner, greedily)};
        uml::Relation relation{.isPlain = hasShortForms};
        takeEndLabels(scanner, relation, 0);
        const auto arrow = ends[0].empty() ? std::nullopt : takeTurnedArrow(scanner);
        if (!arrow)
            return false;
        takeEndLabels(scanner, relation, 1);
        ends[1] = takeEnd(scanner, greedily);
        Heading decoration{.look = arrow->look};
        takeDecoration(scanner, decoration);
        if (ends[1].empty() || !(scanner.atEnd() || scanner.take(":")))
            return false;
        relation.arrow = *arrow;
        relation.arrow.look = decoration.look;
        readLabel(scanner.takeRest(), relation);
        if (groups_.contains(ends[0][0].text) || groups_.contains(ends[1][0].text)) {
            omit("lines to together groups");
            return true;
        }
        for (const int end : {0, 1})
            resolve(ends[end], relation, end);
        for (const int end : {0, 1})
            if (const NodeIndex owner = relation.ends[1 - end].node;
                relation.arrow.lollipops[end] && !hasShortForms && owner != none && draft.node(owner).parent != none)
                draft.moveInto(relation.ends[end].node, draft.node(owner).parent);
        lastLine = uml::addRelation(draft, relation);
        return true;
    }

    /// One name, or the two of `(A, B)`.
    Ends takeEnd(Scanner& scanner, bool greedily) const {
        if (const auto pair = hasShortForms ? std::nullopt : scanner.takeBetween("(", ")")) {
            Scanner inner(*pair);
            Ends both{takeWord(inner, true)};
            if (inner.take(","))
                both.push_back(takeWord(inner, true));
            return both.size() == 2 && inner.atEnd() ? both : Ends{};
        }
        Word word = takeWord(scanner, greedily);
        return word.text.empty() ? Ends{} : Ends{std::move(word)};
    }

    /// A multiplicity, a `/role` and a `[qualifier]`. Before an end, the last quoted text is that end's name.
    void takeEndLabels(Scanner& scanner, uml::Relation& relation, int end) const {
        for (Scanner ahead = scanner;; scanner = ahead) {
            const bool isRole = ahead.take("/");
            const bool isQualifier = !hasShortForms && !isRole && ahead.sees("[");
            auto part = isQualifier ? ahead.takeBetween("[", "]") : ahead.takeQuoted();
            if (!part && isRole)
                part = ahead.takeName();
            const bool startsLabel =
                ahead.sees(":") &&
                !(hasShortForms && ahead.rest().find(':', 1) != std::string_view::npos && !ahead.sees(": "));
            if (!part ||
                (end == 1 && (ahead.atEnd() || startsLabel || ahead.sees("#") || ahead.sees("[[") || ahead.sees("<<"))))
                return;
            std::string& text = (isQualifier ? relation.qualifiers : relation.endLabels)[end];
            text = joined({text, plainText(*part)}, "\n");
        }
    }

    /// Quoted text at its start or its end belongs at the line's ends, unless they have labels.
    void readLabel(std::string text, uml::Relation& relation) {
        const auto quotes = std::ranges::count(text, '"');
        if (quotes == 2 && text.starts_with('"') && text.ends_with('"')) {
            text = text.substr(1, text.size() - 2);
        } else if ((quotes == 2 || (quotes == 4 && text.starts_with('"') && text.ends_with('"'))) &&
                   !contains(text, "\"\"") && relation.endLabels[0].empty() && relation.endLabels[1].empty()) {
            if (Scanner scanner(text); scanner.sees("\"")) {
                relation.endLabels[0] = plainText(scanner.takeQuoted().value_or(""));
                text = scanner.takeRest();
            }
            if (const std::size_t open = text.find('"'); text.ends_with('"')) {
                relation.endLabels[1] = plainText(trimmed(text.substr(open), "\""));
                text = trimmed(text.substr(0, open));
            }
        }
        for (const std::string_view mark : {"<", ">"}) {
            const bool leads = text == mark || text.starts_with(concat({mark, " "}));
            if (leads || text.ends_with(concat({" ", mark}))) {
                text = trimmed(text.substr(leads ? 1 : 0, text.size() - 1));
                omit("reading directions");
            }
        }
        relation.label = textOf(text, relation.arrow.look);
    }

    void resolve(const Ends& words, uml::Relation& relation, int end) {
        if (relation.arrow.lollipops[end]) {
            const NodeIndex lollipop = hasShortForms ? mention({words[0].text, "interface"}).node
                                                     : draft.add(Node{.id = words[0].text + "#lollipop",
                                                                      .name = plainText(words[0].text),
                                                                      .parent = scopes.current(),
                                                                      .shape = NodeShape::Lollipop});
            relation.ends[end] = {lollipop};
            return;
        }
        const auto [first, member] = mention(words[0]);
        relation.members[end] = member;
        relation.ends[end] = words.size() == 1 ? End{first} : End{none, lineBetween(first, mention(words[1]).node)};
    }

    /// The latest, or else a new one.
    EdgeIndex lineBetween(NodeIndex first, NodeIndex second) {
        for (; linesListed_ < draft.edgeCount(); ++linesListed_) {
            const Edge& edge = draft.edge(linesListed_);
            latestLines_[std::minmax(edge.source.node, edge.target.node)] = linesListed_;
        }
        const auto found = latestLines_.find(std::minmax(first, second));
        return found != latestLines_.end() ? found->second
                                           : draft.add(Edge{"", {first}, {second}, EdgeKind::Association});
    }

    Reference mention(const Word& name) override {
        if (const NodeIndex known = names.find(name.text, scopes.current(), true); known != none)
            return {named(known)};
        if (const std::size_t at = name.text.rfind("::"); at != std::string::npos && at > 0 &&
                                                          names.separator != "::" && !hasShortForms &&
                                                          !classesWithColons_.contains(name.text))
            return {mention({name.text.substr(0, at)}).node, name.text.substr(at + 2)};
        const NodeIndex index =
            names.create(name.text, scopes.current(), hasShortForms ? NodeKind::Box : NodeKind::Class);
        Look look;
        textOf(name.text, look);
        look.applyTo(draft.node(index));
        if (const Element* element = elementNamed(name.keyword))
            become(index, *element);
        else if (hasShortForms)
            undeclared_.insert(index);
        return {named(index)};
    }

    NodeIndex declare(const Heading& heading) {
        const NodeIndex known = names.find(heading.id, scopes.current(), false);
        const NodeIndex index = lastNode =
            known != none ? known : names.create(heading.id, scopes.current(), NodeKind::Box);
        if (heading.shown)
            draft.node(index).name = *heading.shown;
        decorate(index, heading);
        return named(index);
    }

    void become(NodeIndex index, const Element& element) {
        draft.node(index).kind = element.kind;
        draft.node(index).shape = element.shape;
        undeclared_.erase(index);
    }

    bool readDeclaration(Scanner scanner) override {
        if (Scanner ahead = scanner; !hasShortForms && !takeWord(ahead).text.empty() && !ahead.sees("::") &&
                                     ahead.take(":") && !Scanner(scanner).takeWords("title")) {
            readMembers(mention(takeWord(scanner)).node, {ahead.takeRest()});
            return true;
        }
        if (scanner.take("!")) {
            packsPackages_ = contains(lowered(scanner.rest()), "false");
            return true;
        }
        if (scanner.takeWords("together"))
            return readTogether(scanner);
        for (const std::string_view visibility : {"+", "-", "#", "~"})
            scanner.take(visibility);
        Scanner ahead = scanner;
        std::string keyword = ahead.take("<>")                     ? "diamond"
                              : !hasShortForms && ahead.take("()") ? "circle"
                                                                   : lowered(ahead.takeName());
        if (keyword.starts_with("mix_"))
            keyword.erase(0, 4);
        if (isClassKeyword(keyword) || (!hasShortForms && isAnyOf(keyword, {"interface", "entity"})))
            return readClass(ahead, keyword);
        if (elementNamed(keyword) == nullptr || ahead.sees("as "))
            return readElement(scanner, {});
        if (ahead.rest().starts_with('/')) {
            ahead.skip(1);
            omit("the marks of business actors and use cases");
        }
        return readElement(ahead, keyword);
    }

    bool readTogether(Scanner& scanner) {
        groups_.insert(scanner.takeUntil("{"));
        if (!takeOpeningBrace(scanner))
            return true;
        scopes.open(scopes.current(), [this, first = draft.nodeCount(), scope = scopes.current()] {
            std::vector<NodeIndex> members;
            for (NodeIndex index = first; index < draft.nodeCount(); ++index)
                if (draft.node(index).parent == scope && draft.node(index).kind != NodeKind::Note)
                    members.push_back(index);
            draft.addHint(HintKind::Together, members);
        });
        return true;
    }

    bool readElement(Scanner scanner, std::string_view keyword) {
        const bool hadShortForms = std::exchange(hasShortForms, hasShortForms || !keyword.empty());
        Heading heading = takeHeading(scanner);
        hasShortForms = hadShortForms;
        const bool opens = scanner.sees("{") || (scanner.atEnd() && statements.nextIs("{"));
        const Element* element = elementNamed(heading.keyword.empty() || opens ? keyword : heading.keyword);
        if (element == nullptr && hasShortForms && (heading.shown || !heading.keyword.empty()))
            element = elementNamed(heading.keyword.empty() ? "actor" : heading.keyword);
        if (element == nullptr || (heading.id.empty() && !opens))
            return false;
        const NodeIndex index =
            heading.id.empty() ? draft.add(Node{.id = "#group", .parent = scopes.current()}) : declare(heading);
        become(index, *element);
        for (const std::string& stereotype : heading.stereotypes) {
            if (const Element* style = elementNamed(lowered(stereotype));
                element->kind == NodeKind::Package && style != nullptr && style->nests)
                draft.node(index).shape = shapeOf(style->kind, style->shape);
            else
                applyStereotype(draft.node(index), stereotype);
        }
        if (takeOpeningBrace(scanner) && !scanner.take("}"))
            scopes.open(index);
        else if (scanner.takeWords("as") && scanner.take("\""))
            describe(index, linesUpTo(scanner, '"'));
        else if (scanner.take("["))
            describe(index, linesUpTo(scanner, ']'));
        return true;
    }

    Texts linesUpTo(Scanner& scanner, char closing) {
        Texts lines{scanner.takeRest()};
        for (const int start = statements.number(); !lines.back().ends_with(closing);
             lines.push_back(statements.text()))
            if (!statements.advance())
                throw LineError(start, concat({"the '", {&closing, 1}, "' that should follow this is missing"}));
        lines.back().pop_back();
        return lines;
    }

    /// What follows the first rule is listed below the name, in a shape that has room for that.
    void describe(NodeIndex index, const Texts& lines) {
        Node& node = draft.node(index);
        const bool lists = kind_table::rowOf(shapeOf(node.kind, node.shape)).is(kind_table::lists);
        const auto rule =
            lists ? std::ranges::find_if(lines, [](const std::string& line) { return headingOfRule(line).has_value(); })
                  : lines.end();
        Look look;
        node.name = textOf(joined(Texts(lines.begin(), rule), "\n"), look);
        for (auto line = rule; line != lines.end(); ++line) {
            const std::optional<std::string> heading = headingOfRule(*line);
            if (const Member member{.text = textOf(heading.value_or(*line), look), .isDivider = heading.has_value()};
                !member.text.empty() || (member.isDivider && line != rule))
                node.attributes.push_back(member);
        }
        look.applyTo(node);
    }

    bool readClass(Scanner& scanner, const std::string& keyword) {
        if (keyword == "abstract" || keyword == "static")
            if (Scanner ahead = scanner; ahead.takeWords("class") && !ahead.atEnd())
                scanner = ahead;
        Heading heading = takeHeading(scanner);
        if (heading.id.empty())
            return false;
        std::vector<std::pair<Word, bool>> supertypes;
        for (std::string_view verb; !(verb = scanner.takeAnyWords({"extends", "implements"})).empty();) {
            do {
                supertypes.emplace_back(takeWord(scanner, true), verb == "implements");
                if (!scanner.sees("<<"))
                    scanner.takeBetween("<", ">");
            } while (scanner.take(","));
            takeDecoration(scanner, heading);
        }
        if (const std::size_t open = heading.shown.value_or("").find('<');
            open != std::string::npos && open > 0 && heading.generics.empty() && heading.shown->ends_with('>') &&
            !heading.escapesAngles && !isAnyOf(keyword, {"object", "map"})) {
            heading.generics = heading.shown->substr(open + 1, heading.shown->size() - open - 2);
            heading.shown = trimmed(heading.shown->substr(0, open));
        }
        if (keyword == "map" && !heading.shown)
            heading.shown = plainText(heading.id);
        const NodeIndex index = declare(heading);
        classify(draft.node(index), keyword, heading);
        for (const auto& [name, implements] : supertypes)
            inherit(index, name, implements);
        if (!takeOpeningBrace(scanner))
            return true;
        Texts lines{scanner.takeRest()};
        const bool ends = lines[0].ends_with('}');
        lines[0] = trimmed(lines[0].substr(0, lines[0].size() - (ends ? 1 : 0)));
        for (const int start = statements.number(); !ends && !statements.takeNext("}");) {
            statements.advanceInBrace(start);
            lines.push_back(keyword == "map" ? readEntry(index, statements.text()) : statements.text());
        }
        readMembers(index, lines);
        return true;
    }

    static void classify(Node& node, const std::string& keyword, const Heading& heading) {
        const auto kind = keyword == "map" ? NodeKind::Object : parseWord<NodeKind>(keyword);
        node.kind = kind.value_or(NodeKind::Class);
        node.isAbstract = keyword == "abstract";
        if (!kind && !node.isAbstract && keyword != "static")
            applyStereotype(node, keyword);
        for (const std::string& stereotype : heading.stereotypes)
            applyStereotype(node, stereotype);
        if (node.kind == NodeKind::Diamond && !heading.shown)
            node.name.clear();
        if (!heading.generics.empty())
            node.generics = heading.generics;
    }

    void inherit(NodeIndex index, const Word& name, bool implements) {
        const int known = draft.nodeCount();
        const NodeIndex supertype = mention(name).node;
        const bool isInterface = draft.node(index).kind == NodeKind::Interface;
        if (supertype >= known && (implements || isInterface))
            draft.node(supertype).kind = NodeKind::Interface;
        draft.noteInheritance(true);
        draft.add(Edge{
            "", {index}, {supertype}, implements && !isInterface ? EdgeKind::Realization : EdgeKind::Generalization});
    }

    /// In a map, `key *-> Object` is a line from that row. Returns the row.
    std::string readEntry(NodeIndex map, const std::string& line) {
        const std::size_t at = line.find("*-");
        const std::size_t tip = line.find('>', at);
        if (tip == std::string::npos || contains(line, "=>"))
            return concat({"{field} ", line});
        std::string key = trimmed(line.substr(0, at));
        draft.add(Edge{.source = {map},
                       .target = {mention({trimmed(line.substr(tip + 1), " \"")}).node},
                       .kind = EdgeKind::Association,
                       .targetArrow = true,
                       .sourceMember = key});
        return key;
    }

    /// A class that is declared again does not list a member twice.
    void readMembers(NodeIndex index, Texts lines) {
        const std::set<std::string> earlier = lines.size() > 1 ? listed_[index] : std::set<std::string>{};
        std::erase_if(lines, [&](const std::string& line) { return earlier.contains(line); });
        listed_[index].insert(lines.begin(), lines.end());
        if (addMembers(draft.node(index), lines))
            omit("the links of members");
    }

    void conclude() override {
        bool hasUseCases = false;
        for (NodeIndex index = 0; index < draft.nodeCount(); ++index)
            hasUseCases =
                hasUseCases || draft.node(index).kind == NodeKind::UseCase || draft.node(index).kind == NodeKind::Actor;
        for (const NodeIndex index : std::set(undeclared_))
            become(index, *elementNamed(hasUseCases ? "actor" : "interface"));
        if (packsPackages_)
            names.packImplicitPackages();
        Parser::conclude();
    }

    /// The names of `together` groups.
    std::set<std::string> groups_;
    /// Those that are declared so, wherever in the file; any other `A::b` is a member.
    std::set<std::string> classesWithColons_;
    /// Nothing has said what they are.
    std::set<NodeIndex> undeclared_;
    std::map<NodeIndex, std::set<std::string>> listed_;
    /// By their ends, as far as they have been listed.
    std::map<std::pair<NodeIndex, NodeIndex>, EdgeIndex> latestLines_;
    int linesListed_ = 0;
    bool packsPackages_ = false;
};

} // namespace

Diagram readClasses(Lines lines, Input& input) {
    return StructureParser(std::move(lines), input, false).read();
}

Diagram readDescriptions(Lines lines, Input& input) {
    input.source.dialect = Dialect::PlantUmlDescriptions;
    return StructureParser(std::move(lines), input, true).read();
}

} // namespace inlay::formats::plantuml
