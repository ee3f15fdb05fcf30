#include "routing/tile_plane.h"

#include <catch2/catch.hpp>
#include <random>

using namespace inlay::routing;

namespace {

Box randomBox(std::mt19937& random) {
    const auto span = [&] {
        const auto lo = static_cast<Coord>(random() % 60) * 10;
        return Span{lo, lo + static_cast<Coord>(random() % 9) * 10 + 9};
    };
    return {{span(), span()}};
}

int spaceTiles(const TilePlane& plane) {
    const auto tiles = plane.tiling();
    return static_cast<int>(std::count_if(tiles.begin(), tiles.end(), [](auto& tile) { return tile.second == Space; }));
}

} // namespace

TEST_CASE("one box leaves four space tiles, and erasing it one") {
    TilePlane plane;
    const Box box = Box::between({0, 0}, {99, 49});
    plane.insert(box, Solid);
    CHECK(spaceTiles(plane) == 4);
    CHECK(plane[plane.locate({50, 20})].box == box);
    CHECK(plane[plane.locate({-5, 20})].box == Box::between({-farAway, 0}, {-1, 49}));
    plane.erase(box);
    CHECK(plane.tiling().size() == 1);
}

TEST_CASE("two crossing lines make a solid tile") {
    TilePlane plane;
    plane.insert(Box::between({0, 40}, {99, 49}), HorizontalLine);
    plane.insert(Box::between({40, 0}, {49, 99}), VerticalLine);
    CHECK(plane[plane.locate({45, 45})].content == Solid);
    CHECK(plane[plane.locate({5, 45})].content == HorizontalLine);
    CHECK(plane[plane.locate({45, 5})].content == VerticalLine);
}

TEST_CASE("n boxes leave at most 3n + 1 space tiles, in whatever order they came and went") {
    const int seed = GENERATE(range(0, 20));
    CAPTURE(seed);
    std::mt19937 random(seed);
    TilePlane plane;
    std::vector<Box> boxes;
    for (int step = 0; step < 150; ++step) {
        const Box box = randomBox(random);
        const auto met = std::find_if(boxes.begin(), boxes.end(), [&](const Box& other) { return other.meets(box); });
        if (met == boxes.end()) {
            plane.insert(boxes.emplace_back(box), Solid);
        } else if (step % 2 == 0) {
            plane.erase(*met);
            boxes.erase(met);
        }
        REQUIRE(spaceTiles(plane) <= 3 * std::ssize(boxes) + 1);
        const Spot spot = randomBox(random).high();
        const Tile& found = plane[plane.locate(spot)];
        REQUIRE(found.box.contains(spot));
        REQUIRE((found.content == Solid) ==
                std::any_of(boxes.begin(), boxes.end(), [&](auto& b) { return b.contains(spot); }));
    }
    TilePlane fresh;
    std::shuffle(boxes.begin(), boxes.end(), random);
    for (const Box& box : boxes)
        fresh.insert(box, Solid);
    CHECK((fresh.tiling() == plane.tiling()));
}
