find_package(Catch2 2.13 REQUIRED)

# Tests see the inner headers too.
include_directories(${PROJECT_SOURCE_DIR})

file(GLOB support CONFIGURE_DEPENDS support/*.cpp support/*.h)
add_library(inlay_test_support STATIC ${support})
target_link_libraries(inlay_test_support PUBLIC inlay_core Catch2::Catch2)
target_compile_options(inlay_test_support PRIVATE -O0)

# These configure Catch2 with macros.
set_source_files_properties(support/main.cpp ui/application.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

inlay_tests(core)
inlay_tests(solvers inlay_solvers)
inlay_tests(notation inlay_notation)
inlay_tests(routing inlay_routing)
inlay_tests(planarize inlay_planarize)
inlay_tests(orthogonal inlay_orthogonal)
inlay_tests(compact inlay_compact)
inlay_tests(layout inlay_layout)
inlay_tests(editing inlay_editing inlay_formats)
inlay_tests(quality inlay_editing)
target_compile_definitions(test_quality PRIVATE INLAY_RECORDED="${CMAKE_CURRENT_SOURCE_DIR}/quality/recorded.tsv")
set_tests_properties(quality PROPERTIES LABELS optimised)

find_package(Qt6 6.4 REQUIRED COMPONENTS Test Widgets)
inlay_tests(ui inlay_ui Qt6::Test)
target_compile_definitions(test_ui PRIVATE INLAY_PROGRAM="$<TARGET_FILE:inlay>")
add_dependencies(test_ui inlay)
# ThreadSanitizer is slow, so CI gives it only the tests that are about work on other threads.
if(CMAKE_CXX_FLAGS MATCHES "sanitize=thread")
    add_test(NAME threaded_layout COMMAND test_editing "*threads*")
    add_test(NAME threaded_window COMMAND test_ui --filenames-as-tags "[#arranging_test],[#recovery_test],[#text_pane_test],[#waiting_test]")
endif()
add_executable(bench_frames EXCLUDE_FROM_ALL bench/frames.cpp)
target_link_libraries(bench_frames PRIVATE inlay_ui Qt6::Test)
inlay_tests(formats inlay_formats)
add_subdirectory(fuzz)

# The first python3 on the PATH need not be the one that the system's packages are for.
find_program(INLAY_SYSTEM_PYTHON python3 HINTS /usr/bin)
add_test(NAME schema COMMAND ${INLAY_SYSTEM_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/formats/schema_test.py)
set_tests_properties(schema PROPERTIES ENVIRONMENT INLAY_PROGRAM=$<TARGET_FILE:inlay> LABELS python)

inlay_tests(app inlay_app)
set_source_files_properties(formats/samples_test.cpp app/saving_test.cpp PROPERTIES
                            COMPILE_DEFINITIONS INLAY_SAMPLES="${CMAKE_CURRENT_SOURCE_DIR}/formats/samples")
target_compile_definitions(test_app PRIVATE INLAY_PROGRAM="$<TARGET_FILE:inlay>")
add_dependencies(test_app inlay)

add_test(NAME tools COMMAND python3 -B -m unittest discover --start-directory ${CMAKE_CURRENT_SOURCE_DIR}/tools
                            --pattern *_test.py)
set_tests_properties(tools PROPERTIES
                     ENVIRONMENT PYTHONPATH=${PROJECT_SOURCE_DIR}/tools/lint:${CMAKE_CURRENT_SOURCE_DIR}/bench)

add_executable(bench_bends bench/bends.cpp)
target_link_libraries(bench_bends PRIVATE inlay_orthogonal inlay_formats)

# Built here too, so that they get the compiler's warnings and the linters.
add_library(examples OBJECT ${PROJECT_SOURCE_DIR}/examples/embedding/main.cpp ${PROJECT_SOURCE_DIR}/examples/picture/main.cpp
                            released/client/main.cpp)
target_link_libraries(examples PRIVATE Inlay::editing Inlay::formats)
set_target_properties(examples PROPERTIES UNITY_BUILD OFF)
target_compile_options(examples PRIVATE -O0)

add_test(NAME product COMMAND python3 -B -m unittest discover --start-directory ${CMAKE_CURRENT_SOURCE_DIR}/product
                              --pattern *_test.py)
set_tests_properties(product PROPERTIES ENVIRONMENT INLAY_BUILD=${PROJECT_BINARY_DIR})
set_tests_properties(tools product PROPERTIES LABELS python)
