cmake_minimum_required(VERSION 3.16)
project(settings C)

add_library(settings settings.c)
target_compile_definitions(settings PUBLIC KEY_SIZE=4)

add_executable(show show.c)
target_link_libraries(show settings)
