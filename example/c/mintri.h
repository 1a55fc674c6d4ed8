/* SPDX-License-Identifier: BSL-1.0 */

#ifndef MINTRI_H
#define MINTRI_H

/* Fill-reducing orders for sparse solvers. Any number of threads may call these at once. */

/* NOLINTBEGIN(modernize-*, readability-identifier-naming): this is C */

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

enum {
    MINTRI_OK = 0,
    MINTRI_INVALID_ARGUMENT = 1,
    MINTRI_OUT_OF_MEMORY = 2,
    MINTRI_TOO_LARGE = 3,
    MINTRI_FAILURE = 4
};

enum { MINTRI_COST_FILL = 0, MINTRI_COST_FLOPS = 1 };

/* All zeros are the defaults, so begin with `mintri_options options = {0};`. */
typedef struct mintri_options {
    double time_limit; /* seconds; the first order is never cut short */
    int64_t steps;     /* work; without a time limit, the default grows with the matrix */
    int64_t seed;
    int64_t threads; /* by default 1 */
    int64_t cost;
    int64_t last_count; /* the rows that are to end the order */
    const int64_t* last;
    int64_t reserved[9]; /* must be 0 */
} mintri_options;

/* Column j of an n by n pattern has the `rows` from `starts[j]` up to `starts[j + 1]`. All count
 * from 0. One triangle will do, with or without the diagonal, and `options` may be null.
 *
 * Row and column i of the permuted matrix are the old `order[i]`. That has room for n, and is
 * written only if the result is MINTRI_OK. */
int mintri_order(int64_t n, const int64_t* starts, const int64_t* rows,
                 const mintri_options* options, int64_t* order);

/* Why this thread's latest call of `mintri_order` has failed; empty if it has not. It is valid
 * until the next. */
const char* mintri_last_error(void);

#ifdef __cplusplus
}
#endif

/* NOLINTEND(modernize-*, readability-identifier-naming) */

#endif
