find_package(CLI11 2.1 REQUIRED)

inlay_library(app)
target_link_libraries(inlay_app PUBLIC inlay_editing inlay_formats inlay_ui PRIVATE CLI11::CLI11)
set_source_files_properties(arguments.cpp PROPERTIES COMPILE_DEFINITIONS INLAY_VERSION="${PROJECT_VERSION}")

add_executable(inlay main.cpp)
target_include_directories(inlay PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(inlay PRIVATE inlay_app)
set_target_properties(inlay PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
