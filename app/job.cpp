#include "app/job.h"

#include "app/streams.h"
#include "formats/problems.h"
#include "ui/output.h"

namespace inlay::app {

namespace {

/// The id of the node that has this id or else, as the only one, this name.
std::string nodeId(const Diagram& diagram, const std::string& word) {
    if (diagram.findNode(word) != none)
        return word;
    std::vector<std::string> ids;
    for (const NodeIndex index : diagram.nodes())
        if (diagram.node(index).name == word)
            ids.push_back(diagram.node(index).id);
    if (ids.empty())
        throw Error("no node has the id or name '" + word + "'");
    if (ids.size() > 1)
        throw Error("several nodes have the name '" + word + "'; give an id, such as '" + ids[0] + "' or '" + ids[1] +
                    "'");
    return ids[0];
}

} // namespace

Job::Job(const Options& options) : options_(options) {
    for (const std::string& path : {options.output, options.timings})
        if (!path.empty())
            requireOutput(path);
}

Diagram Job::read() {
    const auto timer = timings_.start("read");
    const std::string name = inputName(options_.input);
    formats::ReadResult result = formats::readBytes(readInput(options_.input), name, options_.from);
    if (options_.page != 1)
        throw Error(name + ": there is no page " + std::to_string(options_.page) + "; the file has one page");
    printWarnings(result.warnings);

    Diagram& diagram = result.diagram;
    if (options_.theme)
        diagram.sheet.settings.theme = *options_.theme;
    if (options_.style) {
        diagram.sheet.settings.style = *options_.style;
        for (const EdgeIndex index : diagram.edges())
            diagram.edge(index).style.reset();
    }
    return std::move(diagram);
}

Document Job::open(Diagram diagram) {
    const std::string name = inputName(options_.input);
    try {
        Document document(std::move(diagram), metrics_);
        const OpenReport& report = document.openReport();
        for (const std::string& warning : report.warnings)
            printWarnings({std::string(name).append(": ").append(warning)});
        if (report.layoutMs)
            timings_.add("layout", *report.layoutMs);
        if (report.routeMs)
            timings_.add("route", *report.routeMs);
        showView(document);
        return document;
    } catch (const Error& error) {
        throw formats::inFile(name, error);
    }
}

/// From the coarsest choice to the finest, so that each can refine those before it.
void Job::showView(Document& document) {
    std::vector<Edit> edits;
    if (!options_.view.empty())
        edits.emplace_back(edit::ShowNamedView{options_.view});
    if (options_.depth)
        edits.emplace_back(edit::ShowDepth{*options_.depth});
    edit::Focus focus;
    for (const std::string& node : options_.focus)
        focus.nodes.push_back(nodeId(document.diagram(), node));
    if (!focus.nodes.empty())
        edits.emplace_back(std::move(focus));
    for (const std::string& node : options_.fold)
        edits.emplace_back(edit::Fold{nodeId(document.diagram(), node)});
    for (const Aspect aspect : options_.hide)
        edits.emplace_back(edit::ShowAspect{aspect, false});
    if (!edits.empty()) {
        const auto timer = timings_.start("view");
        document.apply(edits);
    }
}

void Job::addOutput(const Document& document, const std::string& path, formats::Format format) {
    requireOutput(path);
    try {
        outputs_.emplace_back(
            path, ui::renderOutput(document.diagram(), document.scene(), format, options_.picture, metrics_));
    } catch (const Error& error) {
        throw formats::inFile(path, error);
    }
}

void Job::finish(const Document& document) {
    if (!options_.output.empty() || !outputs_.empty()) {
        const auto timer = timings_.start("write");
        if (!options_.output.empty())
            addOutput(document, options_.output, options_.to.value());
        for (const auto& [path, bytes] : outputs_)
            writeOutput(path, bytes);
    }
    if (!options_.timings.empty())
        writeOutput(options_.timings, timings_.text());
}

} // namespace inlay::app
