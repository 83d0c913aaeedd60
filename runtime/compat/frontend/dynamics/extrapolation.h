#pragma once

#include "released.h"
