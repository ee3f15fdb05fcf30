#include "layout/pushing.h"
#include "layout/view/adaptation.h"

#include <catch2/catch.hpp>
#include <random>

using namespace inlay;

namespace {

std::vector<Rect> scattered(std::mt19937& random) {
    std::vector<Rect> rects;
    const auto upTo = [&](unsigned most) { return static_cast<double>(random() % most); };
    while (rects.size() < 14) {
        const Rect rect{upTo(900), upTo(700), 40 + upTo(160), 30 + upTo(120)};
        if (std::none_of(rects.begin(), rects.end(), [&](const Rect& other) { return other.overlaps(rect.grown(5)); }))
            rects.push_back(rect);
    }
    return rects;
}

} // namespace

TEST_CASE("a row closes up round a shrunk sibling, and stays a row") {
    const auto rects =
        adapted({{{0, 80, 60, 40}, {60, 40}}, {{100, 0, 300, 200}, {100, 40}}, {{440, 80, 60, 40}, {60, 40}}}, 30);
    CHECK(rects == std::vector<Rect>{{100, 80, 60, 40}, {200, 80, 100, 40}, {340, 80, 60, 40}});
}

TEST_CASE("closing up sideways does not push diagonal neighbours apart in height") {
    const auto rects =
        adapted({{{290, 0, 100, 44}, {100, 44}}, {{115, 46, 110, 60}, {110, 60}}, {{0, 136, 320, 304}, {100, 44}}}, 30);
    CHECK(rects[0].gap(rects[1], 1) <= 2);
}

TEST_CASE("adaptation leaves no overlap and turns no neighbours round") {
    const int seed = GENERATE(range(0, 40));
    CAPTURE(seed);
    std::mt19937 random(seed);
    std::vector<Sibling> siblings;
    for (const Rect& rect : scattered(random)) {
        const double scale = std::array{1.0, 1.0, 0.5, 3.0}[random() % 4];
        siblings.push_back({rect, {rect.w * scale, rect.h * scale}});
    }
    const std::vector<Rect> rects = adapted(siblings, 30);
    for (std::size_t a = 0; a < rects.size(); ++a) {
        for (std::size_t b = 0; b < a; ++b) {
            REQUIRE_FALSE(rects[a].overlaps(rects[b]));
            for (const int axis : {0, 1}) {
                const double before = siblings[a].placed.centre()[axis] - siblings[b].placed.centre()[axis];
                const double after = rects[a].centre()[axis] - rects[b].centre()[axis];
                REQUIRE((before * after >= 0 || std::abs(after) <= 10));
            }
        }
    }
}

TEST_CASE("pushing clears the way for a moved sibling, which stays") {
    const int seed = GENERATE(range(0, 40));
    CAPTURE(seed);
    std::mt19937 random(seed);
    std::vector<Pushable> siblings;
    for (const Rect& rect : scattered(random))
        siblings.push_back({rect, rect});
    const Rect target = Rect::around(siblings[1].rect.centre(), {250, 200});
    siblings[0] = {siblings[0].rect, target, true};
    pushAside(siblings, 30);
    CHECK(siblings[0].rect == target);
    for (std::size_t a = 0; a < siblings.size(); ++a)
        for (std::size_t b = 0; b < a; ++b)
            REQUIRE_FALSE(siblings[a].rect.overlaps(siblings[b].rect));
}
