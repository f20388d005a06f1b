/* Usage: adapter [STDIN STDOUT STDERR]
 *
 * Greets the runner, then answers one request a line. The protocol moves to descriptors of its own, so that cases can
 * use the standard streams: these are the three files given, or else empty input and dropped output.
 */
#include "adapter.h"

#include <errno.h>
#include <fcntl.h>
#include <setjmp.h>
#include <unistd.h>

#define CONSTANT(name) {#name, name}

static const struct {
  const char *name;
  int value;
} CONSTANTS[] = {
  CONSTANT(EOF),    CONSTANT(EPERM),  CONSTANT(ENOENT),  CONSTANT(EINTR),        CONSTANT(EIO),    CONSTANT(EBADF),
  CONSTANT(EAGAIN), CONSTANT(ENOMEM), CONSTANT(EACCES),  CONSTANT(EEXIST),       CONSTANT(EISDIR), CONSTANT(ENOTDIR),
  CONSTANT(EINVAL), CONSTANT(EMFILE), CONSTANT(ENFILE),  CONSTANT(EFBIG),        CONSTANT(ENOSPC), CONSTANT(ESPIPE),
  CONSTANT(EROFS),  CONSTANT(EPIPE),  CONSTANT(EDOM),    CONSTANT(ERANGE),       CONSTANT(ELOOP),  CONSTANT(EILSEQ),
  CONSTANT(ENXIO),  CONSTANT(EDQUOT), CONSTANT(ETXTBSY), CONSTANT(ENAMETOOLONG), CONSTANT(EOVERFLOW),
  CONSTANT(EFAULT), CONSTANT(EBUSY),  CONSTANT(ENODEV),  CONSTANT(ECONNRESET),
};

static jmp_buf end_of_call;
static const Json *id;

_Noreturn void quit(const char *problem) {
  discard_message();
  put("adapter: "), put(problem);
  send_message(STDERR_FILENO);
  _exit(2);
}

static void start_reply(void) {
  discard_message();
  put("{\"id\":"), put_signed(id->integer);
}

static _Noreturn void end_call(const char *key, const char *text, const char *more) {
  if (!id) quit(text);
  start_reply();
  put(key), put("\""), put_escaped(text, length_of(text)), put_escaped(more, length_of(more)), put("\"}");
  longjmp(end_of_call, 1);
}

_Noreturn void skip(const char *text, const char *more) { end_call(",\"skip\":", text, more); }
_Noreturn void fail(const char *text, const char *more) { end_call(",\"fail\":", text, more); }

static void greet(void) {
  put("{\"protocol\":1,\"features\":[\"errno\"],\"functions\":");
  put_function_names();
  put(",\"constants\":{\"stdin\":{\"handle\":0},\"stdout\":{\"handle\":1},\"stderr\":{\"handle\":2}");
  for (size_t i = 0; i < COUNT(CONSTANTS); i++) {
    put(",\""), put(CONSTANTS[i].name), put("\":"), put_signed(CONSTANTS[i].value);
  }
  put("}}");
}

static void answer(const Json *request) {
  static Word current_case = INTPTR_MIN;
  const Json *name = field(request, "call"), *number = field(request, "case"), *before = field(request, "errno");
  id = field(request, "id");
  if (!id || !number || !name || name->type != STRING) quit("a request needs an id, a case and a call");
  if (number->integer != current_case) start_case();
  current_case = number->integer;
  load_state(request);
  errno = before ? before->integer : 0;
  const Json *result = call(name->bytes, field(request, "args"));
  int after = errno;
  start_reply();
  if (result) put(",\"result\":"), put_json(result);
  put(",\"errno\":"), put_signed(after);
  put_state();
  put("}");
}

static void redirect(int descriptor, const char *path, int flags) {
  int opened = open(path, flags, 0666);
  if (opened < 0 || dup2(opened, descriptor) < 0) quit("cannot open a standard stream");
  close(opened);
}

int main(int argc, char **argv) {
  static int requests, replies;
  requests = dup(STDIN_FILENO), replies = dup(STDOUT_FILENO);
  redirect(STDIN_FILENO, argc > 3 ? argv[1] : "/dev/null", O_RDONLY);
  redirect(STDOUT_FILENO, argc > 3 ? argv[2] : "/dev/null", O_WRONLY | O_CREAT | O_TRUNC);
  if (argc > 3) redirect(STDERR_FILENO, argv[3], O_WRONLY | O_CREAT | O_TRUNC);
  if (!read_message(requests)) return 0;
  greet();
  setjmp(end_of_call);
  for (;;) {
    send_message(replies);
    id = NULL;
    forget_request();
    const Json *request = read_message(requests);
    if (!request) return 0;
    answer(request);
  }
}
