/* Converts between the protocol's plain values and C's. */
#include "adapter.h"

typedef union {
  double value;
  uint64_t bits;
} Double;

static const char DIGITS[] = "0123456789abcdef";

static const char *tag_of(const Json *value, const char *key) {
  const Json *text = field(value, key);
  return text && text->type == STRING ? text->bytes : NULL;
}

/* Wraps at 64 bits, as a conversion in C does. */
static uint64_t read_digits(const char *digits, unsigned base) {
  uint64_t value = 0;
  for (; *digits; digits++) value = value * base + (*digits <= '9' ? *digits - '0' : *digits - 'a' + 10);
  return value;
}

Word to_integer(const Json *value) {
  if (value && (value->type == INTEGER || value->type == BOOLEAN)) return value->integer;
  const char *big = tag_of(value, "big");
  if (big) return *big == '-' ? -read_digits(big + 1, 10) : read_digits(big, 10);
  if (tag_of(value, "double")) {
    double number = to_double(value);
    if (number >= 0x1p63 && number < 0x1p64) return (uint64_t)number;
    if (number >= -0x1p63 && number < 0x1p63 && number == (double)(int64_t)number) return (int64_t)number;
  }
  skip("C needs an integer where the case has none", "");
}

Word to_character(const Json *value) {
  return value && value->type == STRING && value->length == 1 ? (unsigned char)*value->bytes : to_integer(value);
}

double to_double(const Json *value) {
  if (value && value->type == INTEGER) return value->integer;
  const char *bits = tag_of(value, "double");
  if (!bits) skip("C needs a double where the case has none", "");
  return (Double){.bits = read_digits(bits, 16)}.value;
}

static Json *make(Json value) {
  Json *made = for_request(sizeof value);
  *made = value;
  return made;
}

Json *nothing(void) { return make((Json){.type = NOTHING}); }
Json *from_number(int64_t value) { return make((Json){.type = INTEGER, .integer = value}); }
Json *from_boolean(int value) { return make((Json){.type = BOOLEAN, .integer = value != 0}); }

Json *from_bytes(const char *bytes, size_t length) {
  char *kept = for_request(length + 1);
  copy(kept, bytes, length);
  kept[length] = 0;
  return make((Json){.type = STRING, .bytes = kept, .length = length});
}

Json *tagged(const char *key, Json *value) {
  value->key = key;
  return make((Json){.type = OBJECT, .first = value});
}

Json *from_big(uint64_t value, int is_signed) {
  char text[21], *end = text + sizeof text, *start = end;
  int negative = is_signed && (int64_t)value < 0;
  if (negative) value = -value;
  do *--start = DIGITS[value % 10];
  while (value /= 10);
  if (negative) *--start = '-';
  return tagged("big", from_bytes(start, end - start));
}

Json *from_double(double value) {
  char text[16];
  uint64_t bits = (Double){.value = value}.bits;
  for (int i = sizeof text; i-- > 0; bits /= 16) text[i] = DIGITS[bits % 16];
  return tagged("double", from_bytes(text, sizeof text));
}
