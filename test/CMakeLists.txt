# SPDX-License-Identifier: BSL-1.0

find_package(Boost 1.74 REQUIRED COMPONENTS graph unit_test_framework program_options)

# These come first because they take longest.
separate_arguments(compile UNIX_COMMAND "${CMAKE_CXX_FLAGS}")
list(PREPEND compile ${CMAKE_CXX_COMPILER} -std=c++${CMAKE_CXX_STANDARD} -pthread
     -I${Boost_INCLUDE_DIRS})
set(scripts ${CMAKE_CURRENT_SOURCE_DIR}/checks)
option(BOOST_MINTRI_BUILD_CHECKS "Test the headers and the packaging, and build the benchmark" ON)
if(BOOST_MINTRI_BUILD_CHECKS)
  add_test(NAME build.headers COMMAND ${scripts}/headers.sh ${compile})
  set_tests_properties(build.headers PROPERTIES COST 1000)
  add_test(NAME build.packaging COMMAND ${scripts}/packaging.sh ${PROJECT_BINARY_DIR})
  add_test(NAME build.misuse COMMAND ${scripts}/misuse.sh ${compile})
  add_test(NAME build.manual COMMAND ${scripts}/manual.sh)
endif()

# One program holds all the suites; NAME_test.cpp holds the suite NAME.
file(GLOB suites CONFIGURE_DEPENDS *_test.cpp)
file(GLOB support CONFIGURE_DEPENDS support/*.cpp)
add_executable(unit_tests ${suites} ${support})
target_link_libraries(unit_tests PRIVATE mintri_kernels Boost::graph Boost::unit_test_framework)
# The kernels keep their full optimisation; for the rest it would mostly cost compile time.
target_compile_options(unit_tests PRIVATE $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang>>:-O1>)
# A few large translation units compile several times faster than many small ones.
set_target_properties(unit_tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 8)
set_source_files_properties( support/main.cpp support/reading.cpp
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
foreach(source IN LISTS suites)
  string(REGEX REPLACE ".*/(.*)_test.cpp" "\\1" suite ${source})
  add_test(NAME ${suite} COMMAND unit_tests --run_test=${suite} --log_level=test_suite --color_output=no)
  set_tests_properties(${suite} PROPERTIES SKIP_REGULAR_EXPRESSION "MINTRI_CORPUS is not set")
endforeach()

file(GLOB scripts CONFIGURE_DEPENDS program/*.sh)
foreach(script IN LISTS scripts)
  get_filename_component(name ${script} NAME_WE)
  add_test(NAME program.${name} COMMAND ${script} $<TARGET_FILE:mintri>)
endforeach()

if(BOOST_MINTRI_MPI)
  add_test(NAME program.ranks COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/mpi/ranks.sh
           $<TARGET_FILE:mintri> $<TARGET_FILE:mintri-mpi> ${MPIEXEC_EXECUTABLE})
endif()

file(GLOB sources CONFIGURE_DEPENDS bench/*.cpp)
add_executable(mintri_bench ${sources})
if(NOT BOOST_MINTRI_BUILD_CHECKS)
  set_target_properties(mintri_bench PROPERTIES EXCLUDE_FROM_ALL ON)
endif()
set_target_properties(mintri_bench PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
add_dependencies(mintri_bench mintri)
target_link_libraries(mintri_bench PRIVATE mintri_kernels Boost::graph Boost::program_options)
