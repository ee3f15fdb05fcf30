#include "app/job.h"

#include "app/streams.h"
#include "app/view_options.h"
#include "formats/arrangement.h"
#include "formats/problems.h"
#include "layout/automatic/following.h"
#include "layout/automatic/placement.h"
#include "ui/files/output.h"
#include <inlay/automatic_layout.h>

#include <filesystem>

namespace inlay::app {

namespace {

bool showsAll(const Diagram& diagram, const Scene& scene) {
    const std::vector<NodeIndex> nodes = diagram.nodes();
    return diagram.sheet.view.hidden.empty() &&
           std::all_of(nodes.begin(), nodes.end(), [&](NodeIndex node) { return scene.nodes[node].visible; });
}

/// Whether a file of this format can stand in for the one that the document was read from.
bool keepsAll(const Document& document, formats::Format read, formats::Format written, bool embeds) {
    using formats::Format;
    if (written == Format::Inlay || (written == Format::Svg && embeds) || (written == Format::Png && embeds))
        return read == Format::Inlay || read == Format::Scene || read == written;
    return written == read &&
           (read == Format::Scxml || (read == Format::Scene && showsAll(document.diagram(), document.scene())));
}

bool isArrangement(const std::string& path, const std::string& source, int page) {
    std::error_code unreachable;
    return std::filesystem::weakly_canonical(std::filesystem::absolute(path), unreachable) ==
           std::filesystem::weakly_canonical(std::filesystem::absolute(formats::arrangementPath(source, page)),
                                             unreachable);
}

} // namespace

Job::Job(const Options& options) : options_(options) {
    for (const std::string& path : {options.output, options.timings})
        if (!path.empty())
            requireOutput(path);
    // Loading the fonts belongs to starting up, not to whichever step first measures text.
    for (const bool bold : {false, true})
        metrics_.width("x", {.bold = bold});
}

void Job::announce(std::string_view step) {
    status_.show(inputName(options_.input).append(": ").append(step));
}

Timings::Timer Job::begin(std::string_view step) {
    announce(step);
    return timings_.start(step);
}

Diagram Job::read() {
    const auto timer = begin("read");
    // Someone may be typing there.
    if (options_.input == standardStream)
        status_.erase();
    const std::string name = inputName(options_.input);
    const formats::ReadOptions how{options_.from, options_.page.value_or(1)};
    formats::ReadResult result = options_.input == standardStream
                                     ? formats::readBytes(readInput(options_.input), name, how)
                                     : formats::readFile(options_.input, how);
    printWarnings(result.warnings);
    if (result.pages.size() > 1 && !options_.page)
        printWarnings(
            {name + ": this is page 1 of " + std::to_string(result.pages.size()) + "; --page chooses another"});
    original_ = std::move(formats::isTextSource(result.format) ? result.text : result.original);
    inputFormat_ = result.format;

    Diagram& diagram = result.diagram;
    diagram.sheet.settings.flow = options_.flow.value_or(diagram.sheet.settings.flow);
    diagram.sheet.settings.ratio = options_.ratio.value_or(diagram.sheet.settings.ratio);
    if (options_.theme)
        diagram.sheet.settings.theme = *options_.theme;
    if (options_.style) {
        diagram.sheet.settings.style = *options_.style;
        for (const EdgeIndex index : diagram.edges())
            diagram.edge(index).style.reset();
    }
    return std::move(diagram);
}

void Job::warn(const std::vector<std::string>& warnings) const {
    for (const std::string& warning : warnings)
        printWarnings({inputName(options_.input).append(": ").append(warning)});
}

void Job::layOut(Diagram& diagram) {
    const auto timer = begin("layout");
    try {
        const auto progress = [this](double share) {
            status_.setShare(share);
            return true;
        };
        growWithText(diagram, metrics_);
        const Layout layout = inlay::layOut(diagram, metrics_, {.progress = progress}).value();
        storeLayout(diagram, layout);
        warn(layout.warnings);
    } catch (const Error& error) {
        throw formats::inFile(inputName(options_.input), error);
    }
}

bool Job::followSketch(Diagram& diagram) {
    const std::string name = inputName(options_.sketch);
    formats::ReadResult sketch = formats::readBytes(readInput(options_.sketch), name);
    printWarnings(sketch.warnings);
    const auto timer = begin("layout");
    try {
        if (layOutLike(diagram, Document(std::move(sketch.diagram), metrics_).diagram(), metrics_))
            return true;
    } catch (const Error& error) {
        throw formats::inFile(name, error);
    }
    printWarnings({name + ": it has no usable places for these nodes, so they were laid out from scratch"});
    return false;
}

Document Job::open(Diagram diagram) {
    const std::string name = inputName(options_.input);
    try {
        announce("route");
        Document document(std::move(diagram), metrics_, [this](double share) {
            announce(share > 0 && share < 1 ? "layout" : "route");
            status_.setShare(share);
            return true;
        });
        const OpenReport& report = document.openReport();
        warn(report.warnings);
        if (report.layoutMs)
            timings_.add("layout", *report.layoutMs);
        if (report.routeMs)
            timings_.add("route", *report.routeMs);
        if (const std::vector<Edit> edits = viewEdits(options_, document.diagram()); !edits.empty()) {
            const auto timer = begin("view");
            document.apply(edits);
        }
        return document;
    } catch (const Error& error) {
        throw formats::inFile(name, error);
    }
}

void Job::addOutput(const Document& document, const std::string& path, formats::Format format) {
    requireOutput(path);
    try {
        if (isSameFile(path, options_.input) && !keepsAll(document, inputFormat_, format, options_.picture.embed))
            throw Error("the result holds less than the input that it would replace; give it another name");
        auto [bytes, loss] =
            ui::renderOutput(document.diagram(), document.scene(), format, options_.picture, metrics_, original_);
        if (!loss.empty())
            printWarnings({path + ": " + loss});
        addOutput(path, std::move(bytes));
    } catch (const Error& error) {
        throw formats::inFile(path, error);
    }
}

void Job::saveInPlace(const Document& document, const std::string& text) {
    if (options_.input == standardStream)
        throw Error("--in-place needs a file, and not standard input");
    if (!readsText())
        return addOutput(document, options_.input, inputFormat_);
    formats::SourceText saved = source();
    saved.text = text;
    const std::string path = formats::arrangementPath(saved.path, saved.page);
    requireOutput(path);
    addOutput(path,
              formats::write(formats::arrangementFor(saved, document.diagram()), {}, formats::Format::Inlay).bytes);
    if (text != original_)
        patched_ = std::move(saved);
}

void Job::finish(const Document& document) {
    if (!options_.output.empty() || !outputs_.empty()) {
        const auto timer = begin("write");
        if (!options_.output.empty())
            addOutput(document, options_.output, options_.to.value());
        status_.erase();
        // First, since an arrangement that lags behind its text is no harm.
        if (patched_)
            formats::saveText(*patched_);
        for (const auto& [path, bytes] : outputs_) {
            if (const int page = options_.page.value_or(1); readsText() && isArrangement(path, options_.input, page))
                printWarnings(formats::claimArrangement(document.diagram(), options_.input, page));
            writeOutput(path, bytes);
        }
    }
    if (!options_.timings.empty())
        writeOutput(options_.timings, timings_.text());
    else if (outputs_.empty())
        printWarnings({"nothing was written: give -o, or a 'save' op"});
}

} // namespace inlay::app
