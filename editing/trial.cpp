#include "editing/trial.h"

namespace inlay {

Trial tryOut(Workbench& bench, const std::function<void()>& change) {
    Patch step = bench.finishStep();
    change();
    Trial trial{bench.finishStep()};
    std::vector<EdgeIndex> lines;
    for (const auto& entry : trial.patch.edges)
        lines.push_back(entry.first);
    trial.after = bench.live().router().tally(lines);
    bench.exchange(trial.patch);
    trial.before = bench.live().router().tally(lines);
    bench.resumeStep(std::move(step));
    return trial;
}

void keep(Workbench& bench, Trial trial) {
    Patch step = bench.finishStep();
    bench.exchange(trial.patch);
    step.append(std::move(trial.patch));
    bench.resumeStep(std::move(step));
}

} // namespace inlay
