/* The functions that the adapter can call. */
#include "adapter.h"

#include <ctype.h>
#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* Not every library declares these. For each function that a library lacks, the runner links a stub that skips. */
size_t(strlcpy)(char *, const char *, size_t);
size_t(strlcat)(char *, const char *, size_t);
int(strverscmp)(const char *, const char *);
char *(strchrnul)(const char *, int);
char *(strcasestr)(const char *, const char *);
void *(mempcpy)(void *, const void *, size_t);
void *(memrchr)(const void *, int, size_t);
void *(memmem)(const void *, size_t, const void *, size_t);

typedef void (*Address)(void);

/* A function whose parameters are all words.
 *
 *   result       i int, b boolean, z size, l long, u unsigned long, d double, f float, p pointer,
 *                n a string to free, S stream, v void
 *   parameters   i integer, c character, p pointer, S stream, P char **, E strtol's end
 */
typedef struct {
  const char *name;
  Address address;
  char result;
  const char *parameters;
} Plain;

#define PLAIN(name, result, parameters) {#name, (Address)name, result, parameters}

static const Plain PLAINS[] = {
  PLAIN(strlen, 'z', "p"),            PLAIN(strnlen, 'z', "pi"),          PLAIN(strcpy, 'p', "pp"),
  PLAIN(stpcpy, 'p', "pp"),           PLAIN(strncpy, 'p', "ppi"),         PLAIN(strlcpy, 'z', "ppi"),
  PLAIN(strcat, 'p', "pp"),           PLAIN(strncat, 'p', "ppi"),         PLAIN(strlcat, 'z', "ppi"),
  PLAIN(strdup, 'n', "p"),            PLAIN(strndup, 'n', "pi"),          PLAIN(strcmp, 'i', "pp"),
  PLAIN(strncmp, 'i', "ppi"),         PLAIN(strcasecmp, 'i', "pp"),       PLAIN(strncasecmp, 'i', "ppi"),
  PLAIN(strverscmp, 'i', "pp"),       PLAIN(strchr, 'p', "pc"),           PLAIN(strchrnul, 'p', "pc"),
  PLAIN(strrchr, 'p', "pc"),          PLAIN(strstr, 'p', "pp"),           PLAIN(strcasestr, 'p', "pp"),
  PLAIN(strspn, 'z', "pp"),           PLAIN(strcspn, 'z', "pp"),          PLAIN(strpbrk, 'p', "pp"),
  PLAIN(strtok, 'p', "pp"),           PLAIN(strtok_r, 'p', "ppP"),        PLAIN(strsep, 'p', "Pp"),
  PLAIN(strerror, 'p', "i"),          PLAIN(memcpy, 'p', "ppi"),          PLAIN(mempcpy, 'p', "ppi"),
  PLAIN(memccpy, 'p', "ppci"),        PLAIN(memmove, 'p', "ppi"),         PLAIN(memset, 'p', "pci"),
  PLAIN(memcmp, 'i', "ppi"),          PLAIN(memchr, 'p', "pci"),          PLAIN(memrchr, 'p', "pci"),
  PLAIN(memmem, 'p', "pipi"),

  PLAIN(isalnum, 'b', "c"),           PLAIN(isalpha, 'b', "c"),           PLAIN(isascii, 'b', "c"),
  PLAIN(isblank, 'b', "c"),           PLAIN(iscntrl, 'b', "c"),           PLAIN(isdigit, 'b', "c"),
  PLAIN(isgraph, 'b', "c"),           PLAIN(islower, 'b', "c"),           PLAIN(isprint, 'b', "c"),
  PLAIN(ispunct, 'b', "c"),           PLAIN(isspace, 'b', "c"),           PLAIN(isupper, 'b', "c"),
  PLAIN(isxdigit, 'b', "c"),          PLAIN(tolower, 'i', "c"),           PLAIN(toupper, 'i', "c"),

  PLAIN(atoi, 'i', "p"),              PLAIN(atol, 'l', "p"),              PLAIN(atoll, 'l', "p"),
  PLAIN(atof, 'd', "p"),              PLAIN(strtol, 'l', "pEi"),          PLAIN(strtoul, 'u', "pEi"),
  PLAIN(strtoll, 'l', "pEi"),         PLAIN(strtoull, 'u', "pEi"),        PLAIN(strtod, 'd', "pE"),
  PLAIN(strtof, 'f', "pE"),

  PLAIN(fopen, 'S', "pp"),            PLAIN(fmemopen, 'S', "pip"),        PLAIN(fflush, 'i', "S"),
  PLAIN(feof, 'b', "S"),              PLAIN(ferror, 'b', "S"),            PLAIN(clearerr, 'v', "S"),
  PLAIN(fgets, 'p', "piS"),           PLAIN(fgetc, 'i', "S"),             PLAIN(getc, 'i', "S"),
  PLAIN(getchar, 'i', ""),            PLAIN(ungetc, 'i', "cS"),           PLAIN(fread, 'z', "piiS"),
  PLAIN(fputs, 'i', "pS"),            PLAIN(puts, 'i', "p"),              PLAIN(fputc, 'i', "cS"),
  PLAIN(putc, 'i', "cS"),             PLAIN(putchar, 'i', "c"),           PLAIN(fwrite, 'z', "piiS"),
  PLAIN(perror, 'v', "p"),
};

