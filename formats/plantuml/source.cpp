#include "formats/plantuml/source.h"

#include "formats/decoding.h"
#include "formats/files.h"
#include "formats/limits.h"
#include "formats/uml/scanner.h"

#include <filesystem>

namespace inlay::formats::plantuml {

namespace {

namespace fs = std::filesystem;
using uml::Scanner;

/// What calling a macro and opening a file count as, in bytes, so that empty ones cannot go on for ever.
constexpr std::size_t callCost = 100;
constexpr std::size_t openingCost = 4000;

/// As in PlantUML, a block comment starts a line or ends one.
Lines withoutComments(const Lines& lines) {
    Lines kept;
    bool inComment = false;
    bool continues = false;
    for (const auto& [raw, number] : lines) {
        std::string_view rest = raw;
        while (!rest.empty() && (inComment || rest.starts_with("/'"))) {
            const std::size_t end = rest.find("'/", inComment ? 0 : 2);
            inComment = end == std::string::npos;
            rest = inComment ? "" : afterBlanks(rest.substr(end + 2));
        }
        std::string text(rest);
        if (const std::size_t start = text.rfind("/'"); start != std::string::npos && text.ends_with("'/"))
            text = trimmed(text.substr(0, start));
        if (text.empty() || text.starts_with('\''))
            continue;
        if (continues) {
            kept.back().text.pop_back();
            kept.back().text += text;
        } else {
            kept.push_back({text, number});
        }
        continues = text.ends_with('\\') && !text.ends_with("\\\\");
    }
    return kept;
}

struct SourceBlock {
    /// What follows `@start`, such as `uml`.
    std::string kind = "uml";
    std::string name;
    int line = 1;
    Lines lines;
};

/// Text without a `@start` is one block.
std::vector<SourceBlock> blocksOf(std::string_view text) {
    const Lines lines = withoutComments(linesOf(replaced(text, noBreakSpace, " ")));
    std::vector<SourceBlock> blocks;
    bool isInside = false;
    for (const NumberedLine& line : lines) {
        const std::string start = lowered(line.text.substr(0, 6));
        if (start == "@start") {
            if (isInside && blocks.back().lines.empty())
                blocks.pop_back();
            Scanner scanner(std::string_view(line.text).substr(start.size()));
            blocks.push_back({lowered(scanner.takeName()), trimmed(scanner.takeRest(), "\""), line.number});
            isInside = true;
        } else if (start.starts_with("@end")) {
            isInside = false;
        } else if (isInside) {
            blocks.back().lines.push_back(line);
        }
    }
    if (blocks.empty())
        blocks.push_back({.lines = lines});
    return blocks;
}

class Preprocessor {
public:
    explicit Preprocessor(Input& input) : input_(input) {}

    Lines run(const Lines& lines) {
        std::error_code failed;
        const fs::path file = input_.path.empty() ? fs::path() : fs::canonical(input_.path, failed);
        root_ = file.parent_path();
        including_.insert(file);
        add(lines, root_);
        return std::move(result_);
    }

private:
    struct Macro {
        std::optional<Texts> parameters;
        std::string body;
    };
    /// Of an `!if`: whether its present branch counts, and whether one has.
    struct Condition {
        bool holds = false;
        bool isDecided = false;
    };

    void add(const Lines& lines, const fs::path& folder) {
        for (const NumberedLine& line : lines) {
            line_ = line.number;
            uml::requireStatement(line);
            atLine(line_, [&] { addLine(line.text, folder); });
        }
    }

    void addLine(const std::string& line, const fs::path& folder) {
        const bool counts = conditions_.empty() || conditions_.back().holds;
        if (Scanner scanner(line); scanner.take("!") && !scanner.atEnd())
            follow(scanner, counts, folder);
        else if (longMacro_)
            longMacro_->body.append(line).append("\n");
        else if (counts)
            for (std::string& text : trimmedLines(expanded(line)))
                result_.push_back({std::move(text), line_});
        limits::textLines.require(result_.size(), "what the file expands to");
    }

