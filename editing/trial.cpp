#include "editing/trial.h"

namespace inlay {

Criteria Trial::added() const {
    return {.crossings = static_cast<double>(after.crossings - before.crossings),
            .bends = static_cast<double>(after.bends - before.bends),
            .length = static_cast<double>(after.length - before.length) / routing::unit};
}

Trial tryOut(Transaction& transaction, const std::function<void()>& change) {
    Patch step = transaction.finishStep();
    Trial trial;
    try {
        change();
        trial.patch = transaction.finishStep();
    } catch (...) {
        transaction.resumeStep(std::move(step));
        throw;
    }
    std::vector<EdgeIndex> lines;
    for (const auto& entry : trial.patch.edges)
        lines.push_back(entry.first);
    trial.after = transaction.live().router().tally(lines);
    transaction.exchange(trial.patch);
    trial.before = transaction.live().router().tally(lines);
    transaction.resumeStep(std::move(step));
    return trial;
}

void keep(Transaction& transaction, Trial trial) {
    Patch step = transaction.finishStep();
    transaction.exchange(trial.patch);
    step.append(std::move(trial.patch));
    transaction.resumeStep(std::move(step));
}

} // namespace inlay
