// The steps on strings.
#pragma once
#include "arguments.h"
#include "verstring.h"
#include "wvhex.h"
#include "wvstrutils.h"

// Empty if `name` is not one of these classes.
static string constructString(const string &name, Variable &made) {
  bool formats = args.size() > 1;
  DO("WvString", made.text = formats ? new WvString(FORMAT) : new WvString(text(0)));
  DO("WvFastString", made.text = formats ? new WvFastString(FORMAT) : new WvFastString(text(0)));
  return "";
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
