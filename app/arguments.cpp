#include "app/arguments.h"

#include "app/commands.h"
#include "app/manual_page.h"
#include "app/streams.h"
#include "formats/json/schema.h"
#include "formats/text.h"
#include <inlay/error.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include <charconv>
#include <filesystem>

namespace inlay::app {

namespace {

using formats::Format;

constexpr const char* editorExamples = "inlay machine.scxml classes.puml\n"
                                       "inlay design.inlay --focus Payment";

/// Which of an enumeration's words an option takes; all of them if it is null.
template <class Enum>
using Filter = std::type_identity_t<bool (*)(Enum)>;

template <class Enum>
std::string allWords(Filter<Enum> takes = nullptr) {
    std::string all;
    for (const std::string_view word : Words<Enum>::all)
        if (!takes || takes(parseWord<Enum>(word).value()))
            all.append(all.empty() ? "" : ", ").append(word);
    return all;
}

template <class Enum>
Enum wordOf(const std::string& option, const std::string& word, Filter<Enum> takes = nullptr) {
    std::optional<Enum> value = parseWord<Enum>(word);
    if constexpr (std::is_same_v<Enum, Format>)
        if (!value)
            value = formats::formatOfName(std::string(".").append(word));
    if (!value || (takes && !takes(*value)))
        throw CLI::ValidationError(option, "'" + word + "' is not one of " + allWords<Enum>(takes));
    return *value;
}

template <class Enum>
void addWord(CLI::App& app, const std::string& name, std::optional<Enum>& target, const std::string& help,
             Filter<Enum> takes = nullptr) {
    const auto take = [name, takes, &target](const std::string& word) { target = wordOf<Enum>(name, word, takes); };
    app.add_option_function<std::string>(name, take, help + ": " + allWords<Enum>(takes))->type_name("WORD");
}

/// An empty path is mostly a shell variable that was not set, and would pass for an option that was not given.
template <class Paths>
CLI::Option* addPath(CLI::App& app, const std::string& name, Paths& target, const std::string& help) {
    const auto check = [](const std::string& path) { return std::string(path.empty() ? "the path is empty" : ""); };
    return app.add_option(name, target, help)->type_name("FILE")->check(check);
}

CLI::Option* addCount(CLI::App& app, const std::string& name, const std::function<void(int)>& set,
                      const std::string& help) {
    const auto take = [name, set](const int& count) {
        if (count < 1)
            throw CLI::ValidationError(name, "it must be at least 1");
        set(count);
    };
    return app.add_option_function<int>(name, take, help)->type_name("N");
}

void addReadingOptions(CLI::App& app, Options& options) {
    addWord(app, "--from", options.from, "IN's format, if not by name or content", formats::canRead);
    addCount(
        app, "--page", [&](int page) { options.page = page; }, "The page of IN, from 1");
    addPath(app, "--timings", options.timings, "Write each step's milliseconds as JSON lines");
}

void addWritingOptions(CLI::App& app, Options& options, bool isRequired) {
    addPath(app, "-o,--output", options.output, "The result, - for standard output, or a folder for several")
        ->required(isRequired);
    addWord(app, "--to", options.to, "The result's format, if not by name", isOutputFormat);
    app.add_option("--scale", options.picture.scale, "Enlarge a picture by this factor")->type_name("FACTOR");
    app.add_flag("--transparent", options.picture.transparent, "Give a picture no background");
    app.add_flag("--embed", options.picture.embed, "Keep the diagram in an SVG or PNG, so that it opens again");
}

void addViewOptions(CLI::App& app, Options& options) {
    app.add_option("--view", options.view, "Show a view that is saved in IN")->type_name("NAME");
    addCount(
        app, "--depth", [&](int depth) { options.depth = depth; }, "Show N levels; 1 is only the top level");
    app.add_option("--focus", options.focus, "Open a node, by id or name, and fold the rest (repeatable)")
        ->allow_extra_args(false)
        ->type_name("NODE");
    CLI::Option* around = app.add_option("--around", options.around, "Show only a node and its neighbours (repeatable)")
                              ->allow_extra_args(false)
                              ->type_name("NODE");
    addCount(
        app, "--steps", [&](int steps) { options.steps = steps; }, "How many lines away those may be")
        ->needs(around);
    app.add_option("--fold", options.fold, "Fold a node, by id or name (repeatable)")
        ->allow_extra_args(false)
        ->type_name("NODE");
    const auto hide = [&](const std::vector<std::string>& words) {
        for (const std::string& word : words)
            options.hide.push_back(wordOf<Aspect>("--hide", word));
    };
    app.add_option_function<std::vector<std::string>>("--hide", hide, "Hide (repeatable): " + allWords<Aspect>())
        ->allow_extra_args(false)
        ->type_name("ASPECT");
    addWord(app, "--merge", options.merge, "The lines that become one at a fold");
    addWord(app, "--style", options.style, "The style of every line");
    addWord(app, "--theme", options.theme, "The colours");
}

double ratioOf(const std::string& text) {
    constexpr double mostRatio = 20;
    const char* end = text.data() + text.size();
    std::array<double, 2> sides{};
    const char* colon = std::from_chars(text.data(), end, sides[0]).ptr;
    const bool isWhole = colon != end && *colon == ':' && std::from_chars(colon + 1, end, sides[1]).ptr == end;
    const double ratio = isWhole && sides[1] > 0 ? sides[0] / sides[1] : 0;
    if (!(ratio >= 1 / mostRatio && ratio <= mostRatio))
        throw CLI::ValidationError("--ratio", "'" + text + "' is no ratio from 1:20 to 20:1, such as 16:9");
    return snapped(ratio);
}

/// These also serve a file that is laid out because it has no positions.
void addFlowOptions(CLI::App& app, Options& options) {
    addWord(app, "--flow", options.flow, "Where layout makes arrows lead");
    const auto take = [&options](const std::string& text) { options.ratio = ratioOf(text); };
    app.add_option_function<std::string>("--ratio", take, "The page shape that layout aims for")->type_name("W:H");
}

void addLayoutOptions(CLI::App& app, Options& options) {
    addFlowOptions(app, options);
    addPath(app, "--sketch", options.sketch, "Keep this file's drawing of the same elements");
    addWord(app, "--direction", options.direction, "Where supertypes go");
    addWord(app, "--hierarchy", options.hierarchy, "The lines that point there");
    app.add_flag("--no-trunks", options.noTrunks, "Give each inheritance line its own arrowhead");
}

void addTidyOptions(CLI::App& app, Options& options) {
    app.add_flag("--compact", options.compact, "Give up the places for the shortest lines");
}

void addEditOptions(CLI::App& app, Options& options) {
    addPath(app, "--script", options.script, "The edits, or -")->required();
    app.add_flag("--in-place", options.inPlace,
                 "Save as the editor does: patch a text, and keep its arrangement beside it");
}

void addCheckOptions(CLI::App& app, Options& options) {
    app.add_flag("--json", options.json, "Report one JSON object a file");
}

/// What a command makes of its inputs.
enum class Result : std::uint8_t { FileEach, OptionalFile, Report };

struct Command {
    const char* name;
    const char* arguments;
    const char* summary;
    const char* examples;
    void (*run)(const Options&);
    void (*addOptions)(CLI::App&, Options&) = nullptr;
    Result result = Result::FileEach;
};

constexpr std::array commands{
    Command{"export", "IN... -o OUT", "Draw or convert a diagram as it was saved",
            "inlay export machine.scxml -o machine.svg\n"
            "inlay export design.inlay --depth 2 --theme dark --scale 2 -o overview.png\n"
            "inlay export *.puml -o pictures/ --to pdf",
            exportCommand, addFlowOptions},
    Command{"route", "IN... -o OUT", "Route every line afresh, keeping pins; no node moves",
            "inlay route design.inlay --style spline -o curved.inlay", routeCommand},
    Command{"layout", "IN... -o OUT", "Lay out from scratch, whatever positions the diagram has",
            "inlay layout classes.puml --direction left -o classes.svg\n"
            "inlay layout classes.puml --sketch design.inlay -o classes.inlay",
            layoutCommand, addLayoutOptions},
    Command{"tidy", "IN... -o OUT", "Make the drawing neater; nodes stay near their places",
            "inlay tidy design.inlay -o design.inlay", tidyCommand, addTidyOptions},
    Command{"edit", "IN --script OPS [-o OUT] [--in-place]", "Apply a script of edits, one JSON object a line",
            "inlay edit design.inlay --script edits.jsonl -o design.inlay", editCommand, addEditOptions,
            Result::OptionalFile},
    Command{"check", "IN...", "List a drawing's faults and figures; the exit status is 1 if it has a fault",
            "inlay check *.inlay", checkCommand, addCheckOptions, Result::Report},
};

std::string footerOf(const std::string& examples) {
    return "Examples:\n  " + formats::replaced(examples, "\n", "\n  ");
}

HelpTopic withOptions(HelpTopic topic, const CLI::App& app) {
    for (const CLI::Option* option : app.get_options()) {
        if (option->get_positional() || option->get_group().empty())
            continue;
        const std::string names = formats::replaced(option->get_name(false, true), ",", ", ");
        topic.options.emplace_back(option->get_expected_min() > 0 ? names + " " + option->get_type_name() : names,
                                   option->get_description());
    }
    return topic;
}

std::string manualOf(const CLI::App& app) {
    std::vector<HelpTopic> topics{withOptions({.arguments = "[FILE...]", .examples = editorExamples}, app)};
    for (const Command& command : commands)
        topics.push_back(withOptions({command.name, command.arguments, command.summary, {}, command.examples},
                                     *app.get_subcommand(command.name)));
    return manualPage(topics, INLAY_VERSION);
}

/// A mistyped command would otherwise pass for a file to open in the editor.
void requireCommandOrFile(const std::string& word) {
    std::string known;
    for (const Command& command : commands) {
        if (word == command.name)
            return;
        known.append(command.name).append(", ");
    }
    std::error_code unreadable;
    if (word.starts_with('-') || word.find_first_of("./") != std::string::npos ||
        std::filesystem::exists(word, unreadable))
        return;
    throw Error("there is no file '" + word + "', and the commands are " + known.substr(0, known.size() - 2));
}

} // namespace

Request parseArguments(int argc, char** argv) {
    Request request;
    Options& options = request.options;
    CLI::App app("Inlay edits and draws nested state and class diagrams.", "inlay");
    app.set_version_flag("--version", "Inlay " INLAY_VERSION);
    app.require_subcommand(0, 1);
    CLI::Option* files = app.add_option("FILE", request.files, "Open these in the editor")->type_name("");
    const CLI::Option* manual = app.add_flag("--manual-page")->group("");
    const CLI::Option* schema = app.add_flag("--schema")->description("Print the JSON Schema of .inlay files");
    addViewOptions(app, options);

    std::vector<std::string> inputs;
    const Command* chosen = nullptr;
    std::string examples = editorExamples;
    for (const Command& command : commands) {
        CLI::App& subcommand = *app.add_subcommand(command.name, command.summary);
        subcommand.excludes(files)->callback([&chosen, &command] { chosen = &command; });
        addPath(subcommand, "IN", inputs, "A diagram, or - for standard input")->required();
        if (command.addOptions != nullptr)
            command.addOptions(subcommand, options);
        if (command.result != Result::Report)
            addWritingOptions(subcommand, options, command.result == Result::FileEach);
        addReadingOptions(subcommand, options);
        addViewOptions(subcommand, options);
        subcommand.footer(footerOf(command.examples));
        examples.append("\n").append(formats::linesOf(command.examples).front().text);
    }
    app.footer(footerOf(examples) + "\n\n'inlay COMMAND --help' lists a command's options.");

    try {
        if (argc == 2 && argv[1] == std::string_view("help"))
            throw CLI::CallForHelp();
        if (argc > 1)
            requireCommandOrFile(argv[1]);
        app.parse(argc, argv);
    } catch (const CLI::Success& helpOrVersion) {
        std::ostringstream text;
        app.exit(helpOrVersion, text);
        return {.text = text.str()};
    }
    if (schema->count() > 0)
        return {.text = formats::nativeSchema()};
    if (manual->count() > 0)
        return {.text = manualOf(app)};
    if (chosen == nullptr)
        return request;
    if (chosen->result == Result::OptionalFile && inputs.size() > 1)
        throw Error(std::string(chosen->name) + " takes one input");
    request.command = chosen->run;
    request.batch = planBatch(options, inputs, chosen->result == Result::FileEach);
    return request;
}

} // namespace inlay::app
