#include "app/commands.h"
#include "app/job.h"

namespace inlay::app {

void exportCommand(const Options& options) {
    Job job(options);
    job.finish(job.open(job.read()));
}

} // namespace inlay::app
