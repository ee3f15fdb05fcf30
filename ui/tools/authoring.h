#pragma once

#include "core/member_text.h"
#include "ui/canvas/inline_editor.h"
#include "ui/tools/creation.h"

namespace inlay::ui {

/// Adds elements and lets the user type their text in place.
class Authoring {
public:
    explicit Authoring(Canvas& canvas) : model_(canvas.model()), editor_(new InlineEditor(canvas)) {}

    /// One undo step. The new node is selected, and ready to be named.
    void add(const NewNode& node, NodeIndex connectedFrom = none);
    /// Puts a new container around nodes that have one parent, likewise.
    void group(const std::vector<NodeIndex>& nodes);
    void renameNode(NodeIndex index);
    /// Edits the list of members at that point, or else the name.
    void editTextAt(NodeIndex index, Point at);
    /// With the cursor after that line or, with none, on a new one at the end.
    void editList(NodeIndex index, MemberList list, std::optional<int> line = {});
    /// Without a number, the line's centre label, which it need not have yet.
    void editLabel(EdgeIndex index, std::optional<int> label = {});
    void renameSelection();

private:
    DocumentModel& model_;
    InlineEditor* editor_;
};

/// Whether the window offers that list for nodes of that kind.
bool usuallyHas(NodeKind kind, MemberList list);

} // namespace inlay::ui
