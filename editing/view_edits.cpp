// Edits that change what is folded and hidden.

#include "core/collections.h"
#include "core/error.h"
#include "editing/arranger.h"
#include "editing/operations.h"

namespace inlay {

namespace {

void show(Workbench& bench, View view) {
    const Diagram& diagram = bench.diagram();
    std::erase_if(view.folded,
                  [&](NodeIndex node) { return !diagram.hasNode(node) || diagram.children(node).empty(); });
    if (view == diagram.sheet.view)
        return;
    bench.show(view);
    if (diagram.mode != Mode::Manual)
        return;
    // Stored as they come out, the new sizes leave adaptation nothing to do.
    Arranger arranger(bench);
    for (const NodeIndex node : diagram.nodes())
        arranger.refit(node);
    arranger.finish();
}

template <class IsFolded>
void foldWhere(Workbench& bench, IsFolded isFolded) {
    View view{.hidden = bench.diagram().sheet.view.hidden};
    for (const NodeIndex node : bench.diagram().nodes())
        if (!bench.diagram().children(node).empty() && isFolded(node))
            view.folded.insert(node);
    show(bench, std::move(view));
}

const View& viewNamed(const Workbench& bench, const std::string& name) {
    const auto& views = bench.diagram().sheet.namedViews;
    if (const auto found = views.find(name); found != views.end())
        return found->second;
    std::string known;
    for (const auto& entry : views)
        known += (known.empty() ? "; there is '" : ", '") + entry.first + "'";
    throw Error("there is no view named '" + name + "'" + known);
}

} // namespace

void perform(Workbench& bench, const edit::Fold& fold) {
    View view = bench.diagram().sheet.view;
    setMembership(view.folded, bench.nodeWithId(fold.node), fold.folded);
    show(bench, std::move(view));
}

void perform(Workbench& bench, const edit::Focus& focus) {
    std::set<NodeIndex> open;
    for (const std::string& id : focus.nodes)
        for (NodeIndex node = bench.nodeWithId(id); node != none; node = bench.diagram().node(node).parent)
            open.insert(node);
    foldWhere(bench, [&](NodeIndex node) { return !open.contains(node); });
}

void perform(Workbench& bench, const edit::ShowDepth& show) {
    if (show.depth < 1)
        throw Error("the depth must be 1 or more");
    foldWhere(bench, [&](NodeIndex node) { return bench.diagram().depth(node) + 1 >= show.depth; });
}

void perform(Workbench& bench, const edit::ShowAspect& aspect) {
    View view = bench.diagram().sheet.view;
    setMembership(view.hidden, aspect.aspect, !aspect.visible);
    show(bench, std::move(view));
}

void perform(Workbench& bench, const edit::ShowView& view) {
    show(bench, view.view);
}

void perform(Workbench& bench, const edit::ShowNamedView& view) {
    show(bench, viewNamed(bench, view.name));
}

void perform(Workbench& bench, const edit::NameView& name) {
    if (name.name.empty())
        throw Error("a view needs a name");
    if (name.keep) {
        bench.changeSheet().namedViews[name.name] = bench.diagram().sheet.view;
    } else {
        viewNamed(bench, name.name);
        bench.changeSheet().namedViews.erase(name.name);
    }
}

} // namespace inlay
