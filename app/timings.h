#pragma once

#include <chrono>
#include <string>
#include <string_view>
#include <vector>

namespace inlay::app {

/// How long each step took, for `--timings`. A step's name must outlive this.
class Timings {
public:
    /// Adds its own lifetime as a step.
    class Timer {
    public:
        Timer(Timings& timings, std::string_view step) : timings_(timings), step_(step) {}
        Timer(const Timer&) = delete;
        Timer& operator=(const Timer&) = delete;
        ~Timer();

    private:
        Timings& timings_;
        std::string_view step_;
        std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    };

    [[nodiscard]] Timer start(std::string_view step) { return {*this, step}; }
    void add(std::string_view step, double milliseconds) { steps_.emplace_back(step, milliseconds); }
    /// One JSON object a line.
    std::string text() const;

private:
    std::vector<std::pair<std::string_view, double>> steps_;
};

} // namespace inlay::app
