#include "app/commands.h"
#include "app/job.h"

namespace inlay::app {

void routeCommand(const Options& options) {
    Job job(options);
    Diagram diagram = job.read();
    for (const EdgeIndex index : diagram.edges()) {
        forgetRoutes(diagram.edge(index));
    }
    job.finish(job.open(std::move(diagram)));
}

} // namespace inlay::app
