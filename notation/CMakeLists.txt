find_package(Fontconfig REQUIRED)
find_path(HARFBUZZ_INCLUDE_DIR hb.h PATH_SUFFIXES harfbuzz REQUIRED)
find_library(HARFBUZZ_LIBRARY harfbuzz REQUIRED)

inlay_library(notation)
target_include_directories(inlay_notation SYSTEM PRIVATE ${HARFBUZZ_INCLUDE_DIR})
target_link_libraries(inlay_notation PUBLIC inlay_core PRIVATE Fontconfig::Fontconfig ${HARFBUZZ_LIBRARY})
