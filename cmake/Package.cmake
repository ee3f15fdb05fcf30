# The Debian packages inlay and libinlay-dev, which `cpack` makes in the build folder.

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME inlay)
set(CPACK_PACKAGE_CONTACT "The Inlay project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "editor for nested state and class diagrams")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)

set(CPACK_DEBIAN_EDITOR_PACKAGE_NAME inlay)
set(CPACK_DEBIAN_EDITOR_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_EDITOR_DESCRIPTION
    "Any container folds and unfolds in place, and its neighbours make room. Lines
route themselves and keep the bends you made. Inlay opens PlantUML, Mermaid,
draw.io, SCXML, GraphML and DOT, and draws SVG, PDF and PNG, also without a
display.")
# Shared libraries are found in the program itself. Fonts are not, and every size depends on Liberation Sans.
set(CPACK_DEBIAN_EDITOR_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_EDITOR_PACKAGE_DEPENDS "fonts-liberation, hicolor-icon-theme, shared-mime-info")
set(CPACK_DEBIAN_EDITOR_PACKAGE_RECOMMENDS "fonts-dejavu-core, fonts-droid-fallback, fonts-noto-core")
set(CPACK_DEBIAN_EDITOR_PACKAGE_SUGGESTS "qt6-wayland")

set(CPACK_DEBIAN_LIBRARIES_PACKAGE_NAME libinlay-dev)
set(CPACK_DEBIAN_LIBRARIES_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_LIBRARIES_DESCRIPTION
    "Inlay's line routing, layout, editing, file formats and SVG, as static C++20
libraries that need no Qt, with their CMake package.")
set(CPACK_DEBIAN_LIBRARIES_PACKAGE_DEPENDS
    "fonts-liberation, libfontconfig-dev, libgraphviz-dev, libharfbuzz-dev, liblemon-dev, libpugixml-dev, zlib1g-dev")

include(CPack)
