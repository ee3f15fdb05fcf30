#include <inlay/kinds.h>

namespace inlay {

Outline outlineOf(NodeKind kind) {
    using enum NodeKind;
    switch (kind) {
    case Initial:
    case Final:
    case History:
    case DeepHistory:
    case Junction:
    case Entry:
    case Exit:
    case Scenario:
        return Outline::Ellipse;
    case Choice:
    case Diamond:
        return Outline::Rhombus;
    default:
        return Outline::Rectangle;
    }
}

bool isBar(NodeKind kind) {
    return kind == NodeKind::Fork || kind == NodeKind::Join;
}

bool sitsOnBorder(NodeKind kind) {
    return kind == NodeKind::Entry || kind == NodeKind::Exit;
}

bool canContain(NodeKind kind) {
    using enum NodeKind;
    return kind == Box || kind == State || kind == Parallel || kind == Region || kind == Package || kind == Object ||
           kind == ObjectSet;
}

bool isInheritance(EdgeKind kind) {
    return kind == EdgeKind::Generalization || kind == EdgeKind::Realization;
}

std::optional<Aspect> aspectOf(NodeKind kind) {
    if (kind >= NodeKind::State && kind <= NodeKind::Exit)
        return Aspect::Behaviour;
    if (kind == NodeKind::Scenario || kind == NodeKind::Actor)
        return Aspect::User;
    if (kind == NodeKind::Diamond)
        return Aspect::Structure;
    return kind == NodeKind::Note ? std::optional(Aspect::Notes) : std::nullopt;
}

std::optional<Aspect> aspectOf(EdgeKind kind) {
    if (kind == EdgeKind::Line || kind == EdgeKind::Connector)
        return std::nullopt;
    return kind == EdgeKind::Transition ? Aspect::Behaviour : Aspect::Structure;
}

} // namespace inlay
