#include <inlay/document.h>
#include <inlay/font_metrics.h>
#include <inlay/formats.h>
#include <inlay/svg.h>

#include <iostream>

/// Prints the SVG that the editor would export for a file.
int main(int count, char** arguments) {
    try {
        const inlay::FontMetrics metrics;
        const inlay::Document document(inlay::formats::readFile(count > 1 ? arguments[1] : "").diagram, metrics);
        std::cout << inlay::writeSvg(document.diagram(), document.scene(), metrics);
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
