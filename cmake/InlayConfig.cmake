# Inlay's libraries that need no Qt: Inlay::core, ::routing, ::planarize, ::orthogonal, ::compact, ::layout,
# ::editing and ::formats. They are static, so what they link must be found again here.

include(CMakeFindDependencyMacro)
find_dependency(Threads)
find_dependency(pugixml)
find_dependency(Iconv)
find_dependency(ZLIB)

include(${CMAKE_CURRENT_LIST_DIR}/InlayTargets.cmake)
