#include "formats/dot/survey.h"

#include "formats/limits.h"
#include "formats/problems.h"
#include "formats/text.h"

#include <algorithm>
#include <deque>
#include <unordered_set>
#include <utility>

namespace inlay::formats::dot {

namespace {

/// In parts, roughly by the memory that Graphviz takes for them.
constexpr std::size_t graphCost = 100;
constexpr std::size_t membershipCost = 4;
/// Graphviz's scanner takes no more. For quoted text and block comments it says so itself.
constexpr Limit wordLimit{"text length", 16'381, "bytes"};

bool isDigit(char letter) {
    return letter >= '0' && letter <= '9';
}

/// Splits the text as Graphviz does.
class Lexer {
public:
    struct Token {
        std::string text;
        /// `w` for a bare word, `"` for a quoted one, `>` for an arrow, else the character itself; 0 at the end.
        char kind = 0;

        bool isName() const { return kind == 'w' || kind == '"'; }
        bool isKeyword(std::string_view word) const { return kind == 'w' && equalButForCase(text, word); }
    };

    explicit Lexer(std::string_view text) : rest_(text), size_(text.size()) {}

    /// Where the last token starts.
    std::size_t offset() const { return offset_; }

    bool take(std::string_view mark) {
        skipComments();
        const bool isThere = rest_.starts_with(mark);
        rest_.remove_prefix(isThere ? mark.size() : 0);
        return isThere;
    }

    Token next() {
        skipComments();
        offset_ = size_ - rest_.size();
        if (rest_.empty())
            return {};
        if (take("->") || take("--"))
            return {{}, '>'};
        if (rest_[0] == '"' || rest_[0] == '<')
            return {takeQuoted(), '"'};
        const std::size_t length = wordLength();
        wordLimit.require(length, "a name");
        Token token{std::string(rest_.substr(0, length)), length > 0 ? 'w' : rest_[0]};
        rest_.remove_prefix(std::max<std::size_t>(length, 1));
        return token;
    }

private:
    void skipComments() {
        for (rest_ = afterBlanks(rest_); rest_.starts_with("/*") || rest_.starts_with("//") || rest_.starts_with('#');
             rest_ = afterBlanks(rest_)) {
            const bool isBlock = rest_.starts_with("/*");
            const std::size_t end = isBlock ? rest_.find("*/", 2) : std::min(rest_.size(), rest_.find('\n'));
            if (end == std::string_view::npos) {
                offset_ = size_ - rest_.size();
                throw Error("broken DOT: this comment is never closed");
            }
            if (!isBlock)
                wordLimit.require(end, "a comment");
            rest_.remove_prefix(end + (isBlock ? 2 : 0));
        }
    }

    std::size_t wordLength() const {
        const auto after = [&](std::size_t start, auto isPart) -> std::size_t {
            return std::find_if_not(rest_.begin() + start, rest_.end(), isPart) - rest_.begin();
        };
        if (isWordLetter(rest_[0]) && !isDigit(rest_[0]))
            return after(0, isWordLetter);
        const std::size_t whole = after(rest_[0] == '-' ? 1 : 0, isDigit);
        return rest_.substr(whole).starts_with('.') ? after(whole + 1, isDigit) : whole;
    }

    /// With those that `+` joins to it.
    std::string takeQuoted() {
        std::string text;
        std::size_t pieces = 0;
        for (bool goesOn = true; goesOn; goesOn = take("+")) {
            if (take("\""))
                appendString(text);
            else if (take("<"))
                appendHtml(text);
            limits::textLength.require(text.size() + pieces++, "a text");
        }
        return text;
    }

    char takeLetter() {
        if (rest_.empty())
            throw Error("broken DOT: this quote is never closed");
        const char letter = rest_[0];
        rest_.remove_prefix(1);
        return letter;
    }

    void appendString(std::string& text) {
        for (char letter = takeLetter(); letter != '"'; letter = takeLetter()) {
            if (letter != '\\')
                text += letter;
            else if (const char escaped = takeLetter(); escaped != '\n')
                text.append(escaped == '"' ? 0 : 1, '\\') += escaped;
        }
    }

    void appendHtml(std::string& text) {
        for (int depth = 1;;) {
            const char letter = takeLetter();
            depth += letter == '<' ? 1 : letter == '>' ? -1 : 0;
            if (depth == 0)
                return;
            text += letter;
        }
    }

    std::string_view rest_;
    std::size_t size_;
    std::size_t offset_ = 0;
};

/// Follows the grammar only as far as counting needs, and leaves mistakes to the parser.
class Surveyor {
public:
    explicit Surveyor(std::string_view text) : lexer_(text), lines_(text) {}

    std::vector<GraphLines> run() {
        try {
            for (Lexer::Token token = lexer_.next(); token.kind != 0; token = lexer_.next())
                follow(token);
        } catch (const Error& error) {
            throw LineError(line(), error.what());
        }
        return std::move(graphs_);
    }

private:
    struct Subgraph {
        std::unordered_set<int> members;
        std::map<std::string, Subgraph*> named;
    };
    struct Scope {
        Subgraph* graph = nullptr;
        /// The nodes before the statement's last arrow, and those after it.
        std::vector<int> tails;
        std::vector<int> heads;
        /// How many nodes and lines the statement's attributes go to.
        std::size_t subjects = 0;
        /// An arrow or a comma came last.
        bool goesOn = false;
    };

    int line() const { return lines_.lineAt(lexer_.offset()); }

    void spend(std::size_t parts) {
        parts_ += parts;
        limits::dotParts.require(parts_ + (nodes_ + edges_ + subgraphs_.size()) * attributes_.size(), "the file");
    }

    void follow(const Lexer::Token& token) {
        spend(1);
        if (token.kind == '{')
            return open();
        if (scopes_.empty())
            return;
        Scope& scope = scopes_.back();
        if (token.kind == '}') {
            close();
        } else if (token.kind == '[' || token.kind == ']') {
            isInList_ = token.kind == '[';
        } else if (token.isName() && lexer_.take("=")) {
            setAttribute(token.text);
        } else if (isInList_) {
            return;
        } else if (token.kind == '>' || token.kind == ',') {
            if (token.kind == '>')
                scope.tails = std::exchange(scope.heads, {});
            scope.goesOn = true;
        } else if (token.kind == ':') {
            lexer_.next();
        } else if (token.isKeyword("subgraph")) {
            openNamed();
        } else if (token.isKeyword("node") || token.isKeyword("edge") || token.isKeyword("graph")) {
            scope.subjects = 0;
            isAboutGraph_ = token.isKeyword("graph");
        } else if (token.isName()) {
            addOperand({mention(token.text)});
        }
    }

    void setAttribute(const std::string& name) {
        if (name == "label" && scopes_.size() == 1 && (!isInList_ || isAboutGraph_))
            graphs_.back().title = line();
        attributes_.insert(name);
        spend(1 + (isInList_ ? scopes_.back().subjects : 0));
        lexer_.next();
    }

    void open(Subgraph* known = nullptr) {
        if (scopes_.empty())
            graphs_.push_back({line(), line()});
        limits::nesting.require(scopes_.size(), "this subgraph");
        spend(known ? 0 : graphCost);
        scopes_.push_back({known ? known : &subgraphs_.emplace_back()});
    }

    /// A name that was used before stands for all that it held then, too.
    void openNamed() {
        if (lexer_.take("{"))
            return open();
        const std::string name = lexer_.next().text;
        if (!lexer_.take("{"))
            return;
        Subgraph*& named = scopes_.back().graph->named[name];
        open(named);
        named = scopes_.back().graph;
    }

    void close() {
        const std::unordered_set<int>& members = scopes_.back().graph->members;
        scopes_.pop_back();
        spend(members.size());
        if (!scopes_.empty())
            addOperand({members.begin(), members.end()});
    }

    int mention(const std::string& name) {
        auto& nodes = graphs_.back().nodes;
        const auto [entry, isNew] = nodes.try_emplace(name);
        if (isNew) {
            entry->second = {static_cast<int>(nodes_), line()};
            limits::nodeCount.require(++nodes_, "the file");
        }
        const int number = entry->second.number;
        for (auto scope = scopes_.rbegin(); scope != scopes_.rend() && scope->graph->members.insert(number).second;
             ++scope)
            spend(membershipCost);
        return number;
    }

    void addOperand(const std::vector<int>& nodes) {
        Scope& scope = scopes_.back();
        if (!scope.goesOn)
            scope = {scope.graph};
        scope.goesOn = isAboutGraph_ = false;
        const std::size_t added = scope.tails.size() * nodes.size();
        limits::lineCount.require(edges_ += added, "the file");
        spend(added * scopes_.size() * membershipCost);
        for (const int head : nodes)
            for (const int tail : scope.tails)
                graphs_.back().edges.try_emplace({tail, head}, line());
        scope.heads.insert(scope.heads.end(), nodes.begin(), nodes.end());
        scope.subjects += added + nodes.size();
    }

    Lexer lexer_;
    LineIndex lines_;
    std::vector<GraphLines> graphs_;
    std::deque<Subgraph> subgraphs_;
    std::vector<Scope> scopes_;
    /// Graphviz gives every object room for each.
    std::unordered_set<std::string> attributes_;
    std::size_t nodes_ = 0;
    std::size_t edges_ = 0;
    std::size_t parts_ = 0;
    bool isInList_ = false;
    bool isAboutGraph_ = false;
};

} // namespace

int GraphLines::ofNode(const std::string& name) const {
    const auto found = nodes.find(name);
    return found == nodes.end() ? start : found->second.line;
}

int GraphLines::ofEdge(const std::string& tail, const std::string& head) const {
    if (!nodes.contains(tail) || !nodes.contains(head))
        return start;
    const auto found = edges.find({nodes.at(tail).number, nodes.at(head).number});
    return found == edges.end() ? start : found->second;
}

std::vector<GraphLines> survey(std::string_view text) {
    return Surveyor(text).run();
}

} // namespace inlay::formats::dot
