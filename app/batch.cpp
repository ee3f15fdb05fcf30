#include "app/batch.h"

#include "app/streams.h"
#include "formats/text.h"
#include <inlay/error.h>

#include <filesystem>

namespace inlay::app {

namespace {

namespace fs = std::filesystem;
using formats::Format;

bool namesFolder(const std::string& output, std::size_t inputs) {
    std::error_code unreachable;
    if (output.empty() || output == standardStream)
        return false;
    if (output.ends_with('/'))
        return true;
    const bool isFolder = fs::is_directory(output, unreachable);
    return formats::formatOfName(output) ? isFolder && inputs > 1 : isFolder || inputs > 1;
}

std::string nameWithoutFormat(const std::string& path) {
    const std::string name = fs::path(path).filename();
    if (const std::optional<Format> format = formats::formatOfName(name))
        for (const std::string& extension : formats::extensionsOf(*format))
            if (formats::lowered(name).ends_with(extension))
                return name.substr(0, name.size() - extension.size());
    return fs::path(name).stem();
}

void requireSensible(const Options& job) {
    if (!(job.picture.scale > 0 && job.picture.scale <= largestScale))
        throw Error("--scale must be above 0 and at most " + std::to_string(largestScale));
    if (job.input == standardStream && job.script == standardStream)
        throw Error("IN and --script cannot both be standard input");
    if (job.input == standardStream && job.sketch == standardStream)
        throw Error("IN and --sketch cannot both be standard input");
    const auto takesTimings = [&](const std::string& path) { return isSameFile(job.timings, path); };
    if (takesTimings(job.input) || takesTimings(job.script) || takesTimings(job.sketch) || takesTimings(job.output) ||
        (job.timings == standardStream && job.output == standardStream))
        throw Error("--timings needs a file of its own");
    if (isSameFile(job.output, job.script))
        throw Error("the result would replace the script");
    if (job.picture.embed && job.script.empty() && job.to != Format::Svg && job.to != Format::Png)
        throw Error("--embed is for .svg and .png");
}

} // namespace

Batch planBatch(const Options& options, const std::vector<std::string>& inputs, bool needsOutput) {
    Batch batch{.folder = namesFolder(options.output, inputs.size()) ? options.output : ""};
    if (inputs.size() > 1 && needsOutput && batch.folder.empty())
        throw Error("several inputs need a folder for their results, as in: -o pictures/ --to svg");
    if (inputs.size() > 1 && (!options.timings.empty() || options.sketch == standardStream))
        throw Error("--timings and '--sketch -' are for a single input");

    std::map<std::string, std::string> inputOf;
    for (const std::string& input : inputs) {
        Options& job = batch.jobs.emplace_back(options);
        job.input = input;
        if (!batch.folder.empty()) {
            if (input == standardStream)
                throw Error("standard input has no name to give its result in a folder");
            job.to = job.to.value_or(Format::Svg);
            job.output = fs::path(batch.folder) / (nameWithoutFormat(input) + formats::extensionOf(*job.to));
            if (const auto [earlier, isNew] = inputOf.emplace(job.output, input); !isNew)
                throw Error(formats::concat({earlier->second, " and ", input, " would both become ", job.output}));
        }
        if (!job.output.empty())
            job.to = outputFormat(job.output, job.to);
        requireSensible(job);
    }
    return batch;
}

} // namespace inlay::app
