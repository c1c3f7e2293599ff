/* nabla as masked sparse products: with F the 2-follower matrix and S the seeds, the scores are F S' F on the links.
 * Usage: peer GRAPH.txt forward|reversed. Prints the seconds and the sum of all scores. */
#include <GraphBLAS.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

/* F S' is dense around hubs, so it is made for this many rows at a time. */
#define ROWS 2000

static void check(GrB_Info status) {
    if (status != GrB_SUCCESS) {
        fprintf(stderr, "GraphBLAS failed with status %d\n", status);
        exit(1);
    }
}

static GrB_Matrix empty(GrB_Type type, GrB_Index height, GrB_Index width) {
    GrB_Matrix made;
    check(GrB_Matrix_new(&made, type, height, width));
    return made;
}

static GrB_Matrix band(GrB_Matrix whole, GrB_Index first, GrB_Index height, GrB_Index width) {
    GrB_Index span[] = {first, first + height - 1};
    GrB_Matrix part = empty(GrB_BOOL, height, width);
    check(GrB_Matrix_extract(part, NULL, NULL, whole, span, GxB_RANGE, GrB_ALL, width, NULL));
    return part;
}

static int64_t score_sum(GrB_Matrix links, GrB_Index nodes) {
    GrB_Matrix seeds_t = empty(GrB_BOOL, nodes, nodes);
    GrB_Matrix follows = empty(GrB_BOOL, nodes, nodes);
    GrB_Matrix follows_t = empty(GrB_BOOL, nodes, nodes);
    check(GrB_Matrix_select_BOOL(seeds_t, NULL, NULL, GrB_VALUEEQ_BOOL, links, true, GrB_DESC_T0));
    check(GrB_mxm(follows, links, NULL, GxB_ANY_PAIR_BOOL, links, links, GrB_DESC_RSC));
    check(GrB_Matrix_select_INT64(follows, NULL, NULL, GrB_OFFDIAG, follows, 0, NULL));
    check(GrB_transpose(follows_t, NULL, NULL, follows, NULL));
    int64_t sum = 0;
    for (GrB_Index first = 0; first < nodes; first += ROWS) {
        GrB_Index height = nodes - first < ROWS ? nodes - first : ROWS;
        GrB_Matrix parts[] = {band(follows, first, height, nodes), band(links, first, height, nodes),
                              empty(GrB_INT32, height, nodes), empty(GrB_INT32, height, nodes)};
        check(GrB_mxm(parts[2], NULL, NULL, GxB_PLUS_PAIR_INT32, parts[0], seeds_t, NULL));
        check(GrB_mxm(parts[3], parts[1], NULL, GxB_PLUS_FIRST_INT32, parts[2], follows_t, GrB_DESC_ST1));
        check(GrB_Matrix_reduce_INT64(&sum, GrB_PLUS_INT64, GrB_PLUS_MONOID_INT64, parts[3], NULL));
        for (int i = 0; i < 4; i++) {
            GrB_Matrix_free(&parts[i]);
        }
    }
    return sum;
}

int main(int count, char **arguments) {
    FILE *file = count == 3 ? fopen(arguments[1], "r") : NULL;
    GrB_Index nodes, size;
    if (!file || fscanf(file, "%lu %lu", &nodes, &size) != 2) {
        fputs("Usage: peer GRAPH.txt forward|reversed\n", stderr);
        return 2;
    }
    GrB_Index *ends[] = {calloc(size, sizeof(GrB_Index)), calloc(size, sizeof(GrB_Index))};
    bool *known = calloc(size, sizeof(bool));
    int label;
    for (GrB_Index i = 0; i < size && fscanf(file, "%lu %lu %d", &ends[0][i], &ends[1][i], &label) == 3; i++) {
        known[i] = label;
    }
    int reversed = arguments[2][0] == 'r';
    check(GrB_init(GrB_BLOCKING));
    struct timespec start, end;
    clock_gettime(CLOCK_MONOTONIC, &start);
    GrB_Matrix links = empty(GrB_BOOL, nodes, nodes);
    check(GrB_Matrix_build_BOOL(links, ends[reversed], ends[!reversed], known, size, GrB_LOR));
    long long sum = score_sum(links, nodes);
    clock_gettime(CLOCK_MONOTONIC, &end);
    printf("%.3f %lld\n", end.tv_sec - start.tv_sec + (end.tv_nsec - start.tv_nsec) * 1e-9, sum);
}
