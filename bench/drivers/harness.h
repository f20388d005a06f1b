/* Times one operation inside this process: driver OPERATION INPUTS MILLISECONDS
 *
 * INPUTS is a file of records, each a 32-bit length and that many bytes. With 0 milliseconds the driver prints each
 * input's result, as a number or as 'x' and hex digits; otherwise it prints the median nanoseconds of a call.
 */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { MOST_INPUTS = 1024, MOST_SAMPLES = 4096 };

typedef struct {
  char *bytes, *twin; /* two terminated copies */
  size_t length;
  char **fields; /* the words of a third copy, then NULL */
} Input;

typedef struct {
  const char *name;
  long (*run)(const Input *); /* returns its result, or the length of its text in `out` */
  int gives_text;
  void (*prepare)(const Input *, int index);
} Operation;

static Input inputs[MOST_INPUTS];
static char *out;
static size_t out_size = 256;

static int read_inputs(const char *path) {
  FILE *file = fopen(path, "rb");
  int count = 0;
  for (uint32_t length; file && count < MOST_INPUTS && fread(&length, 4, 1, file) == 1; count++) {
    Input *input = &inputs[count];
    input->length = length;
    input->bytes = (char *)calloc(length + 1, 1);
    if (fread(input->bytes, 1, length, file) != length) return 0;
    input->twin = strdup(input->bytes);
    input->fields = (char **)calloc(length / 2 + 2, sizeof(char *));
    char **field = input->fields;
    for (*field = strtok(strdup(input->bytes), " "); *field;) *++field = strtok(NULL, " ");
    if (out_size < 8 * (size_t)length + 256) out_size = 8 * (size_t)length + 256;
  }
  out = (char *)malloc(out_size);
  return count;
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e9 + time.tv_nsec;
}

static double time_batch(const Operation *operation, int count, long passes) {
  static volatile long sink;
  double start = now();
  for (long pass = 0; pass < passes; pass++)
    for (int i = 0; i < count; i++) sink += operation->run(&inputs[i]);
  return now() - start;
}

static int ascending(const void *a, const void *b) {
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void print_time(const Operation *operation, int count, double nanoseconds) {
  static double samples[MOST_SAMPLES];
  long passes = 1;
  while (time_batch(operation, count, passes) < 5e5) passes *= 2;
  int taken = 0;
  for (double end = now() + nanoseconds; taken < 1 || (taken < MOST_SAMPLES && now() < end); taken++)
    samples[taken] = time_batch(operation, count, passes) / passes / count;
  qsort(samples, taken, sizeof *samples, ascending);
  printf("%f\n", samples[taken / 2]);
}

static void print_results(const Operation *operation, int count) {
  for (int i = 0; i < count; i++) {
    long result = operation->run(&inputs[i]);
    if (!operation->gives_text) printf("%ld", result);
    else putchar('x');
    for (long k = 0; operation->gives_text && k < result; k++) printf("%02x", (unsigned char)out[k]);
    putchar('\n');
  }
}

static int drive(const Operation *operation, int argc, char **argv) {
  int count = argc == 4 ? read_inputs(argv[2]) : 0;
  while (count && operation->name && strcmp(operation->name, argv[1])) operation++;
  if (!count || !operation->name) return fputs("usage: driver OPERATION INPUTS MILLISECONDS\n", stderr), 2;
  for (int i = 0; operation->prepare && i < count; i++) operation->prepare(&inputs[i], i);
  if (atof(argv[3]) > 0) print_time(operation, count, atof(argv[3]) * 1e6);
  else print_results(operation, count);
  return 0;
}
