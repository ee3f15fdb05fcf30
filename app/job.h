#pragma once

#include "app/options.h"
#include "app/status_line.h"
#include "app/timings.h"
#include "formats/patching/write_back.h"
#include <inlay/document.h>
#include <inlay/font_metrics.h>

namespace inlay::app {

/// The steps that every subcommand takes, timed. Nothing is written before finish(), so bad input changes no file.
/// Needs a QGuiApplication.
class Job {
public:
    explicit Job(const Options& options);

    /// The input, with the style and theme that the options ask for.
    Diagram read();
    bool readsText() const { return formats::isTextSource(inputFormat_); }
    formats::SourceText source() const { return {original_, inputFormat_, options_.input, options_.page.value_or(1)}; }
    /// Prints warnings about the input.
    void warn(const std::vector<std::string>& warnings) const;
    /// From scratch, in the view that it was saved in.
    void layOut(Diagram& diagram);
    /// Takes over the drawing of the sketch that the options name. Returns false, and warns, if nothing matches.
    bool followSketch(Diagram& diagram);
    /// In the view that the options ask for. The job must outlive the document.
    Document open(Diagram diagram);
    /// Keeps the document as it stands now, for finish() to write.
    void addOutput(const Document& document, const std::string& path, formats::Format format);
    void addOutput(const std::string& path, std::string bytes) { outputs_.emplace_back(path, std::move(bytes)); }
    /// Likewise, over the input. A text source is written if `text` differs from it, and gets its arrangement.
    void saveInPlace(const Document& document, const std::string& text);
    /// Writes those outputs, the one that the options name, and the timings.
    void finish(const Document& document);

    /// Times a step while the result lives, and names it on the status line.
    [[nodiscard]] Timings::Timer begin(std::string_view step);

private:
    void announce(std::string_view step);

    const Options& options_;
    FontMetrics metrics_;
    Timings timings_;
    StatusLine status_;
    std::string original_;
    formats::Format inputFormat_ = formats::Format::Inlay;
    std::optional<formats::SourceText> patched_;
    /// Paths and bytes.
    std::vector<std::pair<std::string, std::string>> outputs_;
};

} // namespace inlay::app
