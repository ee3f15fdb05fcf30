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

/// The text of each state that the document's model has had.
class TextHistory {
public:
    TextHistory(formats::SourceText source, const Document& document)
        : source_(std::move(source)), agreed_(document.diagram()),
          revision_(document.contentRevision()), texts_{{revision_, source_.text}} {}

    const std::string& text() const { return source_.text; }

    void follow(const Document& document) {
        if (std::exchange(revision_, document.contentRevision()) == document.contentRevision())
            return;
        if (!texts_.contains(revision_))
            texts_[revision_] = formats::writeBack(source_, agreed_, document.diagram());
        source_.text = texts_[revision_];
        agreed_ = document.diagram();
    }

private:
    formats::SourceText source_;
    Diagram agreed_;
    std::uint64_t revision_;
    std::map<std::uint64_t, std::string> texts_;
};

} // namespace

void editCommand(const Options& options) {
    const std::string name = inputName(options.script);
    const Script script = parseScript(readInput(options.script), name);
    printWarnings(script.warnings);

    Job job(options);
    Document document = job.open(job.read());
    const Performer performer{job, document};
    std::optional<TextHistory> texts;
    if (options.inPlace && job.readsText())
        texts.emplace(job.source(), document);
    for (const Step& step : script.steps) {
        try {
            const auto timer = job.begin(step.op);
            std::visit(performer, step.action);
            if (texts)
                texts->follow(document);
        } catch (const Error& error) {
            throw formats::inFile(name, formats::LineError(step.line, error.what()));
        }
    }
    if (options.inPlace)
        job.saveInPlace(document, texts ? texts->text() : job.source().text);
    job.finish(document);
}

} // namespace inlay::app
