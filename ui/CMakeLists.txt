find_package(Qt6 6.4 REQUIRED COMPONENTS PrintSupport Svg Widgets)
find_package(PkgConfig REQUIRED)
pkg_check_modules(qpdf REQUIRED IMPORTED_TARGET libqpdf>=11)

inlay_library(ui)
set_target_properties(inlay_ui PROPERTIES AUTOMOC ON AUTORCC ON)
target_sources(inlay_ui PRIVATE ${PROJECT_SOURCE_DIR}/resources/resources.qrc)
target_compile_definitions(inlay_ui PUBLIC QT_NO_KEYWORDS)
target_link_libraries(inlay_ui PUBLIC inlay_editing inlay_formats Qt6::Widgets PRIVATE Qt6::PrintSupport Qt6::Svg PkgConfig::qpdf)
# Clang 14 cannot read qpdf 11's headers as C++20, and without the definition they warn of a class that is retiring.
set_source_files_properties(painting/canonical_pdf.cpp PROPERTIES COMPILE_OPTIONS -std=c++17
                            COMPILE_DEFINITIONS POINTERHOLDER_TRANSITION=4 SKIP_UNITY_BUILD_INCLUSION ON)
