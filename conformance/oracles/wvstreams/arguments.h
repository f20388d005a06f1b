// What every step shares: the script's variables, the step's arguments, and how a result is spelt.
#pragma once
#include <map>
#include <string>
#include <vector>

#include "wvbuf.h"
#include "wvencoder.h"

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
