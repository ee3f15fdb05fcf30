#pragma once

#include "editing/edit.h"
#include "editing/workbench.h"

/// What each edit does. One that throws Error may have begun; the caller abandons the step.
namespace inlay {

/// `none` for an empty id. Throws Error if there is no such node, or it cannot hold others.
NodeIndex containerWithId(const Workbench& bench, const std::string& id);
/// Leaves the node's place to the caller.
void setParent(Workbench& bench, NodeIndex index, NodeIndex parent);

void perform(Workbench& bench, const edit::Add& add);
void perform(Workbench& bench, const edit::Insert& insert);
void perform(Workbench& bench, const edit::Group& group);
void perform(Workbench& bench, const edit::Move& move);
void perform(Workbench& bench, const edit::MoveEach& moves);
void perform(Workbench& bench, const edit::Resize& resize);
void perform(Workbench& bench, const edit::Lock& lock);
void perform(Workbench& bench, const edit::Reparent& reparent);

void perform(Workbench& bench, const edit::Connect& connect);
void perform(Workbench& bench, const edit::Reconnect& reconnect);
void perform(Workbench& bench, const edit::Remove& remove);
void perform(Workbench& bench, const edit::Reverse& reverse);
void perform(Workbench& bench, const edit::Ungroup& ungroup);

void perform(Workbench& bench, const edit::Fold& fold);
void perform(Workbench& bench, const edit::Focus& focus);
void perform(Workbench& bench, const edit::ShowDepth& show);
void perform(Workbench& bench, const edit::ShowAspect& aspect);
void perform(Workbench& bench, const edit::ShowView& view);
void perform(Workbench& bench, const edit::ShowNamedView& view);
void perform(Workbench& bench, const edit::NameView& name);

void perform(Workbench& bench, const edit::Bend& bend);
void perform(Workbench& bench, const edit::Split& split);
void perform(Workbench& bench, const edit::AnchorEnd& anchor);
void perform(Workbench& bench, const edit::Alternative& alternative);
void perform(Workbench& bench, const edit::MoveLabel& move);
void perform(Workbench& bench, const edit::Release& release);
void perform(Workbench& bench, const edit::RouteAll& all);

void perform(Workbench& bench, const edit::LayOut& command);
void perform(Workbench& bench, const edit::ApplyLayout& apply);
void perform(Workbench& bench, const edit::Tidy& tidy);

void perform(Workbench& bench, const edit::Rename& rename);
void perform(Workbench& bench, const edit::Set& set);

} // namespace inlay
