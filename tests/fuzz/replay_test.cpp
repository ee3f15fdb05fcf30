#include "formats/files.h"
#include "tests/fuzz/targets.h"

#include <catch2/catch.hpp>

#include <filesystem>

namespace fs = std::filesystem;

TEST_CASE("Each fuzz target passes on its seeds and on all that it has found") {
    for (const inlay::fuzz::Target& target : inlay::fuzz::targets()) {
        int count = 0;
        for (const fs::path& file : fs::directory_iterator(fs::path(INLAY_SEEDS) / target.name)) {
            CAPTURE(file);
            CHECK(target.run(inlay::formats::readWhole(file)) != file.filename().string().starts_with("bad-"));
            ++count;
        }
        CHECK(count > 0);
    }
}
