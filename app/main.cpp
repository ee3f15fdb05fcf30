#include "app/command_line.h"

int main(int argc, char** argv) {
    return inlay::app::run(argc, argv);
}
