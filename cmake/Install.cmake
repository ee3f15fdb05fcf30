# What `cmake --install` puts where. The component `editor` is the program, and `libraries` the CMake package.

include(CMakePackageConfigHelpers)

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME libraries)
foreach(room core solvers notation routing planarize orthogonal compact layout editing formats)
  install(TARGETS inlay_${room} EXPORT InlayTargets)
  if(IS_DIRECTORY ${PROJECT_SOURCE_DIR}/${room}/include)
    install(DIRECTORY ${room}/include/inlay TYPE INCLUDE)
  endif()
endforeach()
install(DIRECTORY compat DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/inlay)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Inlay)
write_basic_package_version_file(InlayConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(EXPORT InlayTargets NAMESPACE Inlay:: DESTINATION ${package_folder})
install(FILES cmake/InlayConfig.cmake ${PROJECT_BINARY_DIR}/InlayConfigVersion.cmake DESTINATION ${package_folder})
install(DIRECTORY examples DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/libinlay-dev)
install(FILES docs/library.md resources/copyright DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/libinlay-dev)

if(NOT INLAY_EDITOR)
  return()
endif()

add_custom_command(OUTPUT inlay.1.gz DEPENDS inlay
                   COMMAND inlay --manual-page > inlay.1
                   COMMAND gzip -9nf inlay.1)
add_custom_target(manual_page ALL DEPENDS inlay.1.gz)

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME editor)
set(data ${CMAKE_INSTALL_DATADIR})
install(TARGETS inlay)
install(FILES ${PROJECT_BINARY_DIR}/inlay.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES README.md resources/copyright DESTINATION ${data}/doc/inlay)
install(DIRECTORY docs resources/examples DESTINATION ${data}/doc/inlay)
install(FILES resources/inlay.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
install(FILES resources/desktop/inlay.desktop DESTINATION ${data}/applications)
install(FILES resources/desktop/inlay.xml DESTINATION ${data}/mime/packages)
install(FILES resources/desktop/app.inlay.Inlay.metainfo.xml DESTINATION ${data}/metainfo)
install(FILES resources/desktop/completion.bash DESTINATION ${data}/bash-completion/completions RENAME inlay)