    void follow(Scanner& scanner, bool counts, const fs::path& folder) {
        scanner.takeAnyWords({"unquoted", "local", "global"});
        const std::string name = scanner.takeName();
        const std::string word = lowered(name);
        if (longMacro_) {
            if (isAnyOf(word, {"enddefinelong", "endprocedure", "endfunction", "end"}))
                longMacro_ = nullptr;
            else if (word == "return")
                longMacro_->body = trimmed(scanner.takeRest(), "\"");
            else
                input_.warnings.omit(line_, "logic in macros");
        } else if (followCondition(word, scanner, counts) || !counts) {
            return;
        } else if (isAnyOf(word, {"define", "definelong", "procedure", "function"})) {
            define(scanner, word != "define");
        } else if (word == "undef") {
            macros_.erase(scanner.takeName());
        } else if (word.starts_with("include")) {
            include(expanded(scanner.takeRest()), folder);
        } else if (const bool weak = scanner.take("?="); weak || scanner.take("=")) {
            if (!weak || !macros_.contains(name))
                macros_[name] = {std::nullopt, trimmed(expanded(scanner.takeRest()), "\"'")};
        } else if (word == "pragma" && scanner.takeWords("useIntermediatePackages")) {
            result_.push_back({concat({"!", scanner.takeRest()}), line_});
        } else if (word != "pragma") {
            input_.warnings.omit(line_, concat({"!", word}));
        }
    }

    bool followCondition(const std::string& word, Scanner& scanner, bool counts) {
        if (isAnyOf(word, {"if", "ifdef", "ifndef"})) {
            const bool holds =
                counts && (word == "if" ? isTrue(scanner) : macros_.contains(scanner.takeName()) == (word == "ifdef"));
            conditions_.push_back({holds, holds || !counts});
            return true;
        }
        if (!isAnyOf(word, {"else", "elseif", "endif"}))
            return false;
        if (conditions_.empty())
            throw LineError(line_, concat({"this !", word, " follows no !if"}));
        Condition& last = conditions_.back();
        last.holds = !last.isDecided && (word != "elseif" || isTrue(scanner));
        last.isDecided = last.isDecided || last.holds;
        if (word == "endif")
            conditions_.pop_back();
        return true;
    }

    /// Understands one comparison or one value.
    bool isTrue(Scanner& scanner) {
        const std::string test = expanded(scanner.takeRest());
        const auto bare = [](std::string_view text) { return trimmed(text, " \t()\"%"); };
        if (test.find_first_of("&|<>+") != std::string::npos ||
            (contains(test, "%") && !isAnyOf(bare(test), {"true", "false"})))
            input_.warnings.add(line_, "this condition is too involved, and may be judged wrongly");
        for (const std::string_view sign : {"==", "!="})
            if (const std::size_t at = test.find(sign); at != std::string::npos)
                return (bare(test.substr(0, at)) == bare(test.substr(at + 2))) == (sign == "==");
        return !isAnyOf(bare(test), {"0", "false", ""});
    }

    void define(Scanner& scanner, bool isLong) {
        Macro& macro = macros_[scanner.takeName()];
        macro = {};
        if (scanner.rest().starts_with('(')) {
            macro.parameters.emplace();
            for (const std::string& parameter : split(scanner.takeBetween("(", ")").value_or(""), ","))
                macro.parameters->push_back(Scanner(parameter).takeName());
        }
        if (isLong && !scanner.take("!return"))
            longMacro_ = &macro;
        else
            macro.body = scanner.takeRest();
    }

