/* Reads printf's and scanf's formats just far enough to give each argument its C type. */
#include "adapter.h"

#include <stdlib.h>

/* What a format asks of one argument. */
typedef struct {
  /* The conversion's letter, or 0 if none uses the argument. */
  char letter;
  /* The size of an integer, as the modifier gives it. */
  int size;
  int is_long_double, allocates, width;
} Use;

static Use uses[MAX_WORDS];
static int use_count, next_position;
static const char *at;

static void start_format(const char *format) {
  if (!format) skip("C needs a format where the case has none", "");
  for (int i = 0; i < MAX_WORDS; i++) uses[i].letter = 0;
  use_count = next_position = 0;
  at = format;
}

/* Moves past the next percent sign, if there is one. */
static int find_conversion(void) {
  while (*at && *at != '%') at++;
  return *at && *++at;
}

static int read_number(void) {
  int value = 0;
  for (; *at >= '0' && *at <= '9'; at++) value = value < 1 << 24 ? value * 10 + (*at - '0') : value;
  return value;
}

/* Reads `n$`, or gives 0. */
static int read_position(void) {
  const char *start = at;
  int position = read_number();
  if (position > 0 && *at == '$') return at++, position;
  at = start;
  return 0;
}

static void read_modifier_and_letter(Use *use) {
  use->size = 4;
  for (int longs = 0; is_among(*at, "hlLqjzZt"); at++) {
    use->size = *at == 'h' ? (use->size == 2 ? 1 : 2) : 8;
    use->is_long_double = is_among(*at, "Lq") || (*at == 'l' && ++longs == 2);
  }
  use->letter = *at;
  if (*at) at++;
  if (is_among(use->letter, "CS") || (is_among(use->letter, "cs[") && use->size == 8)) {
    skip("the protocol has no wide characters", "");
  }
}

static void claim(int position, Use use) {
  if (position == 0) position = ++next_position;
  if (position > MAX_WORDS) skip("the call has too many arguments", "");
  uses[position - 1] = use;
  if (position > use_count) use_count = position;
}

static int is_real(Use use) { return is_among(use.letter, "aAeEfFgG"); }

static void read_amount(void) {
  if (*at == '*') at++, claim(read_position(), (Use){.letter = 'd'});
  else read_number();
}

Arguments print_arguments(int named, const char *format, const Json *value) {
  start_format(format);
  while (find_conversion()) {
    int position = read_position();
    while (is_among(*at, "-+ #0'I")) at++;
    read_amount();
    if (*at == '.') at++, read_amount();
    Use use = {0};
    read_modifier_and_letter(&use);
    if (use.letter == 'n') skip("the adapter does not pass printf's %n", "");
    if (is_real(use) || is_among(use.letter, "diuoxXbBcsp")) claim(position, use);
  }
  Arguments arguments = no_arguments(named);
  for (int i = 0; i < use_count; i++, value = value->next) {
    Use use = uses[i];
    if (!value) skip("the format needs more arguments than the case has", "");
    if (is_real(use) && use.is_long_double) add_long_double(&arguments, to_double(value));
    else if (is_real(use)) add_double(&arguments, to_double(value));
    else if (use.letter == 's') add_word(&arguments, (Word)to_pointer(value));
    else if (use.letter == 'c') add_word(&arguments, to_character(value));
    else if (use.letter == 0 || (use.letter == 'p' && value->type == NOTHING)) add_word(&arguments, 0);
    else add_word(&arguments, to_integer(value));
  }
  return arguments;
}

typedef union {
  uint64_t bits;
  int8_t tiny;
  int16_t small;
  int32_t medium;
  float single;
  double real;
  long double wide;
  char *text;
} Cell;

/* Fills a cell of four bytes or more until the scan stores there. A narrower one starts as the case's own value. */
static const uint64_t UNSTORED = 0x9d5c37e1b64a8f23;

static struct {
  Json *ref;
  Cell cell;
  uint64_t before;
} targets[MAX_WORDS];

static void pass_set(void) {
  if (*at == '^') at++;
  if (*at == ']') at++;
  while (*at && *at++ != ']') continue;
}

Arguments scan_arguments(int named, const char *format, const Json *value) {
  start_format(format);
  while (find_conversion()) {
    int position = read_position(), suppressed = 0;
    for (; is_among(*at, "*'I"); at++) suppressed |= *at == '*';
    Use use = {.width = read_number()};
    if (*at == 'm') at++, use.allocates = 1;
    read_modifier_and_letter(&use);
    if (use.letter == '[') pass_set();
    if (use.letter == 'p') use.size = 8;
    if (!suppressed && (is_real(use) || is_among(use.letter, "diuoxXbpncs["))) claim(position, use);
  }
  Arguments arguments = no_arguments(named);
  for (int i = 0; i < use_count; i++, value = value->next) {
    Use use = uses[i];
    if (!value) skip("the format needs more arguments than the case has", "");
    targets[i].ref = NULL;
    if (use.letter == 0 || (is_among(use.letter, "cs[") && !use.allocates)) {
      add_word(&arguments, (Word)(use.letter ? to_pointer(value) : (char *)&targets[i].cell));
      continue;
    }
    Json *ref = targets[i].ref = to_ref(value);
    targets[i].cell.bits = targets[i].before = use.size < 4 ? (uint64_t)ref->integer : UNSTORED;
    add_word(&arguments, (Word)&targets[i].cell);
  }
  return arguments;
}

static Json *stored_value(Use use, Cell cell) {
  if (is_among(use.letter, "cs[")) {
    if (!cell.text) return nothing();
    Json *text = from_bytes(cell.text, use.letter != 'c' ? length_of(cell.text) + 1 : use.width ? (size_t)use.width : 1);
    free(cell.text);
    return text;
  }
  if (is_real(use)) return from_double(use.is_long_double ? (double)cell.wide : use.size == 8 ? cell.real : cell.single);
  int is_signed = is_among(use.letter, "din");
  if (use.size == 8) return from_big(cell.bits, is_signed);
  int64_t value = use.size == 1 ? cell.tiny : use.size == 2 ? cell.small : cell.medium;
  return from_number(is_signed ? value : value & ((INT64_C(1) << 8 * use.size) - 1));
}

void finish_scan(void) {
  for (int i = 0; i < use_count; i++) {
    if (!targets[i].ref || targets[i].cell.bits == targets[i].before) continue;
    assign(targets[i].ref, stored_value(uses[i], targets[i].cell));
  }
}
