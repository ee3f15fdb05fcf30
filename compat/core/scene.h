#pragma once

#include <inlay/scene.h>
