# SPDX-License-Identifier: BSL-1.0

find_package(Boost 1.74 REQUIRED COMPONENTS graph iostreams program_options)

# The tests and the benchmark share the compiled kernels.
add_library(mintri_kernels STATIC kernels.cpp)
target_link_libraries(mintri_kernels PUBLIC boost_mintri)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/(kernels|main).cpp$")
add_library(mintri_parts STATIC ${sources})
target_link_libraries(mintri_parts
                      PUBLIC mintri_kernels Boost::graph Boost::iostreams Boost::program_options)
set_target_properties(mintri_parts PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
set_source_files_properties(input.cpp options.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_executable(mintri main.cpp)
target_link_libraries(mintri PRIVATE mintri_parts)
install(TARGETS mintri)

if(BOOST_MINTRI_MPI)
  set(MPI_CXX_SKIP_MPICXX ON)
  find_package(MPI REQUIRED COMPONENTS CXX)
  find_package(Boost 1.74 REQUIRED COMPONENTS mpi serialization)
  add_executable(mintri-mpi mpi/main.cpp)
  target_link_libraries(mintri-mpi PRIVATE mintri_parts Boost::mpi Boost::serialization MPI::MPI_CXX)
  install(TARGETS mintri-mpi)
endif()