static Json *invoke(const Plain *function, const Word *w) {
#define RETURNING(type) ((type(*)(Word, Word, Word, Word))function->address)(w[0], w[1], w[2], w[3])
  switch (function->result) {
    case 'i': return from_number(RETURNING(int));
    case 'b': return from_boolean(RETURNING(int));
    case 'z': return from_number(RETURNING(size_t));
    case 'l': return from_big(RETURNING(long), 1);
    case 'u': return from_big(RETURNING(unsigned long), 0);
    case 'd': return from_double(RETURNING(double));
    case 'f': return from_double(RETURNING(float));
    case 'p': return from_pointer(RETURNING(char *));
    case 'S': return from_stream(RETURNING(FILE *));
    case 'v': return RETURNING(void), NULL;
  }
  char *text = RETURNING(char *);
  Json *result = from_pointer(text);
  free(text);
  return result;
}

static Json *call_plain(const Plain *function, const Json *args) {
  Word words[4] = {0};
  Json *ref = NULL;
  char *stored = NULL, ref_kind = 0;
  for (int i = 0; function->parameters[i]; i++) {
    const Json *arg = item(args, i);
    char kind = function->parameters[i];
    if (kind == 'i') words[i] = to_integer(arg);
    if (kind == 'c') words[i] = to_character(arg);
    if (kind == 'p') words[i] = (Word)to_pointer(arg);
    if (kind == 'S') words[i] = (Word)to_stream(arg);
    if (kind == 'P' || (kind == 'E' && arg && arg->type != NOTHING)) {
      ref = to_ref(arg);
      ref_kind = kind;
      if (kind == 'P') stored = to_pointer(ref);
      words[i] = (Word)&stored;
    }
  }
  Json *result = invoke(function, words);
  if (ref_kind == 'P') assign(ref, from_pointer(stored));
  if (ref_kind == 'E' && stored) assign(ref, from_number(stored - (char *)words[0]));
  return result;
}

static Json *call_fclose(const Json *args) {
  FILE *stream = to_stream(item(args, 0));
  forget_stream(item(args, 0));
  return from_number(fclose(stream));
}

/* The line must come from malloc, so the call works on a copy of the case's array. */
static Json *read_delimited(const Json *args, const Json *delimiter, FILE *stream) {
  Json *line_ref = to_ref(item(args, 0)), *size_ref = to_ref(item(args, 1));
  int last = delimiter ? to_character(delimiter) : 0;
  char *given = to_pointer(line_ref);
  size_t given_size = to_integer(size_ref), size = given_size;
  if (given && size > room_at(given)) skip("the line is smaller than its stated size", "");
  char *line = given ? malloc(size + 1) : NULL;
  if (line) copy(line, given, size);
  ssize_t length = delimiter ? getdelim(&line, &size, last, stream) : getline(&line, &size, stream);
  if (given && size == given_size) {
    copy(given, line, size);
  } else if (line) {
    for (size_t i = length + 1; i < size; i++) line[i] = 0;
    assign(line_ref, from_bytes(line, size));
  }
  assign(size_ref, from_number(size));
  free(line);
  return from_number(length);
}

static Json *call_getline(const Json *args) { return read_delimited(args, NULL, to_stream(item(args, 2))); }
static Json *call_getdelim(const Json *args) { return read_delimited(args, item(args, 2), to_stream(item(args, 3))); }

