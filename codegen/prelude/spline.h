/* SPDX-License-Identifier: 0BSD */
#ifndef KFRT_SPLINE_H
#define KFRT_SPLINE_H

#include "quad.h"

/* A table's coefficients have a linker's name, so that several evaluators can share one copy. */
#ifdef KFRT_DEVICE
#define KFRT_EXPORTED __device__
#define KFRT_IMPORTED extern __device__
#elif defined(__cplusplus)
#define KFRT_EXPORTED extern "C"
#define KFRT_IMPORTED extern "C"
#else
#define KFRT_EXPORTED
#define KFRT_IMPORTED extern
#endif

/* A cell is its two ends, the index of the first of its eight B-splines, a gap, and their eight
 * coefficients for each power of the distance from its start. Lower degrees are padded. */
#define KFRT_CELL 68
/* The most points that one call looks up. */
#define KFRT_MOST_POINTS 24
/* A slice's head is where its planes start, whether it is filled, a gap, and their weights. */
#define KFRT_HEAD 12

typedef struct {
  double low, high;
  double scale;            /* Buckets in a unit of the argument. */
  size_t stride;           /* Doubles between neighbours along this axis. */
  const uint32_t* buckets; /* The start of a cell that is not past the bucket. */
  const double* cells;
} kfrt_axis;

/* A table with four channels, and the weights along each axis: those of a value or a derivative.
 * If the first argument depends on the spin alone, the spin holds the table's slice there. */
typedef struct {
  size_t axes;
  size_t head, slice; /* Their places among the spin's coefficients, or 0. */
  const double* data;
  kfrt_axis axis[3];
} kfrt_lookup;

/* Gives the eight weights at u, which are NaN past the ends, and returns where their data start. */
KFRT_INLINE size_t kfrt_weights(const kfrt_axis* axis, double u, double* weights) {
  const double* cell = axis->cells;
  if (u >= axis->low && u <= axis->high) {
    cell += axis->buckets[(int)((u - axis->low) * axis->scale)];
    while (u >= cell[1]) cell += KFRT_CELL;
    u -= cell[0];
  } else {
    u = NAN;
  }
  const double u2 = u * u;
  const double u4 = u2 * u2;
  const kfrt_quad t = KFRT_QUAD_SPLAT(u);
  const kfrt_quad t2 = KFRT_QUAD_SPLAT(u2);
  const kfrt_quad t4 = KFRT_QUAD_SPLAT(u4);
#define KFRT_LINEAR(c) KFRT_QUAD_FMA(KFRT_QUAD_LOAD((c) + 8), t, KFRT_QUAD_LOAD(c))
#define KFRT_CUBIC(c) KFRT_QUAD_FMA(KFRT_LINEAR((c) + 16), t2, KFRT_LINEAR(c))
  KFRT_QUAD_STORE(weights, KFRT_QUAD_FMA(KFRT_CUBIC(cell + 36), t4, KFRT_CUBIC(cell + 4)));
  KFRT_QUAD_STORE(weights + 4, KFRT_QUAD_FMA(KFRT_CUBIC(cell + 40), t4, KFRT_CUBIC(cell + 8)));
  return (size_t)(int)cell[2] * axis->stride;
}

/* KFRT_LINE sums eight quads, `step` doubles apart, with the weights that KFRT_TAKE has named. */
#define KFRT_TAKE(weights)                                                                \
  const kfrt_quad w0 = KFRT_QUAD_SPLAT((weights)[0]), w1 = KFRT_QUAD_SPLAT((weights)[1]), \
                  w2 = KFRT_QUAD_SPLAT((weights)[2]), w3 = KFRT_QUAD_SPLAT((weights)[3]), \
                  w4 = KFRT_QUAD_SPLAT((weights)[4]), w5 = KFRT_QUAD_SPLAT((weights)[5]), \
                  w6 = KFRT_QUAD_SPLAT((weights)[6]), w7 = KFRT_QUAD_SPLAT((weights)[7])
