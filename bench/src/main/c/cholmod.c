/* Reads a symmetric Matrix Market file from standard input, and factorises it with CHOLMOD's defaults.
 * Prints the seconds to order and to factorise, the entries of L, OpenBLAS's kernel and CHOLMOD's version. */
#include <cholmod.h>
#include <stdio.h>
#include <time.h>

char *openblas_get_corename(void);

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

int main(void) {
    cholmod_common common;
    cholmod_start(&common);
    cholmod_sparse *A = cholmod_read_sparse(stdin, &common);
    double start = now();
    cholmod_factor *L = cholmod_analyze(A, &common);
    double ordered = now();
    if (L == NULL || !cholmod_factorize(A, L, &common) || common.status != CHOLMOD_OK) {
        fprintf(stderr, "CHOLMOD failed with status %d\n", common.status);
        return 1;
    }
    printf("%f %f %.0f %s %d.%d.%d\n", ordered - start, now() - ordered, common.lnz, openblas_get_corename(),
           CHOLMOD_MAIN_VERSION, CHOLMOD_SUB_VERSION, CHOLMOD_SUBSUB_VERSION);
    return 0;
}
