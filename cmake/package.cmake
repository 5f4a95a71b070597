# tamp::tamp, which is all the layers in one static library behind one header, and the ways to install it.

set(public_headers ${PROJECT_BINARY_DIR}/include)
file(MAKE_DIRECTORY ${public_headers})
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/embed/tamp.h ${public_headers}/tamp.h SYMBOLIC)

add_library(tamp_library STATIC)
add_library(tamp::tamp ALIAS tamp_library)
foreach(layer bytecode lang sched gc stm vm jit embed)
  target_sources(tamp_library PRIVATE $<TARGET_OBJECTS:tamp_${layer}>)
  add_dependencies(tamp_library tamp_${layer})
endforeach()
set_target_properties(tamp_library PROPERTIES OUTPUT_NAME tamp EXPORT_NAME tamp LINKER_LANGUAGE CXX)
target_compile_features(tamp_library INTERFACE cxx_std_20)
target_include_directories(tamp_library INTERFACE $<BUILD_INTERFACE:${public_headers}>)
target_link_libraries(tamp_library PRIVATE
  asmjit::asmjit fmt::fmt PkgConfig::tamp_boehm PkgConfig::tamp_utf8proc PkgConfig::tamp_pcre2 Threads::Threads)

if(NOT TAMP_INSTALL)
  return()
endif()

include(GNUInstallDirs)
include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/tamp)
write_basic_package_version_file(tamp-config-version.cmake COMPATIBILITY AnyNewerVersion)

if(TAMP_BUILD_COMMAND)
  install(TARGETS tamp)
endif()
install(TARGETS tamp_library EXPORT tamp-targets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(FILES embed/tamp.h TYPE INCLUDE)
install(EXPORT tamp-targets NAMESPACE tamp:: DESTINATION ${package_folder})
install(FILES cmake/tamp-config.cmake cmake/dependencies.cmake ${PROJECT_BINARY_DIR}/tamp-config-version.cmake
  DESTINATION ${package_folder})
install(DIRECTORY docs examples TYPE DOC)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The Tamp project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "Small Java VM whose JIT compiles atomic blocks")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "The tamp command, and the header and static library for embedding it in C++.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_STRIP_FILES ON)
# dpkg-shlibdeps finds what the command needs. These are for linking with the static library.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libasmjit-dev, libfmt-dev, libgc-dev, libpcre2-dev, libutf8proc-dev, pkgconf")
include(CPack)
