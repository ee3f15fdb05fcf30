#pragma once

#include <inlay/document.h>
