find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets)

inlay_library(ui)
set_target_properties(inlay_ui PROPERTIES AUTOMOC ON)
target_compile_definitions(inlay_ui PUBLIC QT_NO_KEYWORDS)
target_link_libraries(inlay_ui PUBLIC inlay_formats Qt6::Widgets)
