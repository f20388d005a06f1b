/* The adapter's own string functions and memory. */
#include "adapter.h"

size_t length_of(const char *text) {
  size_t length = 0;
  while (text[length]) length++;
  return length;
}

int equal(const char *a, const char *b) {
  while (*a && *a == *b) a++, b++;
  return *a == *b;
}

int is_among(char c, const char *set) {
  while (*set && *set != c) set++;
  return *set != 0;
}

void copy(void *to, const void *from, size_t size) {
  for (size_t i = 0; i < size; i++) ((char *)to)[i] = ((const char *)from)[i];
}

enum { POOL_SIZE = 1 << 26, ALIGNMENT = 16 };

typedef struct {
  _Alignas(ALIGNMENT) char bytes[POOL_SIZE];
  size_t used;
} Pool;

static Pool request_pool, case_pool;

static void *take(Pool *pool, size_t size) {
  if (size > POOL_SIZE - pool->used) skip("the case needs too much memory", "");
  char *start = pool->bytes + pool->used;
  pool->used += (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
  return start;
}

void *for_request(size_t size) { return take(&request_pool, size); }
void *for_case(size_t size) { return take(&case_pool, size); }
void forget_request(void) { request_pool.used = 0; }
void forget_case(void) { case_pool.used = 0; }
