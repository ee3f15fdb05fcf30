# Written against version 0.1.0, and never changed.
cmake_minimum_required(VERSION 3.25)
project(ReleasedClient LANGUAGES CXX)

find_package(Inlay 0.1 REQUIRED)
add_executable(client main.cpp)
target_link_libraries(client PRIVATE Inlay::core Inlay::routing Inlay::planarize Inlay::orthogonal Inlay::compact
                                     Inlay::layout Inlay::editing Inlay::formats)
