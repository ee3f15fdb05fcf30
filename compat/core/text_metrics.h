#pragma once

#include <inlay/text_metrics.h>
