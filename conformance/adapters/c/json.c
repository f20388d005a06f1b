/* Reads and writes the part of JSON that the runner uses: numbers are integers, and characters are bytes. */
#include "adapter.h"

#include <errno.h>
#include <unistd.h>

enum { BUFFER_SIZE = 1 << 25, MAX_DEPTH = 64, MAX_DIGITS = 18 };

static char input[BUFFER_SIZE], output[BUFFER_SIZE];
static size_t input_start, input_end, output_length;
static char *at;

static void require(int condition) {
  if (!condition) quit("a request is not valid");
}

static void pass_spaces(void) {
  while (is_among(*at, " \t\r")) at++;
}

static int take(const char *text) {
  pass_spaces();
  size_t i = 0;
  while (text[i] && at[i] == text[i]) i++;
  if (!text[i]) at += i;
  return !text[i];
}

static int read_hex_digit(void) {
  require(is_among(*at, "0123456789abcdefABCDEF"));
  char digit = *at++;
  return digit <= '9' ? digit - '0' : (digit | ' ') - 'a' + 10;
}

static int read_escape(void) {
  static const char letters[] = "\"\\/bfnrt", meanings[] = "\"\\/\b\f\n\r\t";
  char letter = *at++;
  for (int i = 0; letters[i]; i++) {
    if (letters[i] == letter) return meanings[i];
  }
  require(letter == 'u');
  int code = 0;
  for (int i = 0; i < 4; i++) code = code * 16 + read_hex_digit();
  require(code <= 0xff);
  return code;
}

/* Decodes in place, from after the opening quote. */
static char *read_string(size_t *length) {
  char *start = at, *end = at;
  for (unsigned char byte; (byte = *at++) != '"'; *end++ = byte) {
    if (byte == '\\') {
      byte = read_escape();
    } else if (byte < ' ' || byte >= 0x80) {
      require((byte == 0xc2 || byte == 0xc3) && (*at & 0xc0) == 0x80);
      byte = byte << 6 | (*at++ & 0x3f);
    }
  }
  *end = 0;
  *length = end - start;
  return start;
}

static int64_t read_integer(void) {
  int sign = take("-") ? -1 : 1, digits = 0;
  int64_t value = 0;
  for (; *at >= '0' && *at <= '9' && digits < MAX_DIGITS; digits++) value = value * 10 + (*at++ - '0');
  require(digits > 0);
  return sign * value;
}

static Json *read_value(int depth);

static void read_members(Json *parent, const char *close, int depth) {
  if (take(close)) return;
  Json **link = &parent->first;
  do {
    const char *key = NULL;
    if (parent->type == OBJECT) {
      require(take("\""));
      key = read_string(&(size_t){0});
      require(take(":"));
    }
    *link = read_value(depth + 1);
    (*link)->key = key;
    link = &(*link)->next;
    parent->length++;
  } while (take(","));
  require(take(close));
}

static Json *read_value(int depth) {
  require(depth < MAX_DEPTH);
  if (take("null")) return nothing();
  if (take("true")) return from_boolean(1);
  if (take("false")) return from_boolean(0);
  Json *value = nothing();
  if (take("\"")) {
    value->type = STRING;
    value->bytes = read_string(&value->length);
  } else if (take("[")) {
    value->type = LIST;
    read_members(value, "]", depth);
  } else if (take("{")) {
    value->type = OBJECT;
    read_members(value, "}", depth);
  } else {
    value->type = INTEGER;
    value->integer = read_integer();
  }
  return value;
}

static char *read_line(int descriptor) {
  size_t end = input_start;
  for (;;) {
    while (end < input_end && input[end] != '\n') end++;
    if (end < input_end) break;
    if (input_start > 0) copy(input, input + input_start, end - input_start);
    input_end = end -= input_start;
    input_start = 0;
    if (end == BUFFER_SIZE) quit("a request is too long");
    ssize_t count = read(descriptor, input + end, BUFFER_SIZE - end);
    if (count > 0) input_end += count;
    else if (count == 0 || errno != EINTR) return NULL;
  }
  char *line = input + input_start;
  input[end] = 0;
  input_start = end + 1;
  return line;
}

Json *read_message(int descriptor) {
  at = read_line(descriptor);
  if (!at) return NULL;
  Json *message = read_value(0);
  pass_spaces();
  require(message->type == OBJECT && at == input + input_start - 1);
  return message;
}

Json *field(const Json *object, const char *key) {
  Json *member = object && object->type == OBJECT ? object->first : NULL;
  while (member && !equal(member->key, key)) member = member->next;
  return member;
}

Json *item(const Json *list, int64_t index) {
  Json *member = list && list->type == LIST && index >= 0 ? list->first : NULL;
  while (member && index-- > 0) member = member->next;
  return member;
}

static void put_byte(char byte) {
  if (output_length == BUFFER_SIZE) fail("the reply is too long", "");
  output[output_length++] = byte;
}

void put(const char *text) {
  while (*text) put_byte(*text++);
}

static void put_unsigned(uint64_t value) {
  if (value >= 10) put_unsigned(value / 10);
  put_byte('0' + value % 10);
}

void put_signed(int64_t value) {
  if (value < 0) put("-");
  put_unsigned(value < 0 ? -(uint64_t)value : (uint64_t)value);
}

void put_escaped(const char *bytes, size_t length) {
  for (size_t i = 0; i < length; i++) {
    unsigned char byte = bytes[i];
    if (byte >= 0x80) {
      put_byte(0xc0 | byte >> 6);
      put_byte(0x80 | (byte & 0x3f));
    } else if (byte < ' ' || byte == '"' || byte == '\\') {
      put("\\u00");
      put_byte('0' + byte / 16);
      put_byte("0123456789abcdef"[byte % 16]);
    } else {
      put_byte(byte);
    }
  }
}

void put_bytes(const char *bytes, size_t length) {
  put("\"");
  put_escaped(bytes, length);
  put("\"");
}

void put_json(const Json *value) {
  if (!value || value->type == NOTHING) {
    put("null");
  } else if (value->type == BOOLEAN) {
    put(value->integer ? "true" : "false");
  } else if (value->type == INTEGER) {
    put_signed(value->integer);
  } else if (value->type == STRING) {
    put_bytes(value->bytes, value->length);
  } else {
    put(value->type == LIST ? "[" : "{");
    for (const Json *member = value->first; member; member = member->next) {
      if (value->type == OBJECT) put_bytes(member->key, length_of(member->key)), put(":");
      put_json(member);
      if (member->next) put(",");
    }
    put(value->type == LIST ? "]" : "}");
  }
}

void discard_message(void) { output_length = 0; }

void send_message(int descriptor) {
  put("\n");
  for (size_t sent = 0; sent < output_length;) {
    ssize_t count = write(descriptor, output + sent, output_length - sent);
    if (count < 0 && errno != EINTR) _exit(1);
    if (count > 0) sent += count;
  }
  output_length = 0;
}
