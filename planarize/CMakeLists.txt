find_package(Boost 1.74 REQUIRED)

inlay_library(planarize)
target_link_libraries(inlay_planarize PUBLIC inlay_core inlay_solvers PRIVATE $<BUILD_INTERFACE:Boost::headers>)
