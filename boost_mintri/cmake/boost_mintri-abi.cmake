# SPDX-License-Identifier: BSL-1.0

# Describes what a built library and its user must have in common. They share inline functions and
# the types of Boost and the standard library, and a sanitizer must see all the code. The C++
# standard, the optimisation and the processor's extensions may differ.
function(boost_mintri_describe_abi result)
  get_directory_property(options COMPILE_OPTIONS)
  get_directory_property(definitions COMPILE_DEFINITIONS)
  set(flags ${CMAKE_CXX_FLAGS} ${options} ${definitions})
  foreach(type IN LISTS CMAKE_BUILD_TYPE CMAKE_CONFIGURATION_TYPES)
    string(TOUPPER ${type} type)
    list(APPEND flags ${CMAKE_CXX_FLAGS_${type}})
  endforeach()
  string(REGEX MATCHALL
         "(-stdlib=|-fsanitize=|_GLIBCXX_DEBUG|_GLIBCXX_USE_CXX11_ABI|_LIBCPP_ABI)[-+=,A-Za-z0-9_]*"
         flags "${flags}")
  list(REMOVE_DUPLICATES flags)
  list(SORT flags)
  string(REGEX MATCH "^[0-9]+" compiler_version "${CMAKE_CXX_COMPILER_VERSION}")
  string(JOIN ", " description
         "${CMAKE_SYSTEM_NAME} ${CMAKE_SYSTEM_PROCESSOR}" "${CMAKE_SIZEOF_VOID_P}-byte pointers"
         "${CMAKE_CXX_COMPILER_ID} ${compiler_version}"
         "Boost ${Boost_VERSION_MAJOR}.${Boost_VERSION_MINOR}" ${flags})
  set(${result} "${description}" PARENT_SCOPE)
endfunction()
