#include "app/timings.h"

#include "formats/json/writer.h"

namespace inlay::app {

Timings::Timer::~Timer() {
    timings_.add(step_, std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start_).count());
}

std::string Timings::text() const {
    std::string lines;
    for (const auto& step : steps_) {
        formats::JsonWriter out;
        out.object(formats::JsonWriter::Wrapping::Inline, [&] {
            out.key("step").value(step.first);
            out.key("ms").value(std::round(step.second * 1000) / 1000);
        });
        lines += out.finish();
    }
    return lines;
}

} // namespace inlay::app
