option(INLAY_FUZZER "Link the fuzz targets with libFuzzer; needs Clang" OFF)

# The script parser comes as source, so that fuzzing need not build the user interface.
add_library(inlay_fuzz_targets STATIC reading.cpp script.cpp targets.cpp ${PROJECT_SOURCE_DIR}/app/script.cpp
                                      ${PROJECT_SOURCE_DIR}/app/streams.cpp ${PROJECT_SOURCE_DIR}/app/status_line.cpp)
target_link_libraries(inlay_fuzz_targets PUBLIC inlay_editing inlay_formats)

add_executable(test_fuzz replay_test.cpp)
target_link_libraries(test_fuzz PRIVATE inlay_test_support inlay_fuzz_targets)
target_compile_options(test_fuzz PRIVATE -O0)
target_compile_definitions(test_fuzz PRIVATE INLAY_SEEDS="${CMAKE_CURRENT_SOURCE_DIR}/seeds")
add_test(NAME fuzz COMMAND test_fuzz)

add_library(inlay_fuzz_entry OBJECT main.cpp)
target_link_libraries(inlay_fuzz_entry PUBLIC inlay_fuzz_targets)
if(INLAY_FUZZER)
  add_executable(inlay_fuzzer)
  target_link_libraries(inlay_fuzzer PRIVATE inlay_fuzz_entry)
  target_link_options(inlay_fuzzer PRIVATE -fsanitize=fuzzer)
  set_target_properties(inlay_fuzzer PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endif()
