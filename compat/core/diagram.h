#pragma once

#include <inlay/diagram.h>
