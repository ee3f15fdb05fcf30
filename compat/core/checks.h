#pragma once

#include <inlay/checks.h>
