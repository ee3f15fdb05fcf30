#include "app/commands.h"
#include "app/job.h"

namespace inlay::app {

void layoutCommand(const Options& options) {
    Job job(options);
    Diagram diagram = job.read();
    Settings& settings = diagram.sheet.settings;
    settings.direction = options.direction.value_or(settings.direction);
    settings.hierarchy = options.hierarchy.value_or(settings.hierarchy);
    settings.trunks = settings.trunks && !options.noTrunks;
    if (!options.sketch.empty() && job.followSketch(diagram)) {
        job.finish(job.open(std::move(diagram)));
        return;
    }
    const View saved = diagram.sheet.view;
    job.layOut(diagram);
    Document document = job.open(std::move(diagram));
    // The options name a view through a document, and it is that view which should look its best.
    if (document.diagram().sheet.view != saved) {
        const auto timer = job.begin("layout");
        document.apply(edit::LayOut{});
    }
    job.finish(document);
}

} // namespace inlay::app
