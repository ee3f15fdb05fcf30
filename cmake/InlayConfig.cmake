# Inlay's libraries that need no Qt. They are static, so what they link must be found again here.

include(CMakeFindDependencyMacro)
find_dependency(Threads)
find_dependency(Fontconfig)
find_dependency(pugixml)
find_dependency(Iconv)
find_dependency(ZLIB)

include(${CMAKE_CURRENT_LIST_DIR}/InlayTargets.cmake)
