# Each top-level folder is one library, and has one test program.

find_program(INLAY_CCACHE ccache)
if(INLAY_CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  set(CMAKE_CXX_COMPILER_LAUNCHER ${INLAY_CCACHE})
endif()

# Fused multiply-add would make drawings differ between processors.
add_compile_options(-Wall -Wextra -Wno-missing-field-initializers -ffp-contract=off)
if(INLAY_WERROR)
  add_compile_options(-Werror)
endif()

# Makes the library inlay_<name> of every source in and below the current folder, but a main.cpp. Its public headers are
# those in include/inlay; `compat` has the names that the first release gave to some of them.
function(inlay_library name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  add_library(inlay_${name} STATIC ${sources})
  target_include_directories(inlay_${name} PRIVATE ${PROJECT_SOURCE_DIR}
                             INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/compat>
                                       $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
                                       $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/inlay/compat>)
  if(IS_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/include)
    target_include_directories(inlay_${name} PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
  endif()
  # So that a plugin or a language binding can link them. Without interposition that costs no speed.
  set_target_properties(inlay_${name} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  target_compile_options(inlay_${name} PRIVATE -fno-semantic-interposition)
  target_compile_features(inlay_${name} PUBLIC cxx_std_20)
  set_target_properties(inlay_${name} PROPERTIES EXPORT_NAME ${name})
  add_library(Inlay::${name} ALIAS inlay_${name})
endfunction()

# Makes the test program test_<name> of every source in tests/<name>, linked to the other arguments.
function(inlay_tests name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${name}/*.cpp ${name}/*.h)
  add_executable(test_${name} ${sources})
  target_link_libraries(test_${name} PRIVATE inlay_test_support ${ARGN})
  target_compile_options(test_${name} PRIVATE -O0)
  add_test(NAME ${name} COMMAND test_${name})
endfunction()
