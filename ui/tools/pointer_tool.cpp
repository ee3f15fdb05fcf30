#include "ui/tools/pointer_tool.h"

#include "notation/node_drawing.h"
#include "ui/painting/qt_types.h"
#include "ui/tools/marks.h"

namespace inlay::ui {

namespace {

using Part = Hit::Part;

/// A press that moves less than this is a click.
constexpr double dragPixels = 4;

bool contains(const Selection& selection, const Selection& part) {
    return std::includes(selection.nodes.begin(), selection.nodes.end(), part.nodes.begin(), part.nodes.end()) &&
           std::includes(selection.edges.begin(), selection.edges.end(), part.edges.begin(), part.edges.end());
}

void toggle(std::vector<int>& indices, const std::vector<int>& toggled) {
    for (const int index : toggled)
        if (std::erase(indices, index) == 0)
            indices.push_back(index);
}

std::optional<Point> directionOf(int key) {
    constexpr auto directions = std::to_array<Point>({{-1, 0}, {0, -1}, {1, 0}, {0, 1}});
    if (key < Qt::Key_Left || key > Qt::Key_Down)
        return std::nullopt;
    return directions.at(key - Qt::Key_Left);
}

} // namespace

PointerTool::PointerTool(Canvas& canvas, Authoring& authoring)
    : canvas_(canvas), model_(canvas.model()), authoring_(authoring) {
    canvas_.setTool(this);
    connect(&model_, &DocumentModel::replaced, this, [this] {
        gesture_.reset();
        state_ = State::Idle;
        arm({});
    });
}

PointerTool::~PointerTool() {
    canvas_.setTool(nullptr);
}

std::vector<Handle> PointerTool::handles() const {
    return handlesFor(canvas_.items().displayed(), model_.selection(), target_.hovered, canvas_.zoom());
}

PointerTool::Target PointerTool::targetAt(Point at) const {
    const Scene& scene = canvas_.items().displayed();
    Target target{canvas_.hitAt(at)};
    target.hovered = target.hit.part == Part::Body || target.hit.part == Part::FoldIcon ? target.hit.node : none;
    // The handles stand outside their node, so it stays hovered on the way to them.
    const NodeIndex before = target_.hovered;
    if (model_.diagram().hasNode(before) && model_.diagram().holds(target.hit.node, before) &&
        target.hit.node != before && scene.nodes[before].rect.grown(hoverReach(canvas_.zoom())).contains(at))
        target.hovered = before;

    std::vector<Handle> handles = handlesFor(scene, model_.selection(), target.hovered, canvas_.zoom());
    append(handles, dividersOf(scene, target.hit.node, canvas_.zoom()));
    for (const Handle& handle : handles) {
        if (handle.area.contains(at) && (target.hit.part != Part::FoldIcon || handle.kind == Handle::Kind::Corner)) {
            target.handle = handle;
            break;
        }
    }
    return target;
}

void PointerTool::hover(const Pointer& pointer) {
    const Target target = armed_ || isSpaceDown_ ? Target{} : targetAt(pointer.at);
    if (armed_)
        ghost_ = newNodeAt(*armed_, pointer);
    if (std::exchange(target_, target) != target || armed_)
        canvas_.viewport()->update();
    canvas_.viewport()->setCursor(cursor());
    Q_EMIT hintChanged(idleHint());
}

void PointerTool::forgetTarget() {
    target_ = {};
    ghost_.reset();
    canvas_.viewport()->setCursor(cursor());
    canvas_.viewport()->update();
    Q_EMIT hintChanged(idleHint());
}

Qt::CursorShape PointerTool::cursor() const {
    if (isSpaceDown_)
        return Qt::OpenHandCursor;
    if (armed_)
        return Qt::CrossCursor;
    if (target_.handle)
        return cursorFor(*target_.handle);
    return target_.hit.part == Part::FoldIcon ? Qt::PointingHandCursor : Qt::ArrowCursor;
}

QString PointerTool::idleHint() const {
    if (armed_)
        return tr("Click to place it · Esc cancels");
    if (target_.handle && target_.handle->isPinned)
        return tr("Pinned: drag to move it, double-click to release it");
    if (target_.handle && target_.handle->kind == Handle::Kind::Connect)
        return tr("Drag to connect · Click to add a connected neighbour");
    if (target_.handle && target_.handle->kind == Handle::Kind::Split)
        return tr("Drag to add a bend");
    switch (target_.hit.part) {
    case Part::FoldIcon:
        return tr("Click to fold or unfold");
    case Part::Body:
        return tr("Drag to move · Double-click text to edit it · Drag a blue dot to connect");
    case Part::Interior:
        return tr("Drag to move · Shift+drag to select · Double-click to add a node · Ctrl+Shift+wheel folds");
    case Part::Line:
        return tr("Drag to pin the line · Ctrl+drag to add a bend · Double-click to label it");
    case Part::Label:
        return tr("Drag to move the label · Double-click to edit it");
    default:
        return tr("Double-click to add a node · Drag to select · Space+drag pans · Ctrl+wheel zooms");
    }
}

Selection PointerTool::hitElement() const {
    if (target_.hit.edge != none)
        return {.edges = {target_.hit.edge}};
    return target_.hit.node != none ? Selection{.nodes = {target_.hit.node}} : Selection{};
}

void PointerTool::press(const Pointer& pointer, Qt::MouseButton button) {
    if (state_ != State::Idle)
        return;
    // Only the fold icon of a node that stays can be used in mid-animation; anything else needs the diagram at rest.
    if (const Hit hit = canvas_.hitAt(pointer.at);
        hit.part != Part::FoldIcon || !model_.scene().nodes[hit.node].visible)
        canvas_.finishAnimation();
    pressed_ = {canvas_.toScene(pointer.screen), pointer.screen, pointer.modifiers};
    hover(pressed_);
    state_ = State::Pressed;
    button_ = button;
    if (button == Qt::LeftButton && !armed_ && !isSpaceDown_)
        selectOnPress();
}

void PointerTool::selectOnPress() {
    if (target_.handle || target_.hit.part == Part::FoldIcon || pressed_.modifiers.testFlag(Qt::ShiftModifier))
        return;
    const Selection element = hitElement();
    if (element.size() == 0 || !contains(model_.selection(), element))
        model_.select(element);
}

void PointerTool::move(const Pointer& pointer) {
    const bool isPlacing = armed_ && button_ == Qt::LeftButton && !isSpaceDown_;
    if (state_ == State::Idle || (state_ == State::Pressed && isPlacing)) {
        hover(pointer);
        return;
    }
    if (state_ == State::Pressed) {
        if (distance(pointer.screen, pressed_.screen) < dragPixels)
            return;
        canvas_.finishAnimation();
        gesture_ = startGesture();
        state_ = State::Dragging;
        Q_EMIT hintChanged(gesture_->hint());
    }
    gesture_->move(pointer);
    canvas_.viewport()->update();
}

std::unique_ptr<Gesture> PointerTool::startGesture() {
    if (button_ != Qt::LeftButton || isSpaceDown_)
        return startPan(canvas_, pressed_);
    if (target_.handle)
        return startHandleGesture(*target_.handle);

    const Hit& hit = target_.hit;
    const bool withShift = pressed_.modifiers.testFlag(Qt::ShiftModifier);
    if (hit.part == Part::Nothing || (hit.part == Part::Interior && withShift))
        return startMarquee(canvas_, pressed_.at);
    if (hit.edge != none || !contains(model_.selection(), hitElement()))
        model_.select(hitElement());
    if (hit.part == Part::Label)
        return startLabelMove(canvas_, pressed_.at, hit.edge, hit.index);
    if (hit.part != Part::Line)
        return startMove(canvas_, pressed_.at, hit.node);
    const bool hasSegments = model_.scene().edges[hit.edge].route.style == LineStyle::Rectilinear;
    return hasSegments && !pressed_.modifiers.testFlag(Qt::ControlModifier)
               ? startBend(canvas_, pressed_.at, hit.edge, hit.index)
               : startSplit(canvas_, pressed_.at, pressed_.at, hit.edge);
}

std::unique_ptr<Gesture> PointerTool::startHandleGesture(const Handle& handle) {
    switch (handle.kind) {
    case Handle::Kind::Corner:
    case Handle::Kind::Border:
        return startResize(canvas_, pressed_.at, handle);
    case Handle::Kind::Connect:
        return startConnect(canvas_, authoring_, handle.element);
    case Handle::Kind::LineEnd:
        return startEndSlide(canvas_, handle.element, handle.index);
    case Handle::Kind::Split:
    case Handle::Kind::BendPoint:
        return startSplit(canvas_, pressed_.at, handle.area.centre(), handle.element);
    default:
        return startBend(canvas_, pressed_.at, handle.element, handle.index);
    }
}

void PointerTool::release(const Pointer& pointer, Qt::MouseButton button) {
    if (state_ == State::Idle || button != button_)
        return;
    // Idle first: what follows may move the focus, which cancels a tool that is busy.
    state_ = State::Idle;
    if (const std::unique_ptr<Gesture> gesture = std::move(gesture_))
        gesture->finish();
    else
        click(pointer);
    hover({canvas_.toScene(pointer.screen), pointer.screen, pointer.modifiers});
    canvas_.viewport()->update();
}

void PointerTool::click(const Pointer& pointer) {
    if (button_ == Qt::RightButton) {
        arm({});
        target_ = targetAt(pointer.at);
        if (hitElement().size() == 0 || !contains(model_.selection(), hitElement()))
            model_.select(hitElement());
        Q_EMIT menuRequested(canvas_.viewport()->mapToGlobal(toQt(pointer.screen).toPoint()));
    } else if (button_ != Qt::LeftButton || isSpaceDown_) {
        return;
    } else if (armed_) {
        const NewNode node = newNodeAt(*armed_, pointer);
        arm({});
        authoring_.add(node);
    } else if (target_.handle) {
        // Where a line already leaves, the click was meant for the line.
        if (target_.handle->kind == Handle::Kind::Connect && target_.hit.edge != none)
            model_.select(hitElement());
        else if (target_.handle->kind == Handle::Kind::Connect)
            authoring_.add(neighbourOf(model_, target_.handle->element, target_.handle->toward),
                           target_.handle->element);
    } else if (target_.hit.part == Part::FoldIcon) {
        toggleFold(target_.hit.node);
    } else {
        Selection selection = pointer.modifiers.testFlag(Qt::ShiftModifier) ? model_.selection() : Selection{};
        toggle(selection.nodes, hitElement().nodes);
        toggle(selection.edges, hitElement().edges);
        model_.select(std::move(selection));
    }
}

void PointerTool::toggleFold(NodeIndex index) {
    const SceneNode& node = model_.scene().nodes[index];
    model_.apply({edit::Fold{model_.diagram().node(index).id, node.open && node.unseen == 0}});
}

void PointerTool::doubleClick(const Pointer& pointer) {
    press(pointer, Qt::LeftButton);
    const Hit hit = target_.hit;
    const std::optional<Handle> handle = target_.handle;
    const bool isSecondClick = hit.part == Part::FoldIcon || pointer.modifiers.testFlag(Qt::ShiftModifier);
    if (state_ != State::Pressed || isSecondClick || armed_ || isSpaceDown_)
        return;
    state_ = State::Idle;
    if (handle && handle->isPinned) {
        const auto end = handle->kind == Handle::Kind::LineEnd ? std::optional(handle->index) : std::nullopt;
        model_.apply({edit::Release{model_.diagram().edge(handle->element).id, handle->pin, end}});
    } else if (hit.edge != none) {
        authoring_.editLabel(hit.edge, hit.part == Part::Label ? std::optional(hit.index) : std::nullopt);
    } else if (hit.part == Part::Body) {
        authoring_.editTextAt(hit.node, pressed_.at);
    } else if (!handle) {
        authoring_.add(newNodeAt({kindWithin(model_, hit.node)}, pressed_));
    }
    forgetTarget();
}

NewNode PointerTool::newNodeAt(Stencil stencil, const Pointer& pointer) const {
    NodeIndex parent = canvas_.hitAt(pointer.at).node;
    while (parent != none && !canContain(model_.diagram().node(parent).kind))
        parent = model_.diagram().node(parent).parent;
    NewNode added(model_, stencil, parent, pointer.at);
    if (!pointer.modifiers.testFlag(Qt::AltModifier))
        added.alignWithSiblings(model_, canvas_.zoom());
    return added;
}

void PointerTool::leave() {
    forgetTarget();
}

bool PointerTool::key(int code, Qt::KeyboardModifiers modifiers, bool isDown) {
    if (code == Qt::Key_Space) {
        if (std::exchange(isSpaceDown_, isDown) != isDown && state_ == State::Idle)
            forgetTarget();
        return true;
    }
    if (isDown && code == Qt::Key_Escape) {
        if (state_ == State::Idle && !armed_)
            model_.select({});
        cancel();
        return true;
    }
    const auto toward = directionOf(code);
    return isDown && toward && state_ == State::Idle && arrowKey(*toward, modifiers);
}

bool PointerTool::arrowKey(Point toward, Qt::KeyboardModifiers modifiers) {
    const Selection& selection = model_.selection();
    if (modifiers.testFlag(Qt::AltModifier))
        return false;
    if (selection.nodes.empty())
        canvas_.panBy(toward * -40);
    else if (!modifiers.testFlag(Qt::ControlModifier))
        model_.apply(
            {edit::Move{model_.idsOf(selection.nodes), toward * (modifiers.testFlag(Qt::ShiftModifier) ? 10 : 1)}});
    else if (const NodeIndex from = selection.onlyNode(); from != none)
        authoring_.add(neighbourOf(model_, from, toward), from);
    return true;
}

void PointerTool::arm(std::optional<Stencil> stencil) {
    armed_ = stencil;
    forgetTarget();
    Q_EMIT armedKindChanged();
}

void PointerTool::cancel() {
    state_ = State::Idle;
    if (const std::unique_ptr<Gesture> gesture = std::move(gesture_))
        gesture->cancel();
    arm({});
}

void PointerTool::paint(Overlay& overlay) const {
    const Scene& scene = canvas_.items().displayed();
    paintMarks(overlay, canvas_, state_ == State::Idle && !target_.handle ? target_.hit : Hit{});
    if (gesture_) {
        gesture_->paint(overlay);
    } else if (ghost_) {
        if (model_.diagram().hasNode(ghost_->node.parent))
            overlay.highlight(scene.nodes[ghost_->node.parent].rect, 8);
        overlay.draw(drawSpecimen(ghost_->node, ghost_->rect, model_.diagram().sheet.settings.theme, model_.metrics()),
                     0.7);
    } else {
        for (const Handle& handle : handles())
            paintHandle(overlay, handle, handle == target_.handle);
    }
}

} // namespace inlay::ui