#define KFRT_TERM(i, from, step, rest) \
  KFRT_QUAD_FMA(w##i, KFRT_QUAD_LOAD((from) + (i) * (size_t)(step)), rest)
#define KFRT_TERMS(i, j, from, step, rest) KFRT_TERM(i, from, step, KFRT_TERM(j, from, step, rest))
#define KFRT_LINE(from, step)                 \
  KFRT_TERMS(                                 \
      7, 6, from, step,                       \
      KFRT_TERMS(5, 4, from, step,            \
                 KFRT_TERMS(3, 2, from, step, \
                            KFRT_TERM(1, from, step, KFRT_QUAD_MUL(w0, KFRT_QUAD_LOAD(from))))))

/* Sums eight planes into one, for `length` doubles. */
KFRT_INLINE void kfrt_sum_planes(const double* from, size_t step, const double* weights,
                                 size_t length, double* to) {
  KFRT_TAKE(weights);
  for (size_t i = 0; i < length; i += 4) KFRT_QUAD_STORE(to + i, KFRT_LINE(from + i, step));
}

/* Readies the slice at u, and returns whether u is on the axis. A slice that is not filled takes no
 * room, and gives the same values more slowly: that suits a spin that is used once. */
KFRT_INLINE int kfrt_slice(const kfrt_lookup* lookup, double u, int fill, double* c) {
  const kfrt_axis* axis = lookup->axis;
  double* head = c + lookup->head;
  const size_t first = kfrt_weights(axis, u, head + 4);
  head[0] = (double)first;
  head[1] = fill;
  if (fill)
    kfrt_sum_planes(lookup->data + first, axis->stride, head + 4, axis->stride, c + lookup->slice);
  return u >= axis->low && u <= axis->high;
}

/* Sums eight rows of eight quads, or one row if `across` is null. */
KFRT_INLINE void kfrt_sum_cell(const double* from, size_t step, const double* across,
                               const double* along, size_t spacing, double* out) {
  KFRT_TAKE(along);
  kfrt_quad sum = KFRT_LINE(from, 4);
  if (across) {
#define KFRT_ROW(i, rest) \
  KFRT_QUAD_FMA(KFRT_QUAD_SPLAT(across[i]), KFRT_LINE(from + (i)*step, 4), rest)
    sum = KFRT_QUAD_MUL(KFRT_QUAD_SPLAT(across[0]), sum);
    sum = KFRT_ROW(3, KFRT_ROW(2, KFRT_ROW(1, sum)));
    sum = KFRT_ROW(7, KFRT_ROW(6, KFRT_ROW(5, KFRT_ROW(4, sum))));
  }
  out[0] = KFRT_QUAD_LANE(sum, 0);
  out[spacing] = KFRT_QUAD_LANE(sum, 1);
  out[2 * spacing] = KFRT_QUAD_LANE(sum, 2);
  out[3 * spacing] = KFRT_QUAD_LANE(sum, 3);
}

/* `u` has `count` arguments for each axis that is not sliced, and `out` gets as many values for
 * each channel. The weights of all the points come first, so that their latencies overlap. */
KFRT_INLINE void kfrt_look_up(const kfrt_lookup* lookup, const double* c, size_t count,
                              const double* u, double* out) {
  const size_t axes = lookup->axes;
  const size_t sliced = lookup->head != 0;
  const double* head = sliced ? c + lookup->head : NULL;
  const int is_filled = sliced && head[1] != 0;
  const int has_planes = sliced ? !is_filled : axes == 3;
  const size_t rows = axes - (sliced || has_planes) == 2 ? 8 : 1;
  const size_t step = lookup->axis[rows == 8 ? axes - 2 : 0].stride;
  const double* data = is_filled ? c + lookup->slice : lookup->data + (sliced ? (int)head[0] : 0);
  double weights[KFRT_MOST_POINTS][3][8] KFRT_ALIGNED;
  double window[8][32] KFRT_ALIGNED;
  size_t first[KFRT_MOST_POINTS];
  for (size_t i = 0; i < count; ++i) {
    first[i] = 0;
    for (size_t j = sliced; j < axes; ++j)
      first[i] += kfrt_weights(lookup->axis + j, u[(j - sliced) * count + i], weights[i][j]);
  }
  for (size_t i = 0; i < count; ++i) {
    for (size_t row = 0; has_planes && row < rows; ++row) {
      kfrt_sum_planes(data + first[i] + row * step, lookup->axis[0].stride,
                      sliced ? head + 4 : weights[i][0], 32, window[row]);
    }
    kfrt_sum_cell(has_planes ? &window[0][0] : data + first[i], has_planes ? 32 : step,
                  rows == 8 ? weights[i][axes - 2] : NULL, weights[i][axes - 1], count, out + i);
  }
}

/* A point that is off a table is outside the domain, and shows by having NaN in every output. */
KFRT_INLINE int kfrt_is_undefined(size_t outputs, const double* out) {
  for (size_t j = 0; j < outputs; ++j) {
    if (out[j] == out[j]) return 0;
  }
  return 1;
}

/* The number of such points in a batch. */
KFRT_INLINE size_t kfrt_count_undefined(size_t outputs, double* const* out, size_t n) {
  size_t count = 0;
  for (size_t i = 0; i < n; ++i) {
    size_t j = 0;
    while (j < outputs && out[j][i] != out[j][i]) ++j;
    count += j == outputs;
  }
  return count;
}

#endif
