/* SPDX-License-Identifier: 0BSD */
/* The runtime as one unit. Compiled to bitcode, it starts every module of the LLVM back end. */
#include "batch.h"
#include "heap.h"
#include "polygamma.h"
#include "scalar.h"
#include "spline.h"
#include "tables.h"

typedef void (*kfrt_function)(void);

/* Keeps the functions in the bitcode; the back end removes this list. */
const kfrt_function kfrt_functions[] = {(kfrt_function)kfrt_batch,
                                        (kfrt_function)kfrt_take,
                                        (kfrt_function)kfrt_give_back,
                                        (kfrt_function)kfrt_place_coefficients,
                                        (kfrt_function)kfrt_polygamma,
                                        (kfrt_function)kfrt_products,
                                        (kfrt_function)kfrt_gather,
                                        (kfrt_function)kfrt_sums,
                                        (kfrt_function)kfrt_sign,
                                        (kfrt_function)kfrt_orientation,
                                        (kfrt_function)kfrt_pow,
                                        (kfrt_function)kfrt_log_or_zero,
                                        (kfrt_function)kfrt_exponent,
                                        (kfrt_function)kfrt_mantissa,
                                        (kfrt_function)kfrt_run_tiles,
                                        (kfrt_function)kfrt_slice,
                                        (kfrt_function)kfrt_look_up,
                                        (kfrt_function)kfrt_is_undefined,
                                        (kfrt_function)kfrt_count_undefined};
