// The steps on string lists, their iterators, masks and Tcl lists.
#pragma once
#include <sstream>

#include "arguments.h"
#include "wvstringmask.h"
#include "wvstrutils.h"
#include "wvtclstring.h"

// An argument that the step leaves out takes the header's default.
#define UP_TO_2(f, a, b) (args.size() > 1 ? f(a, b) : f(a))
#define UP_TO_3(f, a, b, c) (args.size() > 2 ? f(a, b, c) : f(a, b))
#define UP_TO_4(f, a, b, c, d) (args.size() > 3 ? f(a, b, c, d) : UP_TO_3(f, a, b, c))
#define ONE_TO_3(f, a, b, c) (args.size() > 1 ? UP_TO_3(f, a, b, c) : f(a))

static std::map<const Variable *, WvStringList *> lists;
static std::map<const Variable *, WvStringList::Iter *> iterators;
static std::map<const Variable *, WvStringList::Sorter *> sorters;
static std::map<const Variable *, WvStringMask *> masks;

static WvStringList &list(size_t i) { return *lists[&variable(i)]; }
static WvString *element(size_t i) { return args[i] == "null" ? nullptr : &outstr(i); }
static bool isNumber(size_t i) { return isdigit(args[i].back()) && !strchr("x$", args[i][0]); }
static bool isRegex(size_t i) { return i < args.size() && args[i][0] == '/'; }
static WvRegex &regex(size_t i) { return *new WvRegex(literal(i)->c_str()); }
static string showElement(const WvString *item) { return item ? show(item->cstr()) : "null"; }
static string showLink(const WvLink *link) { return link ? "link" : "null"; }
static int byBytes(const WvString *a, const WvString *b) { return *b < *a ? 1 : -(*a < *b); }

// The items of an array argument, then NULL.
static const char *const *table(size_t i) {
  auto &items = *new std::vector<const char *>;
  std::istringstream words(args[i].substr(1));
  for (string word; std::getline(words, word, ',');) {
    args.push_back(word);
    items.push_back(bytes(args.size() - 1));
    args.pop_back();
  }
  items.push_back(nullptr);
  return items.data();
}

static const WvStringMask &mask(size_t i) {
  if (args[i] == "@WVTCL_NASTY_SPACES") return WVTCL_NASTY_SPACES;
  if (args[i] == "@WVTCL_NASTY_NEWLINES") return WVTCL_NASTY_NEWLINES;
  if (args[i] == "@WVTCL_SPLITCHARS") return WVTCL_SPLITCHARS;
  if (args[i][0] == '$' && masks.count(&variable(i))) return *masks[&variable(i)];
  return isNumber(i) ? *new WvStringMask((char)number(i)) : *new WvStringMask(text(i));
}

// Empty if `name` is not one of these classes.
static string constructListPart(const string &name, Variable &made) {
  DO("WvStringList", lists[&made] = new WvStringList);
  DO("WvStringList.Iter", iterators[&made] = new WvStringList::Iter(list(0)));
  DO("WvStringList.Sorter", sorters[&made] = new WvStringList::Sorter(list(0), byBytes));
  DO("WvStringMask", masks[&made] = args.empty() ? new WvStringMask : new WvStringMask(mask(0)));
  return "";
}

static string callListFunction(const string &name) {
  if (isRegex(2)) DO("strcoll_split", UP_TO_4(strcoll_split, list(0), text(1), regex(2), number(3)));
  DO("strcoll_split", args.size() > 2 ? UP_TO_4(strcoll_split, list(0), text(1), bytes(2), number(3)) : strcoll_split(list(0), text(1)));
  DO("strcoll_splitstrict", args.size() > 2 ? UP_TO_4(strcoll_splitstrict, list(0), text(1), bytes(2), number(3)) : strcoll_splitstrict(list(0), text(1)));
  TEXT("strcoll_join", UP_TO_2(strcoll_join, list(0), bytes(1)));
  TEXT("wvtcl_escape", UP_TO_2(wvtcl_escape, text(0), mask(1)));
  TEXT("wvtcl_unescape", wvtcl_unescape(text(0)));
  TEXT("wvtcl_encode", ONE_TO_3(wvtcl_encode, list(0), mask(1), mask(2)));
  TEXT("wvtcl_getword", ONE_TO_3(wvtcl_getword, buf(0), mask(1), number(2)));
  DO("wvtcl_decode", args.size() > 2 ? UP_TO_4(wvtcl_decode, list(0), text(1), mask(2), number(3)) : wvtcl_decode(list(0), text(1)));
  abort();
}

static string showItems(WvStringList &self) {
  string items = "[";
  WvStringList::Iter i(self);
  for (i.rewind(); i.next();) items += showElement(i.ptr()) + ",";
  return items;
}

static string callList(WvStringList &self, const string &name) {
  if (name == "items") return showItems(self);
  if (name == "first") return showElement(self.first());
  if (name == "last") return showElement(self.last());
  if (isRegex(1)) DO("split", UP_TO_3(self.split, text(0), regex(1), number(2)));
  if (args.size() > 1 && args[0][0] == '$') DO("append", self.append(element(0), (bool)number(1)));
  DO("append", args.size() > 1 ? (void)self.append(FORMAT) : self.append(text(0)));
  DO("add", self.add(element(0), number(1)));
  DO("prepend", self.prepend(element(0), number(1)));
  DO("split", ONE_TO_3(self.split, text(0), bytes(1), number(2)));
  DO("splitstrict", ONE_TO_3(self.splitstrict, text(0), bytes(1), number(2)));
  DO("fill", self.fill(table(0)));
  DO("unlink", self.unlink(element(0)));
  DO("unlink_first", self.unlink_first());
  DO("reverse", self.reverse());
  DO("zap", self.zap());
  TEXT("join", args.empty() ? self.join() : self.join(bytes(0)));
  TEXT("popstr", self.popstr());
  VALUE("count", self.count());
  VALUE("isempty", self.isempty());
  abort();
}

static string callIterator(WvStringList::Iter &self, const string &name) {
  if (name == "next") return showLink(self.next());
  if (name == "cur") return showLink(self.cur());
  if (name == "find") return showLink(self.find(element(0)));
  if (name == "find_next") return showLink(self.find_next(element(0)));
  if (name == "ptr" || name == "vptr") return showElement(self.ptr());
  VALUE("get_autofree", self.get_autofree());
  DO("set_autofree", self.set_autofree(number(0)));
  DO("rewind", self.rewind());
  DO("unlink", self.unlink());
  DO("xunlink", self.xunlink());
  abort();
}

static string callSorter(WvStringList::Sorter &self, const string &name) {
  if (name == "ptr") return showElement(self.ptr());
  VALUE("next", self.next());
  VALUE("cur", self.cur());
  DO("rewind", self.rewind());
  abort();
}

static string callMask(WvStringMask &self, const string &name) {
  VALUE("at", self[number(0)]);
  VALUE("first", (unsigned char)self.first());
  DO("set", isNumber(0) ? self.set((char)number(0), number(1)) : self.set(text(0), number(1)));
  DO("zap", self.zap());
  abort();
}

// Empty if `self` is none of these.
static string callListPart(const Variable *self, const string &name) {
  if (lists.count(self)) return callList(*lists[self], name);
  if (iterators.count(self)) return callIterator(*iterators[self], name);
  if (sorters.count(self)) return callSorter(*sorters[self], name);
  return masks.count(self) ? callMask(*masks[self], name) : "";
}
