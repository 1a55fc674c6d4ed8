# SPDX-License-Identifier: BSL-1.0

# The Python package. pip builds it, through pyproject.toml at the top of the project.
cmake_minimum_required(VERSION 3.18...3.29)
project(mintri_python LANGUAGES CXX)

find_package(Boost 1.74 QUIET)
if(NOT Boost_FOUND)
  message(FATAL_ERROR "mintri needs the headers of Boost 1.74 or later. Install them, and try again:\n"
    "  Debian, Ubuntu:  apt-get install libboost-dev\n"
    "  Fedora:          dnf install boost-devel\n"
    "  macOS:           brew install boost\n"
    "If they are in a folder of your own, name it in the environment variable BOOST_ROOT.")
endif()
find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(nanobind CONFIG REQUIRED)

# A wheel holds only the instructions that every processor of its architecture has.
add_compile_definitions(BOOST_MINTRI_NO_CPU_DISPATCH)
add_subdirectory(../.. library)

function(add_extension name)
  nanobind_add_module(${name} NOMINSIZE NB_SUPPRESS_WARNINGS NB_DOMAIN mintri ${ARGN})
  if(BOOST_MINTRI_WERROR)
    target_compile_options(${name} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Werror)
  endif()
  install(TARGETS ${name} LIBRARY DESTINATION mintri)
endfunction()

add_extension(_core core/best.cpp core/contraction.cpp core/filters.cpp core/forest.cpp
              core/gathering.cpp core/graph.cpp core/listing.cpp core/module.cpp core/optimizer.cpp
              core/reading.cpp core/triangulation.cpp)
target_link_libraries(_core PRIVATE boost_mintri::compiled)
set_target_properties(_core PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
set_source_files_properties(core/reading.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

include(../../boost_mintri/cmake/optional_metis.cmake)
if(uses_metis)
  add_extension(_metis core/metis_module.cpp)
  target_link_libraries(_metis PRIVATE boost_mintri::boost_mintri optional_metis)
  set_target_properties(_metis PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
endif()
