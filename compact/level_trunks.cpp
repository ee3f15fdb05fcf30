#include "compact/level_trunks.h"

namespace inlay::compact {

std::vector<LevelTrunk> evenLevelTrunks(const Drawing& drawing) {
    std::map<int, std::vector<int>> nets;
    for (int index = 0; index < std::ssize(drawing.wires); ++index)
        if (drawing.wires[index].upward)
            nets[drawing.wires[index].net].push_back(index);
    std::vector<LevelTrunk> trunks;
    for (auto& [net, wires] : nets) {
        const Wire& first = drawing.wires[wires[0]];
        std::set<int> bars;
        const auto hangsFromBar = [&](int index) {
            const Wire& wire = drawing.wires[index];
            if (wire.points.size() == 4)
                bars.insert(wire.points[1][1]);
            return (wire.points.size() == 2 || wire.points.size() == 4) && wire.onward == none &&
                   wire.ports[1].box == first.ports[1].box && wire.points[0][0] == wire.points[1][0] &&
                   wire.points[0][1] == first.points[0][1];
        };
        if (wires.size() % 2 == 1 || !std::ranges::all_of(wires, hangsFromBar) || bars.size() != 1)
            continue;
        const auto [left, right] =
            std::ranges::minmax(wires, {}, [&](int wire) { return drawing.wires[wire].points[0][0]; });
        trunks.push_back({std::move(wires), {left, right}, *bars.begin()});
    }
    return trunks;
}

} // namespace inlay::compact
