#pragma once

#include <inlay/formats.h>
