cmake_minimum_required(VERSION 3.25)
project(InlayEmbedding LANGUAGES CXX)

find_package(Inlay 0.1 REQUIRED)
add_executable(embedding main.cpp)
target_link_libraries(embedding PRIVATE Inlay::editing)
