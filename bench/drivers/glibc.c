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

static struct {
  int count;
  double level;
  unsigned flags;
} readings[MOST_INPUTS];

static void read_reading(const Input *in, int i) {
  sscanf(in->bytes, "%*s %d %lf %u", &readings[i].count, &readings[i].level, &readings[i].flags);
}

static long format_reading(const Input *in) {
  long i = in - inputs;
  return snprintf(out, 64, "%s=%5d %.3f %x", in->fields[0], readings[i].count, readings[i].level, readings[i].flags);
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
    {"format-reading", format_reading, 1, read_reading},
    {"parse-vector", parse_vector, 1},
    {NULL},
};

int main(int argc, char **argv) { return drive(operations, argc, argv); }
