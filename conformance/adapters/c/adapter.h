/* An adapter that answers the conformance runner's calls with the C library that it is linked to.
 * The protocol is in docs/other-implementations.md.
 *
 * The library is under test, so the adapter does its own formatting, parsing and copying.
 */
#define _GNU_SOURCE
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

_Static_assert(sizeof(void *) == 8, "the adapter needs a 64-bit target");

/* An integer or a pointer, as one register passes it. */
typedef intptr_t Word;

#define COUNT(array) (sizeof(array) / sizeof *(array))

/* main.c. These end the call with a reply whose text is the two parts joined. */
_Noreturn void skip(const char *text, const char *more);
_Noreturn void fail(const char *text, const char *more);
_Noreturn void quit(const char *problem);

/* bytes.c */
size_t length_of(const char *text);
int equal(const char *a, const char *b);
int is_among(char c, const char *set);
void copy(void *to, const void *from, size_t size);
/* Memory that lasts until the next request, and until the next case. */
void *for_request(size_t size);
void *for_case(size_t size);
void forget_request(void);
void forget_case(void);

/* json.c */
typedef struct Json {
  enum { NOTHING, BOOLEAN, INTEGER, STRING, LIST, OBJECT } type;
  int64_t integer;
  /* A string's bytes, with a terminator. */
  char *bytes;
  /* The bytes of a string, or the items of a list. */
  size_t length;
  const char *key;
  struct Json *first, *next;
} Json;

/* The next line of input, or NULL at its end. */
Json *read_message(int descriptor);
Json *field(const Json *object, const char *key);
Json *item(const Json *list, int64_t index);
void put(const char *text);
void put_signed(int64_t value);
void put_escaped(const char *bytes, size_t length);
void put_bytes(const char *bytes, size_t length);
void put_json(const Json *value);
void discard_message(void);
void send_message(int descriptor);

/* values.c: arguments and results. */
Word to_integer(const Json *value);
Word to_character(const Json *value);
double to_double(const Json *value);
Json *from_number(int64_t value);
Json *from_boolean(int value);
Json *from_big(uint64_t value, int is_signed);
Json *from_double(double value);
Json *from_bytes(const char *bytes, size_t length);
Json *tagged(const char *key, Json *value);
Json *nothing(void);

/* state.c: the memory, the out-parameters and the streams of a case. */
void start_case(void);
void load_state(const Json *request);
void put_state(void);
char *to_pointer(const Json *value);
Json *from_pointer(const char *pointer);
/* How many bytes of its block lie from a pointer on. */
size_t room_at(const char *pointer);
/* The value inside an out-parameter. */
Json *to_ref(const Json *value);
void assign(Json *ref, const Json *value);
FILE *to_stream(const Json *value);
Json *from_stream(FILE *stream);
void forget_stream(const Json *value);

/* variadic.c */
enum { MAX_WORDS = 64, MAX_DOUBLES = 8 };

/* The arguments of a variadic call, sorted into the registers and the stack slots that will carry them. */
typedef struct {
  Word words[MAX_WORDS];
  double doubles[MAX_DOUBLES];
  int registers, used_registers, used_doubles, used_slots;
} Arguments;

#define EIGHT(a, i) a[i], a[i + 1], a[i + 2], a[i + 3], a[i + 4], a[i + 5], a[i + 6], a[i + 7]
#define THIRTY_TWO(a, i) EIGHT(a, i), EIGHT(a, i + 8), EIGHT(a, i + 16), EIGHT(a, i + 24)
#define SPREAD(a) THIRTY_TWO((a).words, 0), THIRTY_TWO((a).words, 32), EIGHT((a).doubles, 0)

/* `named` counts the function's parameters before the dots. */
Arguments no_arguments(int named);
void add_word(Arguments *arguments, Word word);
void add_double(Arguments *arguments, double value);
void add_long_double(Arguments *arguments, long double value);

/* formats.c: JSON has no C types, so the format says what each argument is. `first` starts a chain of values. */
Arguments print_arguments(int named, const char *format, const Json *first);
Arguments scan_arguments(int named, const char *format, const Json *first);
/* Copies what the scan stored to its out-parameters. */
void finish_scan(void);

/* functions.c */
void put_function_names(void);
/* Gives NULL for a function without a result. */
Json *call(const char *name, const Json *args);
