// Makes and calls the real library's objects for live.mjs. wire.h describes the messages.
#include <functional>
#include <sys/resource.h>
#include <sys/wait.h>
#include <utility>

#include <unibachelorgen.h>
#include <unidefgen.h>
#include <uniinigen.h>
#include <unilistgen.h>
#include <uninullgen.h>
#include <unireadonlygen.h>
#include <unisubtreegen.h>
#include <unitempgen.h>
#include <unitransaction.h>
#include <uniwatch.h>
#include <wvbufstream.h>
#include <wvstringmask.h>
#include <wvtclstring.h>

#include "subclasses.h"

#define RETURNS(name, ...) \
  if (c.op == #name) return show(self.name(__VA_ARGS__))
#define DOES(name, ...) \
  if (c.op == #name) return self.name(__VA_ARGS__), "u"

static string callKey(const Call &c, UniConfKey &self) {
  auto count = [&] { return number(c.orElse(0, "n1")); };
  RETURNS(printable);
  RETURNS(numsegments);
  RETURNS(isempty);
  RETURNS(iswild);
  RETURNS(hastrailingslash);
  RETURNS(range, number(c[0]), number(c[1]));
  RETURNS(segment, number(c[0]));
  RETURNS(first, count());
  RETURNS(last, count());
  RETURNS(removefirst, count());
  RETURNS(removelast, count());
  RETURNS(pop, count());
  RETURNS(matches, key(c[0]));
  RETURNS(subkey, key(c[0]));
  if (!c.has(1)) RETURNS(suborsame, key(c[0]));
  RETURNS(suborsame, key(c[0]), keyTarget(c[1]));
  DOES(append, key(c[0]));
  DOES(prepend, key(c[0]));
  // The header's `cstr` points into a string that may be gone, so that is kept alive here.
  if (c.op == "cstr") return show(self.printable());
  if (c.op == "compareto") return show((self.compareto(key(c[0])) > 0) - (self.compareto(key(c[0])) < 0));
  if (c.op == "eq") return show(self == key(c[0]));
  if (c.op == "ne") return show(self != key(c[0]));
  if (c.op == "lt") return show(self < key(c[0]));
  if (c.op == "assign") return self = key(c[0]), c.self;
  throw Unanswerable();
}

static string callObject(const Call &c, IObject &self) {
  if (c.op == "addRef") return show(int(self.addRef()));
  if (c.op == "release" || c.op == "dispose") return show(int(self.release()));
  RETURNS(getWeakRef);
  RETURNS(getInterface, UuidFromString(unhex(c[0]).c_str()));
  if (c.op == "getObject") return show(static_cast<IWeakRef &>(self).getObject());
  throw Unanswerable();
}

static string callMounts(const Call &c, UniMountGen &self) {
  RETURNS(mount, key(c[0]), text(c[1]), flag(c.orElse(2, "t")));
  RETURNS(mountgen, key(c[0]), gen(c[1]), flag(c.orElse(2, "t")));
  RETURNS(whichmount, key(c[0]), objectOf<UniConfKey>(c.orElse(1, "-"), "UniConfKey"));
  RETURNS(ismountpoint, key(c[0]));
  DOES(unmount, gen(c[0]), flag(c[1]));
  DOES(zap);
  return callObject(c, self);
}

static string callFilter(const Call &c, UniFilterGen &self) {
  RETURNS(inner);
  RETURNS(keymap, key(c[0]), keyTarget(c[1]));
  RETURNS(reversekeymap, key(c[0]), keyTarget(c[1]));
  if (auto *scripted = dynamic_cast<ScriptedFilter *>(&self)) {
    ScriptedFilter &self = *scripted;
    DOES(setinner, gen(c[0]));
    DOES(gencallback, key(c[0]), text(c[1]));
  }
  return callObject(c, self);
}

static string callUnwrap(const Call &c, UniUnwrapGen &self) {
  RETURNS(inner);
  DOES(setinner, handle(c[0]));
  return callObject(c, self);
}

static string callGen(const Call &c, UniConfGen &self) {
  auto *overrides = dynamic_cast<Overrides *>(&self);
  if (overrides && overrides->callbacks.count(c.op)) overrides->skipped = c.op;
  if (c.op == "typeid") return hex(typeid(self).name());
  RETURNS(get, key(c[0]));
  RETURNS(exists, key(c[0]));
  RETURNS(haschildren, key(c[0]));
  RETURNS(iterator, key(c[0]));
  RETURNS(recursiveiterator, key(c[0]));
  RETURNS(str2int, text(c[0]), number(c[1]));
  RETURNS(refresh);
  RETURNS(isok);
  DOES(set, key(c[0]), text(c[1]));
  DOES(prefetch, key(c[0]), flag(c[1]));
  DOES(delta, key(c[0]), text(c[1]));
  DOES(dispatch_delta, key(c[0]), text(c[1]));
  DOES(commit);
  DOES(flush_buffers);
  DOES(hold_delta);
  DOES(unhold_delta);
  DOES(clear_delta);
  DOES(flush_delta);
  DOES(del_callback, cookie(c[0]));
  DOES(add_callback, cookie(c[0]), [id = c[1]](const UniConfKey &k, WvStringParm v) {
    callBack(id, show(k) + " " + show(v));
  });
  if (c.op == "setv" || (c.op == "setv_naive" && overrides)) {
    UniConfPairList pairs;
    for (size_t i = 0; i < c.args.size(); i += 2) pairs.append(new UniConfPair(key(c[i]), text(c[i + 1])), true);
    return c.op == "setv" ? self.setv(pairs) : overrides->naive(pairs), "u";
  }
  if (auto *temp = dynamic_cast<UniTempGen *>(&self); temp && c.op == "dirty")
    return show(c.has(0) ? temp->dirty = flag(c[0]) : temp->dirty);
  if (auto *mounts = dynamic_cast<UniMountGen *>(&self)) return callMounts(c, *mounts);
  if (auto *filter = dynamic_cast<UniFilterGen *>(&self)) return callFilter(c, *filter);
  if (auto *unwrap = dynamic_cast<UniUnwrapGen *>(&self)) return callUnwrap(c, *unwrap);
  return callObject(c, self);
}

static string callIter(const Call &c, GenIter &self) {
  DOES(rewind);
  RETURNS(next);
  RETURNS(key);
  RETURNS(value);
  if (auto *list = dynamic_cast<UniListIter *>(&self)) {
    UniListIter &self = *list;
    DOES(add, key(c[0]), text(c.orElse(1, "-")));
    DOES(autofill, iter(c[0]));
  }
  throw Unanswerable();
}

/** A root's own overloads, which take a key. */
static string callRoot(const Call &c, UniConfRoot &self) {
  if (c.op == "dispose") return delete &self, "u";
  DOES(add_callback, cookie(c[0]), key(c[1]), watcher(c[2]), flag(c.orElse(3, "t")));
  DOES(del_callback, cookie(c[0]), key(c[1]), flag(c.orElse(2, "t")));
  DOES(add_setbool, key(c[0]), flagTarget(c[1]), flag(c.orElse(2, "t")));
  DOES(del_setbool, key(c[0]), flagTarget(c[1]), flag(c.orElse(2, "t")));
  throw Unanswerable();
}

static string callHandle(const Call &c, UniConf &self) {
  const char second = c.orElse(1, "t")[0];
  const bool isWatching = c.op.rfind("add_", 0) == 0 || c.op.rfind("del_", 0) == 0;
  if (c.op == "dispose" || (isWatching && (second == 'x' || second == '#')))
    return callRoot(c, dynamic_cast<UniConfRoot &>(self));
  if (c.op == "at") return show(self[key(c[0])]);
  if (c.op == "assign") return self = handle(c[0]), c.self;
  if (c.op == "rootobj") return knownWord("UniConf", static_cast<UniConf *>(self.rootobj()));
  if (c.op == "dump") {
    WvBufStream stream;
    WvDynBuf all;
    self.dump(stream, flag(c.orElse(0, "f")));
    while (stream.read(all, 4096)) continue;
    return show(all.getstr());
  }
  RETURNS(u, key(c[0]));
  RETURNS(root);
  RETURNS(parent);
  RETURNS(isnull);
  RETURNS(key);
  if (!c.has(0)) RETURNS(fullkey);
  RETURNS(fullkey, isKind(c[0], "UniConf") ? handle(c[0]).fullkey() : key(c[0]));
  RETURNS(getme, text(c.orElse(0, "-")));
  RETURNS(getmeint, number(c.orElse(0, "n0")));
  RETURNS(xget, text(c[0]), text(c.orElse(1, "-")));
  RETURNS(xgetint, text(c[0]), number(c.orElse(1, "n0")));
  RETURNS(exists);
  RETURNS(haschildren);
  RETURNS(isok);
  RETURNS(refresh);
  RETURNS(ismountpoint);
  RETURNS(mount, text(c[0]), flag(c.orElse(1, "t")));
  RETURNS(mountgen, gen(c[0]), flag(c.orElse(1, "t")));
  RETURNS(whichmount, objectOf<UniConfKey>(c.orElse(0, "-"), "UniConfKey"));
  if (!c.has(1)) DOES(setme, text(c[0]));
  DOES(setme, text(c[0]), text(c[1]), text(c.orElse(2, "-")));
  DOES(setmeint, number(c[0]));
  DOES(xset, text(c[0]), text(c[1]));
  DOES(xsetint, text(c[0]), number(c[1]));
  DOES(remove);
  DOES(copy, handle(c[0]), flag(c[1]));
  DOES(move, handle(c[0]));
  DOES(prefetch, flag(c[0]));
  DOES(commit);
  DOES(unmount, gen(c[0]), flag(c[1]));
  DOES(add_callback, cookie(c[0]), watcher(c[1]), flag(c.orElse(2, "t")));
  DOES(del_callback, cookie(c[0]), flag(c.orElse(1, "t")));
  DOES(add_setbool, flagTarget(c[0]), flag(c.orElse(1, "t")));
  DOES(del_setbool, flagTarget(c[0]), flag(c.orElse(1, "t")));
  DOES(hold_delta);
  DOES(unhold_delta);
  DOES(clear_delta);
  DOES(flush_delta);
  throw Unanswerable();
}

// The iterators of keys and handles share no virtual methods, so each gets a function that answers for it.
using Methods = std::function<string(const Call &)>;

static string withMethods(Methods methods) { return objectWord("Other", new Methods(methods)); }

// A comparator is a plain function, so the iterator that sorts leaves its callback's number here.
static string currentComparator;

template <class Iter> static string wrapIter(Iter *wrapped, const string &comparator = "") {
  return withMethods([=](const Call &c) -> string {
    Iter &self = *wrapped;
    if (c.op == "rewind") currentComparator = comparator;
    DOES(rewind);
    RETURNS(next);
    if constexpr (std::is_same_v<Iter, UniConfKey::Iter>) RETURNS(cur);
    if constexpr (std::is_same_v<Iter, UniConf::Iter> || std::is_same_v<Iter, UniConf::RecursiveIter>) RETURNS(_value);
    if (c.op == "ptr") return show(*self.ptr());
    throw Unanswerable();
  });
}

static UniConf::SortedIterBase::Comparator comparator(const Call &c, size_t i) {
  if (!c.has(i)) return UniConf::SortedIterBase::defcomparator;
  return [](const UniConf &a, const UniConf &b) -> int {
    return number(callBack(currentComparator, show(a) + " " + show(b)));
  };
}

static UniWatch *newWatch(const Call &c) {
  const bool recurse = flag(c.orElse(2, "t"));
  if (isKind(c[1], "Flag")) return new UniWatch(handle(c[0]), flagTarget(c[1]), recurse);
  return new UniWatch(handle(c[0]), watcher(c[1]), recurse);
}

static string callWatchList(const Call &c, UniWatchList &self) {
  if (c.op == "add") return self.append(newWatch(c), true), "u";
  if (c.op == "count") return show(int(self.count()));
  if (c.op == "dispose") return delete &self, "u";
  RETURNS(isempty);
  DOES(append, objectOf<UniWatch>(c[0], "UniWatch"), flag(c[1]));
  DOES(unlink, objectOf<UniWatch>(c[0], "UniWatch"));
  DOES(zap, flag(c.orElse(0, "t")));
  throw Unanswerable();
}

static IUniConfGen *newGen(const Call &c) {
  if (c.op == "UniConfGen") return new Scripted<BareGen>();
  if (c.op == "UniTempGen") return new Scripted<UniTempGen>();
  if (c.op == "UniNullGen") return new Scripted<UniNullGen>();
  if (c.op == "UniFilterGen") return new ScriptedFilter(gen(c[0]));
  if (c.op == "UniMountGen") return new UniMountGen();
  if (c.op == "UniDefGen") return new UniDefGen(gen(c[0]));
  if (c.op == "UniReadOnlyGen") return new UniReadOnlyGen(gen(c[0]));
  if (c.op == "UniBachelorGen") return new UniBachelorGen(gen(c[0]));
  if (c.op == "UniSubtreeGen") return new UniSubtreeGen(gen(c[0]), key(c[1]));
  if (c.op == "UniTransactionGen") return new UniTransactionGen(gen(c[0]));
  if (c.op == "UniUnwrapGen") return new UniUnwrapGen(handle(c[0]));
  if (c.op == "UniIniGen") {
    UniIniGen::SaveCallback onSave;
    if (c.has(2)) onSave = [id = c[2]] { callBack(id, ""); };
    return new UniIniGen(text(c[0]), number(c.orElse(1, "n438")), onSave);
  }
  if (c.op != "UniListGen") throw Unanswerable();
  auto *members = new UniConfGenList();
  for (const string &member : c.args) members->append(gen(member), true);
  return new UniListGen(members);
}

static UniConf *newRoot(const Call &c) {
  if (c.orElse(0, "-") == "-") return new UniConfRoot();
  const bool refresh = flag(c.orElse(1, "t"));
  if (c[0][0] == 'x') return new UniConfRoot(text(c[0]), refresh);
  return new UniConfRoot(static_cast<UniConfGen *>(gen(c[0])), refresh);
}

static string create(const Call &c) {
  if (c.op == "UniConfKey") return show(c.has(1) ? UniConfKey(key(c[0]), key(c[1])) : key(c.orElse(0, "-")));
  if (c.op == "UniConf") return show(c.has(0) ? handle(c[0]) : UniConf());
  if (c.op == "UniConfRoot") return objectWord("UniConf", newRoot(c));
  if (c.op == "UniTransaction") return objectWord("UniConf", static_cast<UniConf *>(new UniTransaction(handle(c[0]))));
  if (c.op == "GenIter") return objectWord("GenIter", static_cast<GenIter *>(new ScriptedIter()));
  if (c.op == "NullIter") return objectWord("GenIter", new UniConfGen::NullIter());
  if (c.op == "UniListIter") return objectWord("GenIter", new UniListIter(gen(c.orElse(0, "-"))));
  if (c.op == "KeyIter") return wrapIter(new UniConfKey::Iter(isKind(c[0], "UniConfKey") ? keyTarget(c[0]) : *new UniConfKey(key(c[0]))));
  if (c.op == "Iter") return wrapIter(new UniConf::Iter(handle(c[0])));
  if (c.op == "RecursiveIter") return wrapIter(new UniConf::RecursiveIter(handle(c[0])));
  if (c.op == "XIter") return wrapIter(new UniConf::XIter(handle(c[0]), key(c[1])));
  if (c.op == "SortedIter") return wrapIter(new UniConf::SortedIter(handle(c[0]), comparator(c, 1)), c.orElse(1, ""));
  if (c.op == "SortedRecursiveIter")
    return wrapIter(new UniConf::SortedRecursiveIter(handle(c[0]), comparator(c, 1)), c.orElse(1, ""));
  if (c.op == "SortedXIter")
    return wrapIter(new UniConf::SortedXIter(handle(c[0]), key(c[1]), comparator(c, 2)), c.orElse(2, ""));
  if (c.op == "UniWatch") return objectWord("UniWatch", newWatch(c));
  if (c.op == "UniWatchList") return withMethods([list = new UniWatchList()](const Call &m) { return callWatchList(m, *list); });
  if (c.op == "Flag") return objectWord("Flag", new bool());
  return objectWord("UniConfGen", newGen(c));
}

static string callFunction(const Call &c) {
  if (c.op == "wvtcl_escape")
    return show(c.has(1) ? wvtcl_escape(text(c[0]), WvStringMask(text(c[1]))) : wvtcl_escape(text(c[0])));
  if (c.op == "wvtcl_unescape") return show(wvtcl_unescape(text(c[0])));
  if (c.op == "defcomparator") return show(UniConf::SortedIterBase::defcomparator(handle(c[0]), handle(c[1])));
  if (c.op == "setbool_callback") return UniConfRoot::setbool_callback(flagTarget(c[0]), UniConf(), ""), "u";
  if (c.op == "constant") return show(c[0] == "n0" ? UniConfKey::EMPTY : c[0] == "n1" ? UniConfKey::ANY : UniConfKey::RECURSIVE_ANY);
  if (c.op == "iid") {
    char uuid[64];
    return hex(UuidToString(c[0] == "n0" ? IObject_IID : c[0] == "n1" ? IWeakRef_IID : IUniConfGen_IID, uuid));
  }
  if (c.op == "swapFlag") return show(std::exchange(*flagTarget(c[0]), false));
  if (c.op == "override") {
    auto *target = isKind(c[0], "GenIter") ? dynamic_cast<Overrides *>(iter(c[0])) : dynamic_cast<Overrides *>(gen(c[0]));
    if (!target) throw Unanswerable();
    return target->callbacks[unhex(c[1])] = c[2], "u";
  }
  throw Unanswerable();
}

static string answer(const Words &request) {
  const Call c{request[0], request[1], Words(request.begin() + 2, request.end())};
  if (c.self == "new") return create(c);
  if (c.self == "-") return callFunction(c);
  if (isKind(c.self, "UniConfKey")) return callKey(c, keyTarget(c.self));
  if (isKind(c.self, "UniConf")) return callHandle(c, handle(c.self));
  if (isKind(c.self, "UniConfGen")) return callGen(c, *static_cast<UniConfGen *>(gen(c.self)));
  if (isKind(c.self, "GenIter")) return callIter(c, *iter(c.self));
  if (isKind(c.self, "IWeakRef")) return callObject(c, *objectOf<IObject>(c.self, "IWeakRef"));
  if (isKind(c.self, "UniWatch")) return delete objectOf<UniWatch>(c.self, "UniWatch"), "u";
  return (*objectOf<Methods>(c.self, "Other"))(c);
}

// A child does the work. When it crashes or is reset, `!` tells the other side, and a new one takes over.
int main(int, char **argv) {
  const rlimit noCoreFiles = {0, 0}, memory = {1L << 31, 1L << 31};
  setrlimit(RLIMIT_CORE, &noCoreFiles);
  setrlimit(RLIMIT_AS, &memory);
  freopen(argv[1], "r", stdin);
  freopen(argv[2], "w", stdout);
  for (int status = 0; !WIFEXITED(status) || WEXITSTATUS(status) != 99;) {
    if (fork() == 0) serve(), _exit(1);
    wait(&status);
    std::cout << "!" << std::endl;
  }
}
