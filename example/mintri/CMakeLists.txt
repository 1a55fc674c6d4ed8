# SPDX-License-Identifier: BSL-1.0

find_package(Boost 1.74 REQUIRED COMPONENTS graph iostreams program_options)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(mintri ${sources})
target_link_libraries(mintri PRIVATE boost_mintri Boost::graph Boost::iostreams Boost::program_options)
install(TARGETS mintri)
