#include "core/member_text.h"
#include "formats/mermaid/spelling.h"
#include "formats/uml/arrow.h"

namespace inlay::formats::mermaid {

namespace {

class EntityWriter {
public:
    explicit EntityWriter(Output& output) : diagram_(output.diagram), lost_(output.lost), out_(output) {}

    std::string write() {
        addDirection(out_, diagram_.sheet.settings.flow);
        const auto leave = [&](NodeIndex index) {
            if (!diagram_.children(index).empty())
                out_.closeWith("end");
        };
        walk(
            diagram_, [&](NodeIndex index) { addNode(index); }, leave);
        for (const EdgeIndex index : diagram_.edges())
            addLine(diagram_.edge(index));
        for (const NodeIndex index : diagram_.nodes())
            if (isEntity({index}))
                addStyle(out_, diagram_, index);
        return out_.text();
    }

private:
    bool isEntity(End end) const { return end.node != none && diagram_.node(end.node).kind != NodeKind::Note; }

    void addNode(NodeIndex index) {
        const Node& node = diagram_.node(index);
        const std::string& id = out_.id(index);
        const std::string heading = node.name == id ? id : concat({id, "[", quoted(node, node.name), "]"});
        if (!diagram_.children(index).empty())
            return out_.openWith({"subgraph", heading});
        if (node.kind != NodeKind::Entity)
            lost_.insert(isEntity({index}) ? "other kinds of node than entities" : "notes");
        if (!isEntity({index}))
            return;
        if (node.attributes.empty())
            return out_.add({heading});
        out_.open({heading});
        for (const Member& member : node.attributes)
            if (!member.isDivider)
                addAttribute(node, member);
        out_.close();
    }

    /// A type or a name is one word, of few characters.
    std::string token(const std::string& text, const char* otherwise) {
        std::string word = replaced(replaced(text, "<", "~"), ">", "~");
        // The signs of Latin-1, such as guillemets, are no letters.
        for (std::size_t at = 0; (at = word.find('\xc2', at)) != std::string::npos;)
            word.erase(at, 1)[at] = '_';
        const bool hasGenerics = std::ranges::count(word, '~') == 2 && word.ends_with('~');
        std::ranges::replace_if(
            word,
            [&](char letter) {
                return !isWordLetter(letter) && !contains(hasGenerics ? "-[]()~" : "-[]()", {&letter, 1});
            },
            '_');
        if (word.empty() || !isWordLetter(word[0]) || (word[0] >= '0' && word[0] <= '9') ||
            isAnyOf(lowered(word), {"pk", "fk", "uk"}))
            word = concat({otherwise, word.empty() ? "" : "_", word});
        if (word != text && !hasGenerics)
            lost_.insert("some characters in attributes, and their missing types");
        return word;
    }

    void addAttribute(const Node& node, const Member& member) {
        auto [name, type, listed, comment] = columnsOf(member.text);
        Texts keys;
        Texts remarks;
        if (constexpr std::string_view mandatory = "• "; name.starts_with(mandatory)) {
            name.erase(0, mandatory.size());
            remarks.emplace_back("mandatory");
        }
        for (const std::string& key : split(listed, ","))
            (isAnyOf(trimmed(key), {"PK", "FK", "UK"}) ? keys : remarks).push_back(trimmed(key));
        remarks.push_back(comment);
        comment = joined(remarks, ", ");
        out_.add({token(type, "any"), token(name, "field"), joined(keys, ", "),
                  comment.empty() ? "" : quoted(node, comment)});
    }

    void addLine(const Edge& edge) {
        if (!isEntity(edge.source) || !isEntity(edge.target))
            return;
        std::array<Head, 2> heads = headsOf(edge);
        for (Head& head : heads) {
            if (head < Head::One || head == Head::Many) {
                head = head == Head::Many ? Head::ZeroOrMany : Head::One;
                lost_.insert("line ends that are no cardinalities");
            }
        }
        const std::string label = allLabels(edge);
        out_.add({out_.id(edge.source.node),
                  concat({uml::spellingOf(heads[0], 0), dashOf(edge) == Dash::Solid ? "--" : "..",
                          uml::spellingOf(heads[1], 1)}),
                  out_.id(edge.target.node), ":", label.empty() ? "\"\"" : quoted(edge, label)});
    }

    const Diagram& diagram_;
    std::set<std::string>& lost_;
    uml::Listing out_;
};

} // namespace

std::string writeEntities(Output& output) {
    noteLosses(output, {}, {"shape", "stereotype", "generics", "operations", "activities", "link"},
               {"colour", "thick", "text-colour", "link", "source-qualifier", "target-qualifier", "source-member",
                "target-member"});
    return EntityWriter(output).write();
}

} // namespace inlay::formats::mermaid
