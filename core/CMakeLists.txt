find_package(Boost 1.74 REQUIRED)

inlay_library(core)
target_link_libraries(inlay_core PRIVATE $<BUILD_INTERFACE:Boost::headers>)
