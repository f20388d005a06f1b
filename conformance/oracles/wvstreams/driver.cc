// Runs scripts on the real WvStreams, one script a line, and prints one line of results for each.
//
// A script is steps joined by ';'. A step is "result receiver name argument...", with '_' for no result or receiver.
// An argument is an integer, 'd' and a double, 'x' and hex bytes, '$' and a variable, or "null".
#include <sys/wait.h>
#include <unistd.h>

#include <iostream>
#include <map>
#include <sstream>
#include <string>
#include <vector>

#include "verstring.h"
#include "wvbackslash.h"
#include "wvbase64.h"
#include "wvbuf.h"
#include "wvgzip.h"
#include "wvhex.h"
#include "wvstrutils.h"
#include "wvxor.h"

using std::string;
using std::to_string;

// Only the part that fits the variable's kind is set. Each script runs in its own process, so nothing is freed.
struct Variable {
  string *memory;
  size_t length;
  WvFastString *text;
  WvBuf *buf;
  WvEncoder *encoder;
};

static std::map<string, Variable> variables;
static std::vector<string> args;

static string show(const void *data, size_t count) {
  string hex = "x";
  for (size_t i = 0; i < count; i++) {
    unsigned byte = ((const unsigned char *)data)[i];
    hex += "0123456789abcdef"[byte >> 4];
    hex += "0123456789abcdef"[byte & 15];
  }
  return hex;
}
static string show(const char *text) { return text ? show(text, strlen(text)) : "null"; }

static Variable &variable(size_t i) { return variables[args[i].substr(1)]; }
static long long number(size_t i) { return i < args.size() ? std::stoll(args[i]) : 0; }
static WvBuf &buf(size_t i) { return *variable(i).buf; }
static WvString &outstr(size_t i) { return *(WvString *)variable(i).text; }
static size_t *outlen(size_t i) { return &variable(i).length; }

static string *literal(size_t i) {
  string *bytes = new string;
  for (size_t at = 1; at < args[i].size(); at += 2) *bytes += (char)std::stoi(args[i].substr(at, 2), nullptr, 16);
  return bytes;
}

static char *bytes(size_t i) {
  if (args[i] == "null") return nullptr;
  return &(args[i][0] == '$' ? *variable(i).memory : *literal(i))[0];
}

// The result shares a variable's memory only until the end of the statement, as a C++ temporary does.
static WvFastString text(size_t i) {
  if (i >= args.size()) return WvFastString();
  char kind = args[i][0];
  if (kind == '$' && variable(i).text) return *variable(i).text;
  if (kind == 'd') return WvFastString(std::stod(args[i].substr(1)));
  return kind == '$' || kind == 'x' || kind == 'n' ? WvFastString(bytes(i)) : WvFastString(number(i));
}

#define FORMAT text(0), text(1), text(2), text(3), text(4), text(5)
#define VALUE(step, expression) if (name == step) return to_string(expression)
#define TEXT(step, expression) if (name == step) return show(expression)
#define DO(step, statement) if (name == step) return (statement), "-"

static string construct(const string &name, Variable &made) {
  bool formats = args.size() > 1;
  DO("memory", made.memory = literal(0));
  DO("ref", made.length = number(0));
  DO("WvString", made.text = formats ? new WvString(FORMAT) : new WvString(text(0)));
  DO("WvFastString", made.text = formats ? new WvFastString(FORMAT) : new WvFastString(text(0)));
  DO("WvDynBuf", made.buf = args.empty() ? new WvDynBuf : new WvDynBuf(number(0), number(1)));
  DO("WvHexEncoder", made.encoder = new WvHexEncoder(number(0)));
  DO("WvHexDecoder", made.encoder = new WvHexDecoder);
  DO("WvBase64Encoder", made.encoder = new WvBase64Encoder);
  DO("WvBase64Decoder", made.encoder = new WvBase64Decoder);
  DO("WvBackslashEncoder", made.encoder = args.empty() ? new WvBackslashEncoder : new WvBackslashEncoder(text(0)));
  DO("WvBackslashDecoder", made.encoder = new WvBackslashDecoder);
  DO("WvXOREncoder", made.encoder = new WvXOREncoder(bytes(0), number(1)));
  DO("WvPassthroughEncoder", made.encoder = new WvPassthroughEncoder);
  DO("WvNullEncoder", made.encoder = new WvNullEncoder);
  DO("WvGzipEncoder", made.encoder = new WvGzipEncoder((WvGzipEncoder::Mode)number(0), number(1)));
  DO("WvEncoderChain", made.encoder = new WvEncoderChain);
  abort();
}

static string callFunction(const string &name) {
  TEXT("terminate_string", terminate_string(bytes(0), number(1)));
  TEXT("trim_string", trim_string(bytes(0)));
  DO("replace_char", replace_char(bytes(0), number(1), number(2), number(3)));
  TEXT("strlwr", strlwr(bytes(0)));
  VALUE("is_word", is_word(bytes(0)));
  VALUE("isnewline", isnewline(number(0)));
  TEXT("hexdump_buffer", hexdump_buffer(bytes(0), number(1)));
  DO("hexify", hexify(bytes(0), bytes(1), number(2)));
  DO("unhexify", unhexify(bytes(0), bytes(1)));
  TEXT("ver_to_string", ver_to_string(number(0)));
  TEXT("old_ver_to_string", old_ver_to_string(number(0)));
  TEXT("new_ver_to_string", new_ver_to_string(number(0)));
  VALUE("is_new_ver", is_new_ver(number(0)));
  VALUE("string_to_ver", string_to_ver(bytes(0)));
  VALUE("string_to_old_ver", string_to_old_ver(bytes(0)));
  VALUE("string_to_new_ver", string_to_new_ver(bytes(0)));
  VALUE("is_new_verstr", is_new_verstr(bytes(0)));
  abort();
}

