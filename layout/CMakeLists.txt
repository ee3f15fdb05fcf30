inlay_library(layout)
target_link_libraries(inlay_layout PUBLIC inlay_core)
