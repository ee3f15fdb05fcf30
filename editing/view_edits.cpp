// Edits that change what is folded and hidden.

#include "editing/arranger.h"
#include "editing/operations.h"
#include "layout/view/around.h"
#include <inlay/collections.h>
#include <inlay/error.h>

namespace inlay {

namespace {

void show(Transaction& transaction, View view) {
    const Diagram& diagram = transaction.diagram();
    std::erase_if(view.folded,
                  [&](NodeIndex node) { return !diagram.hasNode(node) || diagram.children(node).empty(); });
    std::erase_if(view.omitted, [&](NodeIndex node) { return !diagram.hasNode(node); });
    if (view == diagram.sheet.view)
        return;
    transaction.show(view);
    if (diagram.mode != Mode::Manual)
        return;
    // Stored as they come out, the new sizes leave adaptation nothing to do.
    Arranger arranger(transaction);
    arranger.dropCounterparts();
    for (const NodeIndex node : diagram.nodes())
        arranger.refit(node);
    arranger.finish();
}

template <class IsFolded>
void foldWhere(Transaction& transaction, IsFolded isFolded) {
    View view{.hidden = transaction.diagram().sheet.view.hidden};
    for (const NodeIndex node : transaction.diagram().nodes())
        if (!transaction.diagram().children(node).empty() && isFolded(node))
            view.folded.insert(node);
    show(transaction, std::move(view));
}

const View& viewNamed(const Transaction& transaction, const std::string& name) {
    const auto& views = transaction.diagram().sheet.namedViews;
    if (const auto found = views.find(name); found != views.end())
        return found->second;
    std::string known;
    for (const auto& entry : views)
        known += (known.empty() ? "; there is '" : ", '") + entry.first + "'";
    throw Error("there is no view named '" + name + "'" + known);
}

} // namespace

void perform(Transaction& transaction, const edit::Fold& fold) {
    View view = transaction.diagram().sheet.view;
    const NodeIndex node = transaction.nodeWithId(fold.node);
    setMembership(view.folded, node, fold.folded);
    for (const NodeIndex child : transaction.diagram().children(node))
        view.omitted.erase(child);
    show(transaction, std::move(view));
}

void perform(Transaction& transaction, const edit::Focus& focus) {
    std::set<NodeIndex> open;
    for (const std::string& id : focus.nodes)
        for (NodeIndex node = transaction.nodeWithId(id); node != none; node = transaction.diagram().node(node).parent)
            open.insert(node);
    foldWhere(transaction, [&](NodeIndex node) { return !open.contains(node); });
}

void perform(Transaction& transaction, const edit::Around& around) {
    if (around.steps < 1)
        throw Error("the number of steps must be 1 or more");
    show(transaction, viewAround(transaction.diagram(), transaction.nodesWithIds(around.nodes), around.steps));
}

void perform(Transaction& transaction, const edit::ShowDepth& show) {
    if (show.depth < 1)
        throw Error("the depth must be 1 or more");
    foldWhere(transaction, [&](NodeIndex node) { return transaction.diagram().depth(node) + 1 >= show.depth; });
}

void perform(Transaction& transaction, const edit::ShowAspect& aspect) {
    View view = transaction.diagram().sheet.view;
    setMembership(view.hidden, aspect.aspect, !aspect.visible);
    show(transaction, std::move(view));
}

void perform(Transaction& transaction, const edit::ShowView& view) {
    show(transaction, view.view);
}

void perform(Transaction& transaction, const edit::ShowNamedView& view) {
    show(transaction, viewNamed(transaction, view.name));
}

void perform(Transaction& transaction, const edit::NameView& name) {
    if (name.name.empty())
        throw Error("a view needs a name");
    if (name.keep) {
        transaction.changeSheet().namedViews[name.name] = transaction.diagram().sheet.view;
    } else {
        viewNamed(transaction, name.name);
        transaction.changeSheet().namedViews.erase(name.name);
    }
}

} // namespace inlay
