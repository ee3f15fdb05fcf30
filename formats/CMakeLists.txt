find_package(nlohmann_json 3.11 REQUIRED)
find_package(pugixml 1.13 REQUIRED)
find_package(Iconv REQUIRED)
find_package(ZLIB REQUIRED)
find_library(CGRAPH_LIBRARY cgraph REQUIRED)

inlay_library(formats)
target_link_libraries(inlay_formats PUBLIC inlay_core
                      PRIVATE $<BUILD_INTERFACE:nlohmann_json::nlohmann_json> pugixml::pugixml
                              Iconv::Iconv ZLIB::ZLIB ${CGRAPH_LIBRARY})
