#include "app/commands.h"
#include "app/job.h"

namespace inlay::app {

void tidyCommand(const Options& options) {
    Job job(options);
    Document document = job.open(job.read());
    {
        const auto timer = job.begin("tidy");
        document.apply(edit::Tidy{.compact = options.compact});
    }
    job.finish(document);
}

} // namespace inlay::app