    void include(const std::string& name, const fs::path& folder) {
        std::error_code failed;
        const fs::path file = fs::weakly_canonical(folder / trimmed(name.substr(0, name.find('!')), "\""), failed);
        const bool isLocal = !root_.empty() && !failed && !name.starts_with('<') && !contains(name, "://") &&
                             std::mismatch(root_.begin(), root_.end(), file.begin(), file.end()).first == root_.end();
        if (!isLocal || !fs::is_regular_file(file, failed)) {
            const char* why = isLocal ? "it is missing" : "it is not in or below this file's folder";
            return input_.warnings.add(line_, concat({"the included '", name, "' is not read: ", why}));
        }
        if (!including_.insert(file).second)
            throw LineError(line_, concat({"'", name, "' includes itself"}));
        limits::nesting.require(including_.size(), "this include");
        const std::string bytes = readWhole(file);
        expansion_.add(bytes.size() + openingCost);
        Lines lines;
        try {
            lines = std::move(blocksOf(decodeText(bytes, input_.warnings)).front().lines);
        } catch (const Error& error) {
            throw LineError(line_, inFile(name, error).what());
        }
        for (NumberedLine& line : lines)
            line.number = line_;
        add(lines, file.parent_path());
        including_.erase(file);
    }

    /// Calls `replace` with each word and a scanner for what follows it.
    template <class Replace>
    static std::string withWords(std::string_view text, const Replace& replace) {
        std::string result;
        for (Scanner scanner(text); !scanner.rest().empty();) {
            if (const char next = scanner.rest()[0]; isWordLetter(next) || next == '$') {
                result += replace(scanner.takeName(), scanner);
            } else {
                result += next;
                scanner.skip(1);
            }
            limits::textLength.require(result.size(), "what this line expands to");
        }
        return result;
    }

    std::string expanded(const std::string& text) {
        if (macros_.empty())
            return text;
        limits::nesting.require(expanding_.size(), "this macro");
        return withWords(text, [&](const std::string& word, Scanner& after) {
            const auto found = macros_.find(word);
            if (found == macros_.end() || expanding_.contains(word) ||
                (found->second.parameters && !after.rest().starts_with('(')))
                return word;
            const Macro& macro = found->second;
            const std::string body = macro.parameters ? withArguments(macro, after) : macro.body;
            expansion_.add(std::max(body.size(), macro.body.size()) + callCost);
            expanding_.insert(word);
            std::string result = expanded(replaced(body, "##", ""));
            expanding_.erase(word);
            return result;
        });
    }

    /// Takes them from the scanner, which stands at their opening bracket.
    std::string withArguments(const Macro& macro, Scanner& scanner) {
        const std::optional<std::string> list = scanner.takeBetween("(", ")");
        expansion_.add((list ? list->size() : scanner.rest().size()) + macro.parameters->size() * callCost);
        Texts arguments = argumentsOf(list.value_or(""));
        arguments.resize(macro.parameters->size());
        std::map<std::string, std::string> values;
        for (std::size_t i = 0; i < arguments.size(); ++i)
            values.emplace((*macro.parameters)[i], arguments[i]);
        return withWords(
            macro.body, [&](const std::string& name, Scanner&) { return values.contains(name) ? values[name] : name; });
    }

    static Texts argumentsOf(const std::string& list) {
        Texts arguments;
        for (Scanner scanner(list); !scanner.atEnd(); scanner.take(",")) {
            const auto quoted = scanner.takeQuoted();
            arguments.push_back(quoted.value_or("") + scanner.takeUntil(","));
        }
        return arguments;
    }

    Input& input_;
    fs::path root_;
    Lines result_;
    int line_ = 1;
    std::map<std::string, Macro> macros_;
    Macro* longMacro_ = nullptr;
    std::set<std::string> expanding_;
    std::set<fs::path> including_;
    std::vector<Condition> conditions_;
    Expansion expansion_;
};

} // namespace

Lines preprocess(Input& input) {
    const std::vector<SourceBlock> blocks = blocksOf(input.text);
    Texts names;
    names.reserve(blocks.size());
    for (const SourceBlock& block : blocks)
        names.push_back(block.name);
    const SourceBlock& block = blocks[input.choosePage(names)];
    if (block.kind != "uml")
        throw unreadKind(block.line, concat({"a ", block.kind, " diagram"}));
    input.source.start = block.line;
    return Preprocessor(input).run(block.lines);
}

} // namespace inlay::formats::plantuml
