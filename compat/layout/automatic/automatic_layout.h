#pragma once

#include <inlay/automatic_layout.h>
