#pragma once

#include "editing/transaction.h"
#include <inlay/edit.h>

/// What each edit does. One that throws Error may have begun; the caller abandons the step.
namespace inlay {

/// `none` for an empty id. Throws Error if there is no such node, or it cannot hold others.
NodeIndex containerWithId(const Transaction& transaction, const std::string& id);
/// Leaves the node's place to the caller.
void setParent(Transaction& transaction, NodeIndex index, NodeIndex parent);

void perform(Transaction& transaction, const edit::Add& add);
void perform(Transaction& transaction, const edit::Insert& insert);
void perform(Transaction& transaction, const edit::Group& group);
void perform(Transaction& transaction, const edit::Move& move);
void perform(Transaction& transaction, const edit::MoveEach& moves);
void perform(Transaction& transaction, const edit::Align& align);
void perform(Transaction& transaction, const edit::Distribute& distribute);
void perform(Transaction& transaction, const edit::Resize& resize);
void perform(Transaction& transaction, const edit::Fit& fit);
void perform(Transaction& transaction, const edit::Lock& lock);
void perform(Transaction& transaction, const edit::Reparent& reparent);

void perform(Transaction& transaction, const edit::Connect& connect);
void perform(Transaction& transaction, const edit::Reconnect& reconnect);
void perform(Transaction& transaction, const edit::Remove& remove);
void perform(Transaction& transaction, const edit::Reverse& reverse);
void perform(Transaction& transaction, const edit::Ungroup& ungroup);

void perform(Transaction& transaction, const edit::Fold& fold);
void perform(Transaction& transaction, const edit::Focus& focus);
void perform(Transaction& transaction, const edit::Around& around);
void perform(Transaction& transaction, const edit::ShowDepth& show);
void perform(Transaction& transaction, const edit::ShowAspect& aspect);
void perform(Transaction& transaction, const edit::ShowView& view);
void perform(Transaction& transaction, const edit::ShowNamedView& view);
void perform(Transaction& transaction, const edit::NameView& name);

void perform(Transaction& transaction, const edit::Bend& bend);
void perform(Transaction& transaction, const edit::Split& split);
void perform(Transaction& transaction, const edit::AnchorEnd& anchor);
void perform(Transaction& transaction, const edit::Alternative& alternative);
void perform(Transaction& transaction, const edit::MoveLabel& move);
void perform(Transaction& transaction, const edit::Release& release);
void perform(Transaction& transaction, const edit::RouteAll& all);

void perform(Transaction& transaction, const edit::LayOut& command);
void perform(Transaction& transaction, const edit::ApplyLayout& apply);
void perform(Transaction& transaction, const edit::AddHint& add);
void perform(Transaction& transaction, const edit::DropHints& drop);
void perform(Transaction& transaction, const edit::Tidy& command);

void perform(Transaction& transaction, const edit::Reconcile& reconcile);

void perform(Transaction& transaction, const edit::Rename& rename);
void perform(Transaction& transaction, const edit::Set& set);

} // namespace inlay
