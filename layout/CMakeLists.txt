find_package(Threads REQUIRED)

inlay_library(layout)
target_link_libraries(inlay_layout PUBLIC inlay_notation inlay_routing inlay_compact PRIVATE Threads::Threads)
