#pragma once

#include <inlay/edit.h>
