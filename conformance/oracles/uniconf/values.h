// UniConf's values as words, and back.
#include <uniconfroot.h>
#include <unilistiter.h>

#include "wire.h"

using GenIter = UniConfGen::Iter;

static string show(bool b) { return b ? "t" : "f"; }
static string show(int n) { return "n" + std::to_string(n); }
static string show(const WvFastString &s) { return s.isnull() ? "-" : hex(s.cstr()); }
static string show(const WvString &s) { return s.isnull() ? "-" : hex(s.cstr()); }
static string show(const UniConfKey &k) { return objectWord("UniConfKey", new UniConfKey(k)); }
static string show(const UniConf &h) { return objectWord("UniConf", new UniConf(h)); }

/** The same word for the same object, so that the other side can tell that it is the same. */
static string knownWord(const string &kind, void *object) {
  for (size_t id = objects.size(); object && id-- > 0;)
    if (objects[id] == object) return "#" + kind + ":" + std::to_string(id);
  return objectWord(kind, object);
}

static string show(IUniConfGen *g) { return knownWord("UniConfGen", g); }
static string show(GenIter *i) { return knownWord("GenIter", i); }
static string show(IObject *o) {
  if (auto *g = dynamic_cast<IUniConfGen *>(o)) return show(g);
  return knownWord("IWeakRef", o);
}

static UniConfKey &keyTarget(const string &word) { return *objectOf<UniConfKey>(word, "UniConfKey"); }
static UniConf &handle(const string &word) { return *objectOf<UniConf>(word, "UniConf"); }
static IUniConfGen *gen(const string &word) { return objectOf<IUniConfGen>(word, "UniConfGen"); }
static GenIter *iter(const string &word) { return objectOf<GenIter>(word, "GenIter"); }
static bool *flagTarget(const string &word) { return objectOf<bool>(word, "Flag"); }
static void *cookie(const string &word) { return reinterpret_cast<void *>(number(word)); }

static WvString text(const string &word) {
  if (word == "-") return WvString();
  if (word[0] == 'n') return word.find('.') == string::npos ? WvString(number(word)) : WvString(std::stod(word.substr(1)));
  return word[0] == '#' ? keyTarget(word).printable() : WvString(unhex(word).c_str());
}

static UniConfKey key(const string &word) { return word[0] == '#' ? keyTarget(word) : UniConfKey(text(word)); }

static UniConfCallback watcher(const string &id) {
  return [id](const UniConf &cfg, const UniConfKey &k) { callBack(id, show(cfg) + " " + show(k)); };
}

/** A request: its name, the object if it calls a method, and the arguments. */
struct Call {
  string op, self;
  Words args;
  bool has(size_t i) const { return i < args.size() && args[i] != "u"; }
  string operator[](size_t i) const { return has(i) ? args[i] : throw Unanswerable(); }
  string orElse(size_t i, const string &otherwise) const { return has(i) ? args[i] : otherwise; }
};
