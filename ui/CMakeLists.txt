find_package(Qt6 6.4 REQUIRED COMPONENTS PrintSupport Svg Widgets)

inlay_library(ui)
set_target_properties(inlay_ui PROPERTIES AUTOMOC ON AUTORCC ON)
target_sources(inlay_ui PRIVATE ${PROJECT_SOURCE_DIR}/resources/resources.qrc)
target_compile_definitions(inlay_ui PUBLIC QT_NO_KEYWORDS)
target_link_libraries(inlay_ui PUBLIC inlay_editing inlay_formats Qt6::Widgets PRIVATE Qt6::PrintSupport Qt6::Svg)
