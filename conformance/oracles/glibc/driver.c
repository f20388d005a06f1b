/* Makes one libc call for each line of input and prints one line of results. Texts travel as 'x' and hex digits.
 *
 *   print SIZE FORMAT ARG...     ARG is iHEX (64 bits), dHEX (a double's bits), LHEX (the same, passed as a
 *                                long double), xHEX (a string) or n (NULL)
 *   scan INPUT FORMAT :KINDS     one letter for each out-parameter: 1 2 4 8 (signed, by size), u (unsigned),
 *                                f (float), d (double) or t (text)
 *   strtod INPUT, strtof INPUT, strtoll INPUT BASE, strtoull INPUT BASE
 */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { TEXT_ROOM = 2048, UNTOUCHED = 7 };

static char *word(void) { return strtok(NULL, " \n"); }

static char *unhex(char *text) {
  size_t length = strlen(text + 1) / 2;
  for (size_t i = 0; i < length; i++) {
    char pair[3] = {text[1 + 2 * i], text[2 + 2 * i], 0};
    text[i] = (char)strtol(pair, NULL, 16);
  }
  text[length] = 0;
  return text;
}

static void put_bytes(const unsigned char *bytes, size_t length) {
  while (length > 0 && bytes[length - 1] == 0xaa) length--;
  fputs(" x", stdout);
  for (size_t i = 0; i < length; i++) printf("%02x", bytes[i]);
}

static void put_double(double value) {
  uint64_t bits;
  memcpy(&bits, &value, sizeof bits);
  if (value != value) fputs(" nan", stdout);
  else printf(" %016lx", bits);
}

static void print(void) {
  static unsigned char dest[TEXT_ROOM];
  size_t size = strtoul(word(), NULL, 10);
  char *format = unhex(word());
  uint64_t i[12] = {0};
  double d[4] = {0};
  int integers = 0, doubles = 0, wide = 0;
  for (char *arg; (arg = word());) {
    uint64_t bits = strtoull(arg + 1, NULL, 16);
    wide |= *arg == 'L';
    if (*arg == 'd' || *arg == 'L') memcpy(&d[doubles++], &bits, sizeof bits);
    else i[integers++] = *arg == 'x' ? (uintptr_t)unhex(arg) : bits;
  }
  memset(dest, 0xaa, sizeof dest);
  /* x86-64 passes integers and doubles apart, so one call serves every order of arguments. */
  printf("%d", wide ? snprintf((char *)dest, size, format, i[0], i[1], i[2], (long double)d[0])
                    : snprintf((char *)dest, size, format, d[0], d[1], d[2], d[3], i[0], i[1], i[2], i[3], i[4], i[5],
                               i[6], i[7], i[8], i[9], i[10], i[11]));
  put_bytes(dest, sizeof dest);
}

static void scan(void) {
  static union {
    int64_t integer;
    float f;
    double d;
    unsigned char text[TEXT_ROOM];
  } out[4];
  char *input = unhex(word()), *format = unhex(word()), *kinds = word() + 1;
  for (int k = 0; kinds[k]; k++) {
    memset(&out[k], 0xaa, sizeof out[k]);
    if (kinds[k] == 'f') out[k].f = UNTOUCHED;
    else if (kinds[k] == 'd') out[k].d = UNTOUCHED;
    else if (kinds[k] != 't') out[k].integer = UNTOUCHED;
  }
  printf("%d", sscanf(input, format, &out[0], &out[1], &out[2], &out[3]));
  for (int k = 0; kinds[k]; k++) {
    int64_t n = out[k].integer;
    switch (kinds[k]) {
      case 't': put_bytes(out[k].text, TEXT_ROOM); break;
      case 'f': put_double(out[k].f); break;
      case 'd': put_double(out[k].d); break;
      case '1': printf(" %d", (int8_t)n); break;
      case '2': printf(" %d", (int16_t)n); break;
      case '4': printf(" %d", (int32_t)n); break;
      case '8': printf(" %ld", n); break;
      default: printf(" %lu", n);
    }
  }
}

static void convert(const char *name) {
  char *input = unhex(word()), *end;
  if (!strcmp(name, "strtod")) put_double(strtod(input, &end));
  else if (!strcmp(name, "strtof")) put_double(strtof(input, &end));
  else if (!strcmp(name, "strtoll")) printf("%lld", strtoll(input, &end, atoi(word())));
  else printf("%llu", strtoull(input, &end, atoi(word())));
  printf(" %ld", end - input);
}

int main(void) {
  char *line = NULL;
  size_t room = 0;
  while (getline(&line, &room, stdin) > 0) {
    char *name = strtok(line, " ");
    if (!strcmp(name, "print")) print();
    else if (!strcmp(name, "scan")) scan();
    else convert(name);
    putchar('\n');
  }
  return 0;
}
