include(GNUInstallDirs)

install(TARGETS inlay)
install(FILES README.md TYPE DOC)
install(DIRECTORY docs TYPE DOC)
