# SPDX-License-Identifier: BSL-1.0

# The target optional_metis, which is empty unless there is a METIS that links. uses_metis tells.

option(BOOST_MINTRI_METIS "Use METIS in the programs, if it is found" ON)
include(CheckCXXSourceCompiles)

# Sets metis_links. The answer is not kept, as the libraries may change between runs.
function(check_metis_links_with)
  set(CMAKE_REQUIRED_INCLUDES ${METIS_INCLUDE_DIR})
  set(CMAKE_REQUIRED_LIBRARIES ${ARGN})
  set(CMAKE_REQUIRED_QUIET ON)
  check_cxx_source_compiles([[
    #include <metis.h>
    int main() { return METIS_SetDefaultOptions(0) + METIS_ComputeVertexSeparator(0, 0, 0, 0, 0, 0, 0); }
  ]] BOOST_MINTRI_METIS_LINKS)
  set(metis_links "${BOOST_MINTRI_METIS_LINKS}" PARENT_SCOPE)
  unset(BOOST_MINTRI_METIS_LINKS CACHE)
endfunction()

add_library(optional_metis INTERFACE)
set(uses_metis OFF)
find_path(METIS_INCLUDE_DIR metis.h PATH_SUFFIXES metis)
find_library(METIS_LIBRARY metis)
if(BOOST_MINTRI_METIS AND METIS_INCLUDE_DIR AND METIS_LIBRARY)
  set(metis_libraries ${METIS_LIBRARY})
  check_metis_links_with(${metis_libraries})
  if(NOT metis_links)
    # From 5.2 on, METIS leaves it to its users to link GKlib.
    get_filename_component(metis_folder ${METIS_LIBRARY} DIRECTORY)
    find_library(GKLIB_LIBRARY GKlib HINTS ${metis_folder})
    if(GKLIB_LIBRARY)
      list(APPEND metis_libraries ${GKLIB_LIBRARY})
      check_metis_links_with(${metis_libraries})
    endif()
  endif()
  if(metis_links)
    set(uses_metis ON)
  else()
    message(WARNING "${METIS_LIBRARY} does not link, so it is left out. "
                    "If it needs GKlib, name that library with -DGKLIB_LIBRARY=FILE.")
  endif()
endif()

if(uses_metis)
  target_include_directories(optional_metis SYSTEM INTERFACE ${METIS_INCLUDE_DIR})
  target_link_libraries(optional_metis INTERFACE ${metis_libraries})
  target_compile_definitions(optional_metis INTERFACE MINTRI_HAS_METIS)
else()
  message(STATUS "Without METIS: best uses only its own separators")
endif()
