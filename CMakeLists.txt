cmake_minimum_required(VERSION 3.25)
project(Inlay VERSION 0.1.0 LANGUAGES CXX)

option(INLAY_WERROR "Treat compiler warnings as errors" OFF)
option(INLAY_TESTS "Build the tests" ON)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

include(cmake/Rooms.cmake)

add_subdirectory(core)
add_subdirectory(routing)
add_subdirectory(planarize)
add_subdirectory(orthogonal)
add_subdirectory(compact)
add_subdirectory(layout)
add_subdirectory(editing)
add_subdirectory(formats)
add_subdirectory(ui)
add_subdirectory(app)

include(cmake/Install.cmake)

if(INLAY_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
