// The steps on strings.
#pragma once
#include "arguments.h"
#include "list-steps.h"
#include "verstring.h"
#include "wvhex.h"
#include "wvstrutils.h"

// Empty if `name` is not one of these classes.
static string constructString(const string &name, Variable &made) {
  bool formats = args.size() > 1;
  DO("WvString", made.text = formats ? new WvString(FORMAT) : new WvString(text(0)));
  DO("WvFastString", made.text = formats ? new WvFastString(FORMAT) : new WvFastString(text(0)));
  return constructListPart(name, made);
}

static unsigned long long wide(size_t i) { return std::stoull(args[i]); }
static RoundingMethod rounding(size_t i) { return (RoundingMethod)number(i); }

// Each item is the escaped byte, then its escape.
static const CStrExtraEscape *escapes(size_t i) {
  if (i >= args.size() || args[i] == "null") return nullptr;
  if (args[i] == "@CSTR_TCLSTR_ESCAPES") return CSTR_TCLSTR_ESCAPES;
  auto &made = *new std::vector<CStrExtraEscape>;
  for (const char *const *item = table(i); *item; item++) made.push_back({**item, *item + 1});
  made.push_back({0, nullptr});
  return made.data();
}

static string callFunction(const string &name) {
  TEXT("terminate_string", terminate_string(bytes(0), number(1)));
  TEXT("trim_string", args.size() > 1 ? trim_string(bytes(0), number(1)) : trim_string(bytes(0)));
  DO("replace_char", replace_char(bytes(0), number(1), number(2), number(3)));
  TEXT("strlwr", strlwr(bytes(0)));
  VALUE("is_word", is_word(bytes(0)));
  VALUE("isnewline", isnewline(number(0)));
  TEXT("hexdump_buffer", UP_TO_3(hexdump_buffer, bytes(0), number(1), number(2)));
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
  TEXT("trim_verstr", trim_verstr(bytes(0)));
  TEXT("strupr", strupr(bytes(0)));
  TEXT("snip_string", snip_string(bytes(0), bytes(1)));
  TEXT("non_breaking", non_breaking(bytes(0)));
  TEXT("spacecat", args.size() > 3 ? spacecat(text(0), text(1), number(2), number(3)) : UP_TO_3(spacecat, text(0), text(1), number(2)));
  TEXT("url_decode", UP_TO_2(url_decode, text(0), number(1)));
  TEXT("url_encode", UP_TO_2(url_encode, text(0), text(1)));
  TEXT("backslash_escape", backslash_escape(text(0)));
  TEXT("cstr_escape", cstr_escape(bytes(0), number(1), escapes(2)));
  VALUE("cstr_unescape", cstr_unescape(text(0), bytes(1), number(2), *outlen(3), escapes(4)));
  VALUE("strcount", strcount(text(0), number(1)));
  TEXT("encode_hostname_as_DN", encode_hostname_as_DN(text(0)));
  TEXT("nice_hostname", nice_hostname(text(0)));
  TEXT("getfilename", getfilename(text(0)));
  TEXT("getdirname", getdirname(text(0)));
  TEXT("sizetoa", args.size() > 1 ? UP_TO_3(sizetoa, wide(0), wide(1), rounding(2)) : sizetoa(wide(0)));
  TEXT("sizeitoa", args.size() > 1 ? UP_TO_3(sizeitoa, wide(0), wide(1), rounding(2)) : sizeitoa(wide(0)));
  TEXT("sizektoa", UP_TO_2(sizektoa, wide(0), rounding(1)));
  TEXT("sizekitoa", UP_TO_2(sizekitoa, wide(0), rounding(1)));
  TEXT("secondstoa", secondstoa(number(0)));
  TEXT("diff_dates", diff_dates(number(0), number(1)));
  TEXT("rfc1123_date", rfc1123_date(number(0)));
  TEXT("metriculate", metriculate(number(0)));
  TEXT("ptr2str", ptr2str(args[0] == "null" ? nullptr : (void *)wide(0)));
  VALUE("lookup", UP_TO_3(lookup, bytes(0), table(1), number(2)));
  TEXT("strreplace", strreplace(text(0), text(1), text(2)));
  TEXT("undupe", undupe(text(0), number(1)));
  TEXT("afterstr", afterstr(text(0), text(1)));
  TEXT("beforestr", beforestr(text(0), text(1)));
  TEXT("substr", substr(text(0), number(1), number(2)));
  TEXT("depunctuate", depunctuate(text(0)));
  VALUE("is_int", is_int(bytes(0)));
  VALUE("wvstring_to_num", wvstring_to_num(text(0), *outlen(1)));
  return callListFunction(name);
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
  TEXT("edit", self.edit());
  TEXT("plus", self + (int)number(0));
  TEXT("minus", self - (int)number(0));
  DO("setsize", self.setsize(number(0)));
  TEXT("lowerInPlace", strlwr(self.edit()));
  abort();
}
