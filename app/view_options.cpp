#include "app/view_options.h"

#include <inlay/error.h>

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

std::vector<Edit> styleEdits(const Options& options, const Diagram& diagram) {
    std::vector<Edit> edits;
    if (options.theme)
        edits.emplace_back(edit::Set{"theme", std::string(wordFor(*options.theme))});
    if (options.merge)
        edits.emplace_back(edit::Set{"merge", std::string(wordFor(*options.merge))});
    if (options.style) {
        edits.emplace_back(edit::Set{"style", std::string(wordFor(*options.style))});
        for (const EdgeIndex index : diagram.edges())
            if (diagram.edge(index).style)
                edits.emplace_back(edit::Set{.name = "style", .id = diagram.edge(index).id, .isLine = true});
    }
    return edits;
}

/// From the coarsest choice to the finest, so that each can refine those before it.
std::vector<Edit> viewEdits(const Options& options, const Diagram& diagram) {
    std::vector<Edit> edits;
    if (!options.view.empty())
        edits.emplace_back(edit::ShowNamedView{options.view});
    if (options.depth)
        edits.emplace_back(edit::ShowDepth{*options.depth});
    edit::Focus focus;
    for (const std::string& node : options.focus)
        focus.nodes.push_back(nodeId(diagram, node));
    if (!focus.nodes.empty())
        edits.emplace_back(std::move(focus));
    for (const Aspect aspect : options.hide)
        edits.emplace_back(edit::ShowAspect{aspect, false});
    edit::Around around{.steps = options.steps};
    for (const std::string& node : options.around)
        around.nodes.push_back(nodeId(diagram, node));
    if (!around.nodes.empty())
        edits.emplace_back(std::move(around));
    for (const std::string& node : options.fold)
        edits.emplace_back(edit::Fold{nodeId(diagram, node)});
    return edits;
}

} // namespace inlay::app