static string callString(WvString &self, const string &name, Variable &result) {
  TEXT("cstr", self.cstr());
  VALUE("len", self.len());
  VALUE("num", self.num());
  VALUE("isnull", self.isnull());
  VALUE("not", !self);
  VALUE("eq", self == text(0));
  VALUE("ne", self != text(0));
  VALUE("lt", self < text(0));
  TEXT("ifnull", self.ifnull(text(0)));
  TEXT("offset", *(result.text = new WvFastString(self.offset(number(0)))));
  TEXT("assign", self = text(0));
  TEXT("append", args.size() > 1 ? self.append(FORMAT) : self.append(text(0)));
  TEXT("unique", self.unique());
  VALUE("is_unique", self.is_unique());
  TEXT("lowerInPlace", strlwr(self.edit()));
  abort();
}

// The library's peek misreads across chunks at a positive offset, so the range is asked for from the head.
static string peek(WvBuf &self, int offset, size_t count) {
  return show(offset > 0 ? self.peek(0, offset + count) + offset : self.peek(offset, count), count);
}

static string callBuffer(WvBuf &self, const string &name) {
  if (name == "get") return (size_t)number(0) > self.used() ? show((char *)self.get(number(0))) : show(self.get(number(0)), number(0));
  if (name == "peek") return peek(self, number(0), number(1));
  if (name == "drain") {
    size_t count = self.used();
    return show(self.get(count), count);
  }
  VALUE("used", self.used());
  VALUE("free", self.free());
  VALUE("unallocable", self.unallocable());
  VALUE("peekable", self.peekable(number(0)));
  VALUE("getch", self.getch());
  VALUE("peekch", self.peekch(number(0)));
  VALUE("strchr", self.strchr(number(0)));
  TEXT("getstr", args.empty() ? self.getstr() : self.getstr(number(0)));
  DO("put", self.put(bytes(0), number(1)));
  DO("putch", self.putch(number(0)));
  DO("putstr", args.size() > 1 ? self.putstr(FORMAT) : self.putstr(text(0)));
  DO("allocFilled", memcpy(self.alloc(number(1)), bytes(0), number(1)));
  DO("poke", self.poke(bytes(0), number(1), number(2)));
  DO("move", self.move(bytes(0), number(1)));
  DO("copy", self.copy((unsigned char *)bytes(0), number(1), number(2)));
  DO("skip", self.skip(number(0)));
  DO("unget", self.unget(number(0)));
  DO("unalloc", self.unalloc(number(0)));
  DO("merge", self.merge(buf(0), number(1)));
  DO("zap", self.zap());
  abort();
}

static string callEncoder(WvEncoder &self, const string &name) {
  VALUE("isok", self.isok());
  VALUE("isfinished", self.isfinished());
  TEXT("geterror", self.geterror());
  VALUE("encode", self.encode(buf(0), buf(1), number(2), number(3)));
  VALUE("flush", self.flush(buf(0), buf(1), number(2)));
  VALUE("finish", self.finish(buf(0)));
  VALUE("reset", self.reset());
  VALUE("flushstrbuf", self.flushstrbuf(text(0), buf(1), number(2)));
  VALUE("flushstrstr", self.flushstrstr(text(0), outstr(1), number(2)));
  VALUE("encodebufstr", self.encodebufstr(buf(0), outstr(1), number(2), number(3)));
  VALUE("flushbufstr", self.flushbufstr(buf(0), outstr(1), number(2)));
  TEXT("strflushstr", self.strflushstr(text(0), number(1)));
  TEXT("strflushbuf", self.strflushbuf(buf(0), number(1)));
  TEXT("strflushmem", self.strflushmem(bytes(0), number(1), number(2)));
  VALUE("flushmembuf", self.flushmembuf(bytes(0), number(1), buf(2), number(3)));
  VALUE("flushmemmem", self.flushmemmem(bytes(0), number(1), bytes(2), outlen(3), number(4)));
  VALUE("flushbufmem", self.flushbufmem(buf(0), bytes(1), outlen(2), number(3)));
  VALUE("flushstrmem", self.flushstrmem(text(0), bytes(1), outlen(2), number(3)));
  VALUE("bytes_processed", ((WvPassthroughEncoder &)self).bytes_processed());
  DO("append", ((WvEncoderChain &)self).append(variable(0).encoder, number(1)));
  DO("prepend", ((WvEncoderChain &)self).prepend(variable(0).encoder, number(1)));
  DO("unlink", ((WvEncoderChain &)self).unlink(variable(0).encoder));
  DO("zap", ((WvEncoderChain &)self).zap());
  abort();
}

static string runStep(const string &step) {
  std::istringstream words(step);
  string result, receiver, name;
  words >> result >> receiver >> name;
  args.clear();
  for (string word; words >> word;) args.push_back(word);
  if (receiver == "_") return result == "_" ? callFunction(name) : construct(name, variables[result]);
  Variable &self = variables[receiver];
  if (self.text) return callString(*(WvString *)self.text, name, variables[result]);
  if (self.buf) return callBuffer(*self.buf, name);
  if (self.encoder) return callEncoder(*self.encoder, name);
  if (!self.memory) return to_string(self.length);
  return show(self.memory->data(), args.empty() ? self.memory->size() : *outlen(0));
}

int main() {
  std::ios::sync_with_stdio(false);
  for (string script; std::getline(std::cin, script);) {
    if (fork() == 0) {
      std::istringstream steps(script);
      for (string step; std::getline(steps, step, ';');) std::cout << runStep(step) << ' ' << std::flush;
      _exit(0);
    }
    wait(nullptr);
    std::cout << std::endl;
  }
}
