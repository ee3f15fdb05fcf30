#include "app/command_line.h"

#include "app/commands.h"
#include "app/headless.h"
#include "app/streams.h"
#include "app/view_options.h"
#include "core/error.h"
#include "ui/editor.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include <filesystem>

namespace inlay::app {

namespace {

using formats::Format;

constexpr int badInput = 1;
constexpr int badUsage = 2;

struct Command {
    const char* name;
    const char* summary;
    void (*run)(const Options&);
    bool takesScript = false;
};

constexpr std::array commands{
    Command{"export", "Draw or convert a diagram as it was saved", exportCommand},
    Command{"route", "Route every line afresh, keeping pins; no node moves", routeCommand},
    Command{"layout", "Lay out from scratch, whatever positions the diagram has", layoutCommand},
    Command{"tidy", "Make the drawing neater; nodes stay near their places", tidyCommand},
    Command{"edit", "Apply a script of edits, one JSON object a line", editCommand, true},
};

constexpr const char* examples = R"(Examples:
  inlay machine.scxml
  inlay export machine.scxml -o machine.svg
  inlay export design.inlay --depth 2 --theme dark -o overview.png --scale 2
  inlay edit design.inlay --script edits.jsonl -o design.inlay)";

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
CLI::Option* addPath(CLI::App& app, const std::string& name, std::string& target, const std::string& help) {
    const auto check = [](const std::string& path) { return std::string(path.empty() ? "the path is empty" : ""); };
    return app.add_option(name, target, help)->type_name("FILE")->check(check);
}

void addCount(CLI::App& app, const std::string& name, const std::function<void(int)>& set, const std::string& help) {
    const auto take = [name, set](const int& count) {
        if (count < 1)
            throw CLI::ValidationError(name, "it must be at least 1");
        set(count);
    };
    app.add_option_function<int>(name, take, help)->type_name("N");
}

void addFileOptions(CLI::App& app, const Command& command, Options& options) {
    addPath(app, "IN", options.input, "The diagram, or - for standard input")->required();
    if (command.takesScript)
        addPath(app, "--script", options.script, "The edits, or -")->required();
    addPath(app, "-o,--output", options.output, "The result, or - for standard output")->required(!command.takesScript);
    addWord(app, "--from", options.from, "IN's format, if not by name or content", formats::canRead);
    addWord(app, "--to", options.to, "The result's format, if not by name", isOutputFormat);
    addCount(
        app, "--page", [&](int page) { options.page = page; }, "The page of IN, from 1");
    addPath(app, "--timings", options.timings, "Write each step's milliseconds as JSON lines");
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
    addWord(app, "--style", options.style, "The style of every line");
    addWord(app, "--theme", options.theme, "The colours");
}

void addLayoutOptions(CLI::App& app, Options& options) {
    app.add_option("--sketch", options.sketch, "Keep this file's drawing of the same elements")->type_name("FILE");
    addWord(app, "--direction", options.direction, "Where supertypes go");
    addWord(app, "--hierarchy", options.hierarchy, "The lines that point there");
    app.add_flag("--no-trunks", options.noTrunks, "Give each inheritance line its own arrowhead");
}

/// What no single option can check.
void complete(Options& options) {
    if (!(options.picture.scale > 0 && options.picture.scale <= ui::largestScale))
        throw Error("--scale must be above 0 and at most " + std::to_string(ui::largestScale));
    if (options.input == standardStream && options.script == standardStream)
        throw Error("IN and --script cannot both be standard input");
    if (options.input == standardStream && options.sketch == standardStream)
        throw Error("IN and --sketch cannot both be standard input");
    const auto takesTimings = [&](const std::string& path) { return isSameFile(options.timings, path); };
    if (takesTimings(options.input) || takesTimings(options.script) || takesTimings(options.sketch) ||
        takesTimings(options.output) || (options.timings == standardStream && options.output == standardStream))
        throw Error("--timings needs a file of its own");
    if (isSameFile(options.output, options.script))
        throw Error("the result would replace the script");
    if (!options.output.empty() || options.script.empty())
        options.to = outputFormat(options.output, options.to);
    if (options.picture.embed && options.script.empty() && options.to != Format::Svg && options.to != Format::Png)
        throw Error("--embed is for .svg and .png");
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

int report(const std::exception& error, int status) {
    std::cerr << "inlay: " << error.what() << (status == badUsage ? "\nSee 'inlay --help'.\n" : "\n");
    return status;
}

} // namespace

int run(int argc, char** argv) {
    CLI::App app("Inlay edits and draws nested state and class diagrams.", "inlay");
    app.set_version_flag("--version", "Inlay " INLAY_VERSION);
    app.require_subcommand(0, 1);
    std::vector<std::string> files;
    CLI::Option* fileOption = app.add_option("FILE", files, "Open these in the editor")->type_name("");

    Options options;
    addViewOptions(app, options);
    const Command* chosen = nullptr;
    for (const Command& command : commands) {
        CLI::App& subcommand = *app.add_subcommand(command.name, command.summary);
        subcommand.excludes(fileOption)->callback([&chosen, &command] { chosen = &command; });
        addFileOptions(subcommand, command, options);
        addViewOptions(subcommand, options);
        if (command.run == layoutCommand)
            addLayoutOptions(subcommand, options);
        if (command.run == tidyCommand)
            subcommand.add_flag("--compact", options.compact, "Give up the places for the shortest lines");
    }
    app.footer(examples);

    try {
        if (argc == 2 && argv[1] == std::string_view("help"))
            throw CLI::CallForHelp();
        if (argc > 1)
            requireCommandOrFile(argv[1]);
        app.parse(argc, argv);
        if (chosen)
            complete(options);
    } catch (const CLI::Success& helpOrVersion) {
        return app.exit(helpOrVersion);
    } catch (const std::runtime_error& error) {
        return report(error, badUsage);
    }

    try {
        if (chosen) {
            runHeadless([&] { chosen->run(options); });
            return 0;
        }
        if (!hasDisplay())
            return report(Error("the editor needs a display; commands such as export do not"), badUsage);
        reportUnusableDisplay(badUsage);
        return ui::runEditor(argc, argv, files, [&](const Diagram& diagram) {
            std::vector<Edit> edits = styleEdits(options, diagram);
            for (Edit& edit : viewEdits(options, diagram))
                edits.push_back(std::move(edit));
            return edits;
        });
    } catch (const std::exception& error) {
        return report(error, badInput);
    }
}

} // namespace inlay::app
