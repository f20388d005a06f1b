#include "harness.h"

static long length(const Input *in) { return strlen(in->bytes); }
static long compare(const Input *in) { return strcmp(in->bytes, in->twin) == 0; }
static long find_byte(const Input *in) { return strchr(in->bytes, '#') - in->bytes; }
static long find_text(const Input *in) { return strstr(in->bytes, "the #") - in->bytes; }
static long format_text(const Input *in) { return snprintf(out, out_size, "%s=%d", in->bytes, (int)in->length); }

static long parse(const Input *in) {
  long sum = 0;
  for (char **field = in->fields; *field; field++) sum += strtol(*field, NULL, 10);
  return sum;
}

/* A call of the mix arrives as fields, each ended by a NUL: the format, then what it works on. */
enum { SLOT = 40, SLOTS = 6 };

static struct {
  const char *format, *text;
  uint64_t integers[SLOTS];
  double doubles[3];
  int double_count;
} calls[MOST_INPUTS];

/* An argument starts with its type: i for an integer, d for a double, s for a string. */
static void read_call(const Input *in, int i) {
  calls[i].format = in->bytes;
  calls[i].text = strchr(in->bytes, 0) + 1;
  uint64_t *integer = calls[i].integers;
  for (const char *arg = calls[i].text; arg < in->bytes + in->length; arg = strchr(arg, 0) + 1) {
    if (*arg == 'd') calls[i].doubles[calls[i].double_count++] = strtod(arg + 1, NULL);
    else *integer++ = *arg == 's' ? (uintptr_t)(arg + 1) : strtoull(arg + 1, NULL, 10);
  }
}

/* x86-64 passes integers and doubles apart, so one call serves every order of arguments. */
static long print_call(const Input *in) {
  const char *format = calls[in - inputs].format;
  const uint64_t *i = calls[in - inputs].integers;
  const double *d = calls[in - inputs].doubles;
  if (calls[in - inputs].double_count) return snprintf(out, 256, format, d[0], d[1], d[2], i[0], i[1], i[2]);
  return snprintf(out, 256, format, i[0], i[1], i[2], i[3], i[4], i[5]);
}

/* The scanners leave their count, or their end, in the first byte of `out`, and their values in slots after it. */
static long scan_call(const Input *in) {
  char *slot = out + 8;
  *out = sscanf(calls[in - inputs].text + 1, calls[in - inputs].format, slot, slot + SLOT, slot + 2 * SLOT,
                slot + 3 * SLOT, slot + 4 * SLOT, slot + 5 * SLOT);
  return 8 + SLOTS * SLOT;
}

static long parse_double(const Input *in) {
  char *end;
  *(double *)(out + 8) = strtod(in->bytes, &end);
  *out = end - in->bytes;
  return 16;
}

static long parse_vector(const Input *in) {
  float *vector = (float *)out;
  return sscanf(in->bytes, "%f %f %f", vector, vector + 1, vector + 2) * sizeof(float);
}

static const Operation operations[] = {
    {"length", length},
    {"compare", compare},
    {"find-byte", find_byte},
    {"find-text", find_text},
    {"format", format_text, 1},
    {"parse", parse},
    {"snprintf", print_call, 1, read_call},
    {"sscanf", scan_call, 1, read_call},
    {"strtod", parse_double, 1},
    {"parse-vector", parse_vector, 1},
    {NULL},
};

int main(int argc, char **argv) { return drive(operations, argc, argv); }
