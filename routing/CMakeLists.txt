inlay_library(routing)
target_link_libraries(inlay_routing PUBLIC inlay_core)
