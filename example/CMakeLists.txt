# SPDX-License-Identifier: BSL-1.0

# Each example checks its own results, so each is a test.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
foreach(source IN LISTS sources)
  get_filename_component(name ${source} NAME_WE)
  add_executable(example_${name} ${source})
  target_link_libraries(example_${name} PRIVATE mintri_kernels)
  # Each builds alone too; this only spares compiling the kernels again.
  if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    target_compile_options(example_${name} PRIVATE
                           -O0 -include${CMAKE_CURRENT_SOURCE_DIR}/mintri/kernels.hpp)
  endif()
  add_test(NAME example.${name} COMMAND example_${name} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
endforeach()
