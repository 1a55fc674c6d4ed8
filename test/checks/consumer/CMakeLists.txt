# SPDX-License-Identifier: BSL-1.0

cmake_minimum_required(VERSION 3.16...3.30)
project(consumer LANGUAGES CXX)

set(LIBRARY boost_mintri CACHE STRING "Or compiled")

# The shape that Boost has as a subproject: Boost::headers leads to no library's headers.
if(GRAPH_FOLDER)
  foreach(part headers graph)
    add_library(boost_${part} INTERFACE)
    add_library(Boost::${part} ALIAS boost_${part})
  endforeach()
  target_include_directories(boost_graph INTERFACE ${GRAPH_FOLDER})
endif()

if(SUBDIRECTORY)
  add_subdirectory(${SUBDIRECTORY} boost_mintri)
elseif(GIT_URL)
  include(FetchContent)
  FetchContent_Declare(boost_mintri GIT_REPOSITORY ${GIT_URL} GIT_TAG main)
  FetchContent_MakeAvailable(boost_mintri)
else()
  find_package(boost_mintri 0.1 REQUIRED)
  find_package(boost_mintri 0.1 REQUIRED) # as a second dependency would
endif()

add_library(listing OBJECT first_enumeration.cpp)
set_target_properties(listing PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_link_libraries(listing PUBLIC boost_mintri::${LIBRARY})

add_executable(consumer $<TARGET_OBJECTS:listing>)
target_link_libraries(consumer PRIVATE boost_mintri::${LIBRARY})

# This links only if the library's code is position-independent.
add_library(plugin MODULE $<TARGET_OBJECTS:listing>)
target_link_libraries(plugin PRIVATE boost_mintri::${LIBRARY})
