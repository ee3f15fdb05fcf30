find_path(LEMON_INCLUDE_DIR lemon/network_simplex.h REQUIRED)
find_library(LEMON_LIBRARY lemon REQUIRED)

inlay_library(solvers)
target_include_directories(inlay_solvers SYSTEM PRIVATE ${LEMON_INCLUDE_DIR})
target_link_libraries(inlay_solvers PRIVATE ${LEMON_LIBRARY})
