#include "formats/plantuml/source.h"

#include "formats/decoding.h"
#include "formats/files.h"
#include "formats/uml/scanner.h"

#include <filesystem>

namespace inlay::formats::plantuml {

namespace {

namespace fs = std::filesystem;
using uml::Scanner;

constexpr std::size_t mostAddedBytes = 50'000'000;
constexpr int deepestMacro = 16;

/// As in PlantUML, a block comment starts a line or ends one.
Lines withoutComments(const Lines& lines) {
    Lines kept;
    bool inComment = false;
    bool continues = false;
    for (const auto& [raw, number] : lines) {
        std::string text = trimmed(raw);
        while (inComment || text.starts_with("/'")) {
            const std::size_t end = text.find("'/", inComment ? 0 : 2);
            inComment = end == std::string::npos;
            text = inComment ? "" : trimmed(text.substr(end + 2));
            if (inComment)
                break;
        }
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

struct Block {
    /// What follows `@start`, such as `uml`.
    std::string kind = "uml";
    std::string name;
    int line = 1;
    Lines lines;
};

/// Text without a `@start` is one block.
std::vector<Block> blocksOf(std::string_view text) {
    const Lines lines = withoutComments(linesOf(replaced(text, noBreakSpace, " ")));
    std::vector<Block> blocks;
    bool isInside = false;
    for (const NumberedLine& line : lines) {
        const std::string start = lowered(line.text.substr(0, 6));
        if (start == "@start") {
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
            const bool counts = conditions_.empty() || conditions_.back().holds;
            if (Scanner scanner(line.text); scanner.take("!") && !scanner.atEnd())
                follow(scanner, counts, folder);
            else if (longMacro_)
                longMacro_->body.append(line.text).append("\n");
            else if (counts)
                for (const std::string& text : split(expanded(line.text, 0), "\n"))
                    result_.push_back({trimmed(text), line_});
        }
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
            include(expanded(scanner.takeRest(), 0), folder);
        } else if (const bool weak = scanner.take("?="); weak || scanner.take("=")) {
            if (!weak || !macros_.contains(name))
                macros_[name] = {std::nullopt, trimmed(expanded(scanner.takeRest(), 0), "\"'")};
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
        const std::string test = expanded(scanner.takeRest(), 0);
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
        Lines lines;
        try {
            spend(fs::file_size(file, failed) + 1000);
            lines = blocksOf(decodeText(readWhole(file), input_.warnings)).front().lines;
        } catch (const Error& error) {
            throw LineError(line_, inFile(name, error).what());
        }
        for (NumberedLine& line : lines)
            line.number = line_;
        add(lines, file.parent_path());
        including_.erase(file);
    }

    void spend(std::size_t bytes) {
        addedBytes_ += bytes;
        if (addedBytes_ > mostAddedBytes)
            throw LineError(line_, "macros and included files add more than 50 MB");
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
        }
        return result;
    }

    std::string expanded(const std::string& text, int depth) {
        if (macros_.empty() || depth > deepestMacro)
            return text;
        return withWords(text, [&](const std::string& word, Scanner& after) {
            const auto found = macros_.find(word);
            if (found == macros_.end() || expanding_.contains(word) ||
                (found->second.parameters && !after.rest().starts_with('(')))
                return word;
            std::string body = found->second.body;
            if (const auto& parameters = found->second.parameters) {
                const Texts arguments = argumentsOf(after.takeBetween("(", ")").value_or(""));
                body = withWords(body, [&](const std::string& name, Scanner&) {
                    const std::size_t at =
                        std::find(parameters->begin(), parameters->end(), name) - parameters->begin();
                    std::string value = at == parameters->size() ? name : at < arguments.size() ? arguments[at] : "";
                    spend(value.size());
                    return value;
                });
            }
            spend(body.size() + 20);
            expanding_.insert(word);
            body = expanded(replaced(body, "##", ""), depth + 1);
            expanding_.erase(word);
            return body;
        });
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
    std::size_t addedBytes_ = 0;
};

} // namespace

Lines preprocess(Input& input) {
    const std::vector<Block> blocks = blocksOf(input.text);
    Texts names;
    names.reserve(blocks.size());
    for (const Block& block : blocks)
        names.push_back(block.name);
    const Block& block = blocks[input.choosePage(names)];
    if (block.kind != "uml")
        throw LineError(block.line,
                        concat({"this is a ", block.kind, " diagram; Inlay reads class and state diagrams"}));
    return Preprocessor(input).run(block.lines);
}

} // namespace inlay::formats::plantuml
