/* What lasts longer than one call. A block keeps its address for the whole case, since strtok and fmemopen hold on to
 * pointers. */
#include "adapter.h"

enum { MAX_BLOCKS = 4096, MAX_STREAMS = 256, STANDARD_STREAMS = 3, GUARD_SIZE = 64, GUARD = '7' };

typedef struct {
  char *start;
  size_t size;
} Block;

static Block blocks[MAX_BLOCKS], strings[MAX_WORDS];
static size_t block_count, string_count, stream_count;
static FILE *streams[MAX_STREAMS];
static const Json *refs;

void start_case(void) {
  if (stream_count == 0) streams[0] = stdin, streams[1] = stdout, streams[2] = stderr;
  while (stream_count > STANDARD_STREAMS) {
    FILE *stream = streams[--stream_count];
    if (stream) fclose(stream);
  }
  stream_count = STANDARD_STREAMS;
  block_count = 0;
  forget_case();
}

/* Digits after a block change the result of a call that reads past it, and show a write there. */
static Block new_block(size_t size) {
  char *start = for_case(size + GUARD_SIZE + 1);
  for (size_t i = 0; i < GUARD_SIZE; i++) start[size + i] = GUARD;
  start[size + GUARD_SIZE] = 0;
  return (Block){start, size};
}

void load_state(const Json *request) {
  refs = field(request, "refs");
  string_count = 0;
  size_t index = 0;
  for (const Json *content = item(field(request, "memory"), 0); content; content = content->next, index++) {
    if (index == MAX_BLOCKS) skip("the case has too many arrays", "");
    if (index == block_count) blocks[index] = new_block(content->length), block_count++;
    if (content->type != STRING || content->length != blocks[index].size) quit("a block of memory changed its size");
    copy(blocks[index].start, content->bytes, content->length);
  }
}

void put_state(void) {
  put(",\"memory\":[");
  for (size_t index = 0; index < block_count; index++) {
    Block block = blocks[index];
    for (size_t i = 0; i < GUARD_SIZE; i++) {
      if (block.start[block.size + i] != GUARD) fail("the call wrote past the end of an array", "");
    }
    if (index > 0) put(",");
    put_bytes(block.start, block.size);
  }
  put("]");
  if (refs) put(",\"refs\":"), put_json(refs);
}

char *to_pointer(const Json *value) {
  if (value && value->type == NOTHING) return NULL;
  if (value && value->type == STRING) {
    char *start = for_case(value->length + 1);
    copy(start, value->bytes, value->length + 1);
    if (string_count < COUNT(strings)) strings[string_count++] = (Block){start, value->length + 1};
    return start;
  }
  if (!field(value, "block")) skip("C needs a pointer where the case has none", "");
  size_t index = to_integer(field(value, "block")), offset = to_integer(field(value, "offset"));
  if (index >= block_count || offset > blocks[index].size) quit("a pointer lies outside the memory");
  return blocks[index].start + offset;
}

static const Block *find(const char *pointer, const Block *among, size_t count) {
  for (size_t i = 0; i < count; i++) {
    if ((uintptr_t)pointer - (uintptr_t)among[i].start <= among[i].size) return &among[i];
  }
  return NULL;
}

size_t room_at(const char *pointer) {
  const Block *block = find(pointer, blocks, block_count);
  return block ? block->start + block->size - pointer : 0;
}

Json *from_pointer(const char *pointer) {
  if (!pointer) return nothing();
  const Block *block = find(pointer, blocks, block_count);
  if (block) {
    Json *result = tagged("block", from_number(block - blocks));
    result->first->next = tagged("offset", from_number(pointer - block->start))->first;
    return result;
  }
  const Block *string = find(pointer, strings, string_count);
  return from_bytes(pointer, string ? (size_t)(string->start + string->size - pointer) : length_of(pointer) + 1);
}

Json *to_ref(const Json *value) {
  Json *ref = field(value, "ref") ? item(refs, to_integer(field(value, "ref"))) : NULL;
  if (!ref) skip("C needs an out-parameter where the case has none", "");
  return ref;
}

void assign(Json *ref, const Json *value) {
  Json *next = ref->next;
  *ref = *value;
  ref->next = next;
}

FILE *to_stream(const Json *value) {
  if (value && value->type == NOTHING) return NULL;
  size_t index = field(value, "handle") ? (size_t)to_integer(field(value, "handle")) : stream_count;
  if (index >= stream_count || !streams[index]) skip("C needs an open stream where the case has none", "");
  return streams[index];
}

Json *from_stream(FILE *stream) {
  if (!stream) return nothing();
  if (stream_count == MAX_STREAMS) fclose(stream), skip("the case opens too many streams", "");
  streams[stream_count] = stream;
  return tagged("handle", from_number(stream_count++));
}

void forget_stream(const Json *value) {
  if (to_stream(value)) streams[to_integer(field(value, "handle"))] = NULL;
}
