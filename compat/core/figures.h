#pragma once

#include <inlay/figures.h>
