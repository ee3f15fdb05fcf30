#include "app/command_line.h"

#include "app/arguments.h"
#include "app/headless.h"
#include "app/status_line.h"
#include "app/streams.h"
#include "app/view_options.h"
#include "ui/editor.h"

namespace inlay::app {

namespace {

constexpr int badInput = 1;
constexpr int badUsage = 2;

int fail(const std::string& message, int status) {
    printMessage(status == badUsage ? message + "\nSee 'inlay --help'." : message);
    return status;
}

/// One bad input does not keep the others from their results.
int runBatch(const Request& request) {
    if (!request.batch.folder.empty())
        makeFolder(request.batch.folder);
    int status = 0;
    for (const Options& job : request.batch.jobs) {
        try {
            request.command(job);
        } catch (const std::bad_alloc&) {
            status = fail(inputName(job.input) + ": there is not enough memory", badInput);
        } catch (const std::exception& error) {
            status = fail(error.what(), badInput);
        }
    }
    return status;
}

int runEditor(const Request& request, int argc, char** argv) {
    if (!hasDisplay())
        return fail("the editor needs a display; commands such as export do not", badUsage);
    reportUnusableDisplay(badUsage);
    return ui::runEditor(argc, argv, request.files, [&](const Diagram& diagram) {
        std::vector<Edit> edits = styleEdits(request.options, diagram);
        append(edits, viewEdits(request.options, diagram));
        return edits;
    });
}

} // namespace

int run(int argc, char** argv) {
    Request request;
    try {
        request = parseArguments(argc, argv);
    } catch (const std::runtime_error& error) {
        return fail(error.what(), badUsage);
    }
    try {
        if (request.command != nullptr)
            return runHeadless([&] { return runBatch(request); });
        if (request.text.empty())
            return runEditor(request, argc, argv);
        writeOutput(std::string(standardStream), request.text);
        return 0;
    } catch (const std::exception& error) {
        return fail(error.what(), badInput);
    }
}

} // namespace inlay::app
