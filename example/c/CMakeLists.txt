# SPDX-License-Identifier: BSL-1.0

add_library(libmintri SHARED mintri.cpp)
target_link_libraries(libmintri PRIVATE boost_mintri::compiled)
target_include_directories(libmintri INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
set_target_properties(libmintri PROPERTIES OUTPUT_NAME mintri VERSION ${PROJECT_VERSION} SOVERSION 0
                      CXX_VISIBILITY_PRESET hidden WINDOWS_EXPORT_ALL_SYMBOLS ON)
# The standard library's templates would be exported too, and meet those of the host program.
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  target_link_options(libmintri PRIVATE LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
endif()

# Its paths are relative, so that the installation can be moved.
file(RELATIVE_PATH way_to_prefix ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_PREFIX})
file(RELATIVE_PATH relative_includes ${CMAKE_INSTALL_PREFIX} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(mintri.pc.in mintri.pc @ONLY)
install(TARGETS libmintri OPTIONAL)
install(FILES mintri.h TYPE INCLUDE)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/mintri.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
