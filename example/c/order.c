/* SPDX-License-Identifier: BSL-1.0 */

#include <mintri.h>

#include <stdio.h>

/* The lower triangle of an arrow. Its full row 0 would fill everything if it went first. */
int main(void) {
    const int64_t starts[] = {0, 5, 6, 7, 8, 9};
    const int64_t rows[] = {0, 1, 2, 3, 4, 1, 2, 3, 4};
    int64_t order[5];
    if (mintri_order(5, starts, rows, NULL, order) != MINTRI_OK) {
        fprintf(stderr, "%s\n", mintri_last_error());
        return 1;
    }
    printf("row %d goes first\n", (int)order[0]);
    return order[3] == 0 || order[4] == 0 ? 0 : 1;
}
