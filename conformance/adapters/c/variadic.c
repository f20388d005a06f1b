/* C cannot build a variadic call at run time. So every call passes the same long list of words and doubles, and each
 * argument is placed where the calling convention would have put it. */
#include "adapter.h"

#if defined __x86_64__ && !defined __CYGWIN__
enum { WORD_REGISTERS = 6, DOUBLE_REGISTERS = MAX_DOUBLES };
#elif defined __aarch64__ && !defined __APPLE__
enum { WORD_REGISTERS = 8, DOUBLE_REGISTERS = MAX_DOUBLES };
#else
/* Variadic doubles travel as words do. */
enum { WORD_REGISTERS = 0, DOUBLE_REGISTERS = 0 };
#endif

Arguments no_arguments(int named) {
  return (Arguments){.registers = WORD_REGISTERS > named ? WORD_REGISTERS - named : 0};
}

static Word *take_slots(Arguments *arguments, int count) {
  int start = arguments->registers + arguments->used_slots;
  if (start + count > MAX_WORDS) skip("the call has too many arguments", "");
  arguments->used_slots += count;
  return &arguments->words[start];
}

void add_word(Arguments *arguments, Word word) {
  if (arguments->used_registers < arguments->registers) arguments->words[arguments->used_registers++] = word;
  else *take_slots(arguments, 1) = word;
}

void add_double(Arguments *arguments, double value) {
  if (arguments->used_doubles < DOUBLE_REGISTERS) arguments->doubles[arguments->used_doubles++] = value;
  else copy(take_slots(arguments, 1), &value, sizeof value);
}

void add_long_double(Arguments *arguments, long double value) {
  if (sizeof value == sizeof(double)) {
    add_double(arguments, value);
    return;
  }
  if (WORD_REGISTERS != 6) skip("the adapter passes a wide long double only on x86-64", "");
  take_slots(arguments, arguments->used_slots % 2);
  copy(take_slots(arguments, 2), &value, sizeof value);
}
