#include "app/commands.h"
#include "app/job.h"
#include "app/script.h"
#include "app/streams.h"
#include "formats/problems.h"

namespace inlay::app {

namespace {

struct Performer {
    Job& job;
    Document& document;
    /// A script cannot undo what the command line's options did.
    std::uint64_t opened = document.revision();

    void operator()(const Edit& edit) const {
        document.apply(edit);
        job.warn(document.warnings());
    }
    void operator()(Mode mode) const { document.setMode(mode); }
    void operator()(const Save& save) const { job.addOutput(document, save.path, save.format); }
    void operator()(Undo) const {
        if (document.revision() != opened)
            document.undo();
    }
    void operator()(Redo) const { document.redo(); }
};

} // namespace

void editCommand(const Options& options) {
    const std::string name = inputName(options.script);
    const Script script = parseScript(readInput(options.script), name);
    printWarnings(script.warnings);

    Job job(options);
    Document document = job.open(job.read());
    const Performer performer{job, document};
    for (const Step& step : script.steps) {
        try {
            const auto timer = job.begin(step.op);
            std::visit(performer, step.action);
        } catch (const Error& error) {
            throw formats::inFile(name, formats::LineError(step.line, error.what()));
        }
    }
    job.finish(document);
}

} // namespace inlay::app
