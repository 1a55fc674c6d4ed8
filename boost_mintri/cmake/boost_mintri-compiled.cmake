# SPDX-License-Identifier: BSL-1.0

# boost_mintri::compiled from its source, with the flags of the project that includes this file.
set(boost_mintri_source ${CMAKE_CURRENT_BINARY_DIR}/boost_mintri_src.cpp)
file(GENERATE OUTPUT ${boost_mintri_source} CONTENT "#include <boost_mintri/src.hpp>\n")
add_library(boost_mintri_compiled STATIC EXCLUDE_FROM_ALL ${boost_mintri_source})
add_library(boost_mintri::compiled ALIAS boost_mintri_compiled)
set_target_properties(boost_mintri_compiled PROPERTIES POSITION_INDEPENDENT_CODE ON
                      CXX_VISIBILITY_PRESET hidden)
target_compile_definitions(boost_mintri_compiled PUBLIC BOOST_MINTRI_SEPARATE_COMPILATION)
target_link_libraries(boost_mintri_compiled PUBLIC boost_mintri::boost_mintri)
