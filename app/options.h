#pragma once

#include "ui/painting/picture.h"
#include <inlay/formats.h>

namespace inlay::app {

/// The path that stands for standard input or output.
inline constexpr std::string_view standardStream = "-";

/// What the command line asks of one job. An empty path or name means that the option was not given.
struct Options {
    std::string input;
    std::optional<formats::Format> from;
    std::optional<int> page;
    std::string script;

    std::string output;
    /// Known whenever there is an output.
    std::optional<formats::Format> to;
    ui::PictureOptions picture;
    std::string timings;

    std::optional<LineStyle> style;
    std::optional<Theme> theme;
    std::optional<Merge> merge;
    std::string view;
    std::optional<int> depth;
    std::vector<std::string> focus;
    std::vector<std::string> around;
    int steps = 1;
    std::vector<std::string> fold;
    std::vector<Aspect> hide;

    std::string sketch;
    std::optional<Direction> direction;
    std::optional<Hierarchy> hierarchy;
    std::optional<FlowDirection> flow;
    std::optional<double> ratio;
    bool noTrunks = false;
    bool compact = false;
    bool json = false;
    bool inPlace = false;
};

} // namespace inlay::app
