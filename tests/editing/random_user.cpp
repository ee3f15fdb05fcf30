#include "tests/editing/random_user.h"

#include "editing/excerpt.h"
#include "tests/editing/drawing.h"

namespace inlay::test {

Edit RandomUser::any() {
    const int choice = between(0, 19);
    return choice < 9    ? change()
           : choice < 11 ? restructure()
           : choice < 14 ? shape()
           : choice < 16 ? arrange()
                         : look();
}

Edit RandomUser::look() {
    switch (between(0, 7)) {
    case 0:
        return edit::Focus{{anyNode()}};
    case 1:
        return edit::ShowDepth{between(1, 3)};
    case 2:
    case 3:
        return edit::ShowAspect{static_cast<Aspect>(between(0, 5)), between(0, 1) == 0};
    default:
        return edit::Fold{anyContainer(), between(0, 2) > 0};
    }
}

Edit RandomUser::change() {
    const std::string node = anyNode();
    switch (between(0, 9)) {
    case 0:
        return edit::Add{newId(), between(0, 4) == 0 ? NodeKind::Entry : NodeKind::State, "New", anyContainer(),
                         rectOf(document_, node).corner() * 0.5 + offset(30)};
    case 1:
        return edit::Connect{newId(), node, anyNode(), std::nullopt, between(0, 1) == 0 ? "event" : ""};
    case 2: {
        const Diagram& diagram = document_.diagram();
        const bool leavesEnough = diagram.nodes().size() > diagram.subtree(diagram.findNode(node)).size() + 4;
        return edit::Remove{between(0, 1) == 0 && leavesEnough ? node : anyLine()};
    }
    case 3:
        return edit::Resize{node, {1.0 * between(40, 200), 1.0 * between(30, 120)}};
    case 4:
        return edit::Reparent{node, anyContainer(), rectOf(document_, anyNode()).corner()};
    case 5:
        return edit::Rename{between(0, 1) == 0 ? node : anyLine(), std::string(between(1, 20), 'x')};
    case 6:
        return edit::Reconnect{anyLine(), between(0, 1), node};
    default:
        return edit::Move{{node}, offset(between(0, 1) == 0 ? 12 : 150)};
    }
}

Edit RandomUser::restructure() {
    const std::string node = anyNode();
    const NodeIndex index = document_.diagram().findNode(node);
    switch (between(0, 5)) {
    case 0:
        return edit::Group{newId(), NodeKind::State, "Group", {node}};
    case 1:
        return edit::Ungroup{anyContainer()};
    case 2:
        return edit::Reverse{anyLine()};
    case 3:
        return edit::Lock{node};
    case 4:
        if (document_.scene().nodes[index].visible)
            return edit::Insert{excerpt(document_.diagram(), document_.scene(), {index}), "", offset(150)};
        [[fallthrough]];
    default:
        return edit::Set{"activities", between(0, 1) == 0 ? "entry / start\nexit / stop" : "", node};
    }
}

Edit RandomUser::shape() {
    const std::string line = anyLine();
    switch (between(0, 6)) {
    case 0:
        return edit::Split{line, 0, 0.5, offset(30)};
    case 1:
        return edit::AnchorEnd{line, between(0, 1), static_cast<Side>(between(0, 3)), between(1, 9) / 10.0};
    case 2:
        return edit::Alternative{line};
    case 3:
        return edit::MoveLabel{line, 0, offset(40)};
    case 4:
        return edit::Release{line};
    default:
        return edit::Bend{line, between(0, 2), offset(40)};
    }
}

Edit RandomUser::arrange() {
    switch (between(0, 5)) {
    case 0:
        return edit::RouteAll{};
    case 1:
        return edit::Tidy{};
    case 2:
        return edit::Tidy{.compact = true};
    case 3:
        return edit::LayOut{{anyContainer()}};
    default:
        return edit::LayOut{};
    }
}

int RandomUser::between(int least, int most) {
    return randomBetween(random_, least, most);
}

Point RandomUser::offset(int most) {
    return {1.0 * between(-most, most), 1.0 * between(-most, most)};
}

int RandomUser::pick(const std::vector<int>& slots) {
    return slots[between(0, static_cast<int>(slots.size()) - 1)];
}

std::string RandomUser::newId() {
    return "new" + std::to_string(++made_);
}

std::string RandomUser::anyNode() {
    return document_.diagram().node(pick(document_.diagram().nodes())).id;
}

std::string RandomUser::anyLine() {
    const std::vector<EdgeIndex> edges = document_.diagram().edges();
    return edges.empty() ? "" : document_.diagram().edge(pick(edges)).id;
}

std::string RandomUser::anyContainer() {
    std::vector<NodeIndex> nodes = document_.diagram().nodes();
    std::erase_if(nodes, [&](NodeIndex node) { return document_.diagram().children(node).empty(); });
    return nodes.empty() ? anyNode() : document_.diagram().node(pick(nodes)).id;
}

} // namespace inlay::test
