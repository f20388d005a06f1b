// A stand-in for Kohi's header, which is not part of this project: the few functions that the manual's examples call,
// written on the C library. It shows that a C half compiles and is the same program as its port. What Kohi itself
// returns is checked by the recorded conformance cases.
#include <ctype.h>
#include <stdio.h>
#include <string.h>

typedef float f32;
typedef int i32;
typedef _Bool b8;
typedef struct {
  f32 x, y, z;
} vec3;

#define string_format sprintf

static char *string_trim(char *s) {
  while (isspace((unsigned char)*s)) s++;
  for (size_t n = strlen(s); n > 0 && isspace((unsigned char)s[n - 1]); n--) s[n - 1] = '\0';
  return s;
}

static i32 string_index_of(const char *s, char c) {
  const char *found = strchr(s, c);
  return found ? found - s : -1;
}

static void string_mid(char *dest, const char *source, i32 start, i32 length) {
  sprintf(dest, "%.*s", length, source + start);
}

static b8 string_to_f32(const char *s, f32 *out) {
  return sscanf(s, "%f", out) == 1;
}

static b8 string_to_vec3(const char *s, vec3 *out) {
  return sscanf(s, "%f %f %f", &out->x, &out->y, &out->z) == 3;
}
