# SPDX-License-Identifier: BSL-1.0

find_package(Boost 1.74 REQUIRED COMPONENTS unit_test_framework program_options)

function(add_limited_test name)
  add_test(NAME ${name} COMMAND ${ARGN})
  set_tests_properties(${name} PROPERTIES TIMEOUT ${BOOST_MINTRI_TEST_TIMEOUT})
endfunction()

set(checks ${CMAKE_CURRENT_SOURCE_DIR}/checks)
add_limited_test(build.manual ${checks}/manual.sh)
add_limited_test(build.floors ${checks}/floors.sh)
if(BOOST_MINTRI_BUILD_CHECKS)
  separate_arguments(compile UNIX_COMMAND "${CMAKE_CXX_FLAGS}")
  list(PREPEND compile ${CMAKE_CXX_COMPILER} -std=c++${CMAKE_CXX_STANDARD} -pthread
       -I${Boost_INCLUDE_DIRS})
  add_test(NAME build.linking COMMAND ${checks}/linking.sh ${compile})
  add_test(NAME build.include_order COMMAND ${checks}/include_order.sh ${Boost_INCLUDE_DIRS} ${compile})
  add_test(NAME build.misuse COMMAND ${checks}/misuse.sh ${compile})
  add_test(NAME build.polling COMMAND ${checks}/polling.sh ${compile})
  add_test(NAME build.packaging COMMAND ${checks}/packaging.sh ${PROJECT_BINARY_DIR})
  add_limited_test(build.metis ${checks}/metis.sh ${CMAKE_CXX_COMPILER})
  # Clang does far better with precompiled headers.
  find_program(CLANG_PROGRAM clang++)
  if(CLANG_PROGRAM)
    set(compile ${CLANG_PROGRAM} -std=c++${CMAKE_CXX_STANDARD} -I${Boost_INCLUDE_DIRS}
        -fpch-instantiate-templates)
  endif()
  add_test(NAME build.headers COMMAND ${checks}/headers.sh ${compile})
  # They take longest, so they start first.
  math(EXPR timeout "4 * ${BOOST_MINTRI_TEST_TIMEOUT}")
  set_tests_properties(build.headers build.include_order build.linking build.misuse build.packaging
                       build.polling PROPERTIES COST 1000 TIMEOUT ${timeout})
endif()

# One program holds all the suites; NAME_test.cpp holds the suite NAME.
file(GLOB suites CONFIGURE_DEPENDS *_test.cpp)
file(GLOB support CONFIGURE_DEPENDS support/*.cpp)
add_executable(unit_tests ${suites} ${support})
target_link_libraries(unit_tests PRIVATE boost_mintri::compiled Boost::unit_test_framework
                      optional_metis)
# The kernels keep their full optimisation; for the rest it would mostly cost compile time.
target_compile_options(unit_tests PRIVATE $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang>>:-Og>)
# A few large translation units compile several times faster than many small ones.
set_target_properties(unit_tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 17)
set_source_files_properties(support/main.cpp support/allocations.cpp support/reading.cpp
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
foreach(source IN LISTS suites)
  string(REGEX REPLACE ".*/(.*)_test.cpp" "\\1" suite ${source})
  add_limited_test(${suite} unit_tests --run_test=${suite} --log_level=test_suite --color_output=no)
  set_tests_properties(${suite} PROPERTIES SKIP_REGULAR_EXPRESSION "MINTRI_CORPUS is not set")
endforeach()

find_package(Eigen3 3.3 QUIET NO_MODULE)
if(Eigen3_FOUND)
  add_executable(solver_tests solvers/solvers_test.cpp support/main.cpp)
  target_link_libraries(solver_tests PRIVATE boost_mintri::compiled libmintri Eigen3::Eigen
                        Boost::unit_test_framework)
  target_compile_options(solver_tests PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
  add_limited_test(solvers solver_tests)
else()
  message(STATUS "Without Eigen: eigen.hpp and libmintri are not tested")
endif()

file(GLOB scripts CONFIGURE_DEPENDS program/*.sh)
foreach(script IN LISTS scripts)
  get_filename_component(name ${script} NAME_WE)
  add_limited_test(program.${name} ${script} $<TARGET_FILE:mintri>)
endforeach()
set_tests_properties(program.optima PROPERTIES SKIP_REGULAR_EXPRESSION "MINTRI_CORPUS is not set")

if(BOOST_MINTRI_MPI)
  add_limited_test(program.ranks ${CMAKE_CURRENT_SOURCE_DIR}/mpi/ranks.sh
                   $<TARGET_FILE:mintri> $<TARGET_FILE:mintri-mpi> ${MPIEXEC_EXECUTABLE})
endif()

file(GLOB sources CONFIGURE_DEPENDS bench/*.cpp)
add_executable(mintri_bench ${sources})
add_executable(listing_rate bench/rate/listing_rate.cpp)
target_link_libraries(listing_rate PRIVATE boost_mintri::compiled)
if(NOT BOOST_MINTRI_BUILD_CHECKS)
  set_target_properties(mintri_bench listing_rate PROPERTIES EXCLUDE_FROM_ALL ON)
endif()
set_target_properties(mintri_bench PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
add_dependencies(mintri_bench mintri listing_rate)
target_link_libraries(mintri_bench PRIVATE boost_mintri::compiled Boost::program_options
                      optional_metis)
find_path(AMD_INCLUDE_DIR amd.h PATH_SUFFIXES suitesparse)
find_library(AMD_LIBRARY amd)
if(AMD_INCLUDE_DIR AND AMD_LIBRARY)
  target_include_directories(mintri_bench SYSTEM PRIVATE ${AMD_INCLUDE_DIR})
  target_link_libraries(mintri_bench PRIVATE ${AMD_LIBRARY})
  target_compile_definitions(mintri_bench PRIVATE MINTRI_HAS_AMD)
endif()
find_library(CHOLMOD_LIBRARY cholmod)
if(AMD_INCLUDE_DIR AND AMD_LIBRARY AND CHOLMOD_LIBRARY AND Eigen3_FOUND AND uses_metis)
  target_link_libraries(mintri_bench PRIVATE ${CHOLMOD_LIBRARY} Eigen3::Eigen)
  target_compile_definitions(mintri_bench PRIVATE MINTRI_HAS_SOLVERS)
endif()
