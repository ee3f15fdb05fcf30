#pragma once

#include "routing/style/candidate.h"

namespace inlay::routing {

/// The surroundings of one line on a square grid, with the cost of every step (Hotter, "Aesthetic Graph Drawing of
/// Hierarchical State Diagrams", chapter 3). A distance field makes steps near nodes dear, so that lines keep clear
/// of them and take the middle between two.
class Grid {
public:
    /// Clockwise from east; a direction and its opposite are 4 apart.
    static constexpr std::array<std::array<int, 2>, 8> directions{
        {{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}}};
    static constexpr float shut = 1e9F;

    /// The path's first point is in line with the cells.
    explicit Grid(const StyleCandidate& candidate);

    int cells() const { return columns_ * rows_; }
    double pitch() const { return pitch_; }
    Point centreOf(int cell) const;
    int neighbour(int cell, int direction) const {
        return cell + directions[direction][0] + directions[direction][1] * columns_;
    }
    bool isOpen(int cell) const { return nearness_[cell] < shut; }
    int legOf(int cell) const { return legs_[cell]; }
    /// `shut` or more if the step is impossible. The cell must be open.
    float stepCost(int cell, int direction) const;

    /// Visits the cells whose centres lie in an area.
    template <class Visit>
    void forEachIn(const Rect& area, Visit visit) const {
        const auto first = [&](double offset) { return static_cast<int>(std::max(1.0, std::ceil(offset / pitch_))); };
        const auto last = [&](double offset, int count) {
            return static_cast<int>(std::min(count - 2.0, std::floor(offset / pitch_)));
        };
        const int right = last(area.right() - origin_.x, columns_);
        const int bottom = last(area.bottom() - origin_.y, rows_);
        for (int row = first(area.y - origin_.y); row <= bottom; ++row)
            for (int column = first(area.x - origin_.x); column <= right; ++column)
                visit(row * columns_ + column);
    }

private:
    void addObstacle(const Rect& rect, bool repels);
    void addLine(Point a, Point b, float crossingCost);

    double pitch_ = 0;
    Point origin_;
    int columns_ = 0;
    int rows_ = 0;
    /// The extra cost of a unit of length in each cell.
    std::vector<float> nearness_;
    std::vector<std::int16_t> legs_;
    /// For each cell and the first four directions.
    std::vector<std::array<float, 4>> tolls_;
};

} // namespace inlay::routing