/* charstar's `format` is snprintf into enough room. */
static Json *call_format(const Json *args) {
  const char *format = to_pointer(item(args, 0));
  Arguments rest = print_arguments(3, format, item(args, 1));
  int before = errno, length = snprintf(NULL, 0, format, SPREAD(rest));
  if (length < 0) fail("snprintf refused the format", "");
  char *text = for_request((size_t)length + 1);
  errno = before;
  snprintf(text, (size_t)length + 1, format, SPREAD(rest));
  return tagged("utf8", from_bytes(text, length));
}

static const struct {
  const char *name;
  Json *(*call)(const Json *args);
} SPECIALS[] = {{"fclose", call_fclose}, {"getline", call_getline}, {"getdelim", call_getdelim}, {"format", call_format}};

/* A function of the printf or the scanf family. Its `parameters` come before the format; A is asprintf's result. */
typedef struct {
  const char *name;
  Address address;
  Arguments (*read_arguments)(int named, const char *format, const Json *first);
  const char *parameters;
} Formatted;

#define PRINTS(name, parameters) {#name, (Address)name, print_arguments, parameters}
#define SCANS(name, parameters) {#name, (Address)name, scan_arguments, parameters}

static const Formatted FORMATTED[] = {
  PRINTS(sprintf, "p"),  PRINTS(snprintf, "pi"),  PRINTS(asprintf, "A"),  PRINTS(fprintf, "S"),  PRINTS(printf, ""),
  PRINTS(vsprintf, "p"), PRINTS(vsnprintf, "pi"), PRINTS(vasprintf, "A"), PRINTS(vfprintf, "S"),
  SCANS(sscanf, "p"),    SCANS(vsscanf, "p"),     SCANS(fscanf, "S"),     SCANS(scanf, ""),
};

static int invoke_with_list(const Formatted *function, const Word *w, ...) {
  va_list list;
  va_start(list, w);
  int count = function->parameters[1]
                ? ((int (*)(Word, Word, Word, va_list))function->address)(w[0], w[1], w[2], list)
                : ((int (*)(Word, Word, va_list))function->address)(w[0], w[1], list);
  va_end(list);
  return count;
}

static int invoke_with_dots(const Formatted *function, const Word *w, Arguments rest) {
  switch (length_of(function->parameters)) {
    case 0: return ((int (*)(Word, ...))function->address)(w[0], SPREAD(rest));
    case 1: return ((int (*)(Word, Word, ...))function->address)(w[0], w[1], SPREAD(rest));
    default: return ((int (*)(Word, Word, Word, ...))function->address)(w[0], w[1], w[2], SPREAD(rest));
  }
}

static Json *call_formatted(const Formatted *function, const Json *args) {
  Word words[3] = {0};
  Json *ref = NULL;
  char *allocated = NULL;
  int i = 0, count;
  for (char kind; (kind = function->parameters[i]); i++) {
    if (kind == 'i') words[i] = to_integer(item(args, i));
    if (kind == 'p') words[i] = (Word)to_pointer(item(args, i));
    if (kind == 'S') words[i] = (Word)to_stream(item(args, i));
    if (kind == 'A') ref = to_ref(item(args, i)), words[i] = (Word)&allocated;
  }
  const char *format = to_pointer(item(args, i));
  words[i] = (Word)format;
  if (*function->name == 'v') {
    Arguments rest = function->read_arguments(2, format, item(field(item(args, i + 1), "list"), 0));
    count = invoke_with_list(function, words, SPREAD(rest));
  } else {
    count = invoke_with_dots(function, words, function->read_arguments(i + 1, format, item(args, i + 1)));
  }
  if (function->read_arguments == scan_arguments) finish_scan();
  if (ref && count >= 0) assign(ref, from_bytes(allocated, (size_t)count + 1)), free(allocated);
  return from_number(count);
}

#define EACH(table) for (size_t i = 0; i < COUNT(table); i++)

void put_function_names(void) {
  put("[\"");
  EACH(PLAINS) put(i ? "\",\"" : ""), put(PLAINS[i].name);
  EACH(SPECIALS) put("\",\""), put(SPECIALS[i].name);
  EACH(FORMATTED) put("\",\""), put(FORMATTED[i].name);
  put("\"]");
}

Json *call(const char *name, const Json *args) {
  EACH(FORMATTED) if (equal(name, FORMATTED[i].name)) return call_formatted(&FORMATTED[i], args);
  EACH(SPECIALS) if (equal(name, SPECIALS[i].name)) return SPECIALS[i].call(args);
  EACH(PLAINS) if (equal(name, PLAINS[i].name)) return call_plain(&PLAINS[i], args);
  skip("the adapter cannot call ", name);
}
