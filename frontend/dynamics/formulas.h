#pragma once

#include "kerrflux/frontend/dynamics/released.h"
