cmake_minimum_required(VERSION 3.25)
project(InlayPicture LANGUAGES CXX)

find_package(Inlay 0.1 REQUIRED)
add_executable(picture main.cpp)
target_link_libraries(picture PRIVATE Inlay::editing Inlay::formats Inlay::notation)
