// Classes whose virtual methods can be overridden from JavaScript.
#include <map>
#include <type_traits>

#include <unifiltergen.h>

#include "values.h"

struct Overrides {
  std::map<string, string> callbacks;
  // The method whose next call comes from `super`.
  string skipped;

  bool has(const string &name) {
    if (skipped != name) return callbacks.count(name);
    skipped.clear();
    return false;
  }
  string call(const string &name, const string &args = "") const { return callBack(callbacks.at(name), args); }
  virtual void naive(const UniConfPairList &) {}
};

struct BareGen : UniConfGen {
  WvString get(const UniConfKey &) override { throw Unanswerable(); }
  void set(const UniConfKey &, WvStringParm) override { throw Unanswerable(); }
  void setv(const UniConfPairList &pairs) override { setv_naive(pairs); }
  void flush_buffers() override {}
  Iter *iterator(const UniConfKey &) override { throw Unanswerable(); }
};

template <class Base> struct Scripted : Base, Overrides {
  template <class... Args> Scripted(Args... args) : Base(args...) {}
  using Key = const UniConfKey &;

  void naive(const UniConfPairList &pairs) override { this->setv_naive(pairs); }
  bool isok() override { return has("isok") ? call("isok") == "t" : Base::isok(); }
  bool refresh() override { return has("refresh") ? call("refresh") == "t" : Base::refresh(); }
  void commit() override { has("commit") ? void(call("commit")) : Base::commit(); }
  void flush_buffers() override { has("flush_buffers") ? void(call("flush_buffers")) : Base::flush_buffers(); }
  WvString get(Key k) override { return has("get") ? text(call("get", show(k))) : Base::get(k); }
  bool exists(Key k) override { return has("exists") ? call("exists", show(k)) == "t" : Base::exists(k); }
  bool haschildren(Key k) override {
    return has("haschildren") ? call("haschildren", show(k)) == "t" : Base::haschildren(k);
  }
  void set(Key k, WvStringParm v) override { has("set") ? void(call("set", show(k) + " " + show(v))) : Base::set(k, v); }
  void prefetch(Key k, bool deep) override {
    has("prefetch") ? void(call("prefetch", show(k) + " " + show(deep))) : Base::prefetch(k, deep);
  }
  GenIter *iterator(Key k) override { return has("iterator") ? iter(call("iterator", show(k))) : Base::iterator(k); }
  GenIter *recursiveiterator(Key k) override {
    return has("recursiveiterator") ? iter(call("recursiveiterator", show(k))) : Base::recursiveiterator(k);
  }
};

struct ScriptedFilter : Scripted<UniFilterGen> {
  ScriptedFilter(IUniConfGen *inner) : Scripted(inner) {}
  using UniFilterGen::setinner;

  bool keymap(Key k, UniConfKey &out) override {
    return has("keymap") ? map("keymap", k, out) : UniFilterGen::keymap(k, out);
  }
  bool reversekeymap(Key k, UniConfKey &out) override {
    return has("reversekeymap") ? map("reversekeymap", k, out) : UniFilterGen::reversekeymap(k, out);
  }
  void gencallback(Key k, WvStringParm v) override {
    has("gencallback") ? void(call("gencallback", show(k) + " " + show(v))) : UniFilterGen::gencallback(k, v);
  }
  bool map(const string &name, Key k, UniConfKey &out) {
    return call(name, show(k) + " " + objectWord("UniConfKey", &out)) == "t";
  }
};

struct ScriptedIter : GenIter, Overrides {
  void rewind() override { call("rewind"); }
  bool next() override { return call("next") == "t"; }
  UniConfKey key() const override { return ::key(call("key")); }
  WvString value() const override { return text(call("value")); }
};
