/* SPDX-License-Identifier: 0BSD */
#ifndef KFRT_HEAP_H
#define KFRT_HEAP_H

#include <stdlib.h>

#include "base.h"

/* For a model whose working arrays are too large for a thread's stack. */
KFRT_INLINE double* kfrt_take(size_t doubles) { return (double*)malloc(doubles * sizeof(double)); }
KFRT_INLINE void kfrt_give_back(double* array) { free(array); }

#endif
