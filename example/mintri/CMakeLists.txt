# SPDX-License-Identifier: BSL-1.0

find_package(Boost 1.74 REQUIRED COMPONENTS graph iostreams program_options)

# The tests and the benchmark share the compiled kernels.
add_library(mintri_kernels OBJECT kernels.cpp)
target_link_libraries(mintri_kernels PUBLIC boost_mintri)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/kernels.cpp$")
add_executable(mintri ${sources})
target_link_libraries(mintri PRIVATE mintri_kernels Boost::graph Boost::iostreams Boost::program_options)
install(TARGETS mintri)
