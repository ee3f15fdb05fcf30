find_path(LEMON_INCLUDE_DIR lemon/network_simplex.h REQUIRED)
find_library(LEMON_LIBRARY lemon REQUIRED)

inlay_library(orthogonal)
target_include_directories(inlay_orthogonal SYSTEM PRIVATE ${LEMON_INCLUDE_DIR})
target_link_libraries(inlay_orthogonal PUBLIC inlay_planarize PRIVATE ${LEMON_LIBRARY})
