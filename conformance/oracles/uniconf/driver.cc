// Runs scripts of UniConf calls against the real library. See scripts.mjs for the calls.
// Input: one call a line, as a name and its arguments; a blank line ends a script.
// Output: for each call its result, a tab and the notifications that it caused; a blank line after each script.
// An argument or a result is `-` for NULL, `x` and hex digits for a string, or a decimal number.
#include <cstdio>
#include <fstream>
#include <iostream>
#include <iterator>
#include <map>
#include <sstream>
#include <string>
#include <sys/resource.h>
#include <unistd.h>
#include <vector>

#include <uniconfroot.h>
#include <unidefgen.h>
#include <uniinigen.h>
#include <unilistgen.h>
#include <uninullgen.h>
#include <unireadonlygen.h>
#include <unisubtreegen.h>
#include <unitempgen.h>
#include <unitransactiongen.h>
#include <wvtclstring.h>

using std::string;

static std::vector<string> words;
static std::map<int, IUniConfGen *> gens;
static UniConfRoot *root;
static char cookies[100];
static string file, heard;

static int number(size_t i) { return std::stoi(words[i]); }
static IUniConfGen *gen(size_t i) { return gens[number(i)]; }

static string bytes(size_t i) {
  string out;
  for (size_t at = 1; at < words[i].size(); at += 2) out += char(std::stoi(words[i].substr(at, 2), nullptr, 16));
  return out;
}

static WvString text(size_t i) { return words[i] == "-" ? WvString() : WvString(bytes(i).c_str()); }
static UniConfKey key(size_t i) { return UniConfKey(text(i)); }
static UniConf handle(size_t i) { return key(i).isempty() ? root->root() : (*root)[key(i)]; }

static string hex(const string &raw) {
  string out = "x";
  for (unsigned char byte : raw) out += {"0123456789abcdef"[byte >> 4], "0123456789abcdef"[byte & 15]};
  return out;
}

static string show(const WvString &s) { return s.isnull() ? "-" : hex(s.cstr()); }
static string show(const UniConfKey &k) { return show(k.printable()); }
static string show(int n) { return std::to_string(n); }

static string list(IUniConfGen::Iter *iter) {
  string out;
  if (iter)
    for (iter->rewind(); iter->next();) out += " " + show(iter->key()) + "=" + show(iter->value());
  return out;
}

template <class Iter> static string listHandles(const UniConf &top) {
  string out;
  Iter iter(top);
  for (iter.rewind(); iter.next();) out += " " + show(iter->fullkey()) + "=" + show(iter->getme());
  return out;
}

static IUniConfGen *create(const string &kind) {
  if (kind == "temp") return new UniTempGen();
  if (kind == "null") return new UniNullGen();
  if (kind == "ini") return new UniIniGen(file.c_str());
  if (kind == "default") return new UniDefGen(gen(3));
  if (kind == "readonly") return new UniReadOnlyGen(gen(3));
  if (kind == "subtree") return new UniSubtreeGen(gen(3), key(4));
  if (kind == "transaction") return new UniTransactionGen(gen(3));
  auto *members = new UniConfGenList();
  for (size_t i = 3; i < words.size(); i++) members->append(gen(i), false);
  return new UniListGen(members);
}

static string callKey(const string &op) {
  UniConfKey k = key(1);
  if (op == "parse") return show(k) + " " + show(k.numsegments()) + " " + show(k.iswild());
  if (op == "range") return show(k.range(number(2), number(3)));
  if (op == "segment") return show(k.segment(number(2)));
  if (op == "first") return show(k.first(number(2)));
  if (op == "last") return show(k.last(number(2)));
  if (op == "removefirst") return show(k.removefirst(number(2)));
  if (op == "removelast") return show(k.removelast(number(2)));
  if (op == "pop") {
    string head = show(k.pop(number(2)));
    return head + " " + show(k);
  }
  if (op == "join") return show(UniConfKey(k, key(2)));
  if (op == "compareto") return show((k.compareto(key(2)) > 0) - (k.compareto(key(2)) < 0));
  if (op == "matches") return show(k.matches(key(2)));
  if (op == "subkey") return k.suborsame(key(2)) ? show(k.subkey(key(2))) : "-";
  if (op == "append") k.append(key(2));
  if (op == "prepend") k.prepend(key(2));
  return show(k) + " " + show(k.numsegments());
}

static string callGen(const string &op) {
  auto *g = static_cast<UniConfGen *>(gen(1));
  if (op == "get") return show(g->get(key(2)));
  if (op == "exists") return show(g->exists(key(2)));
  if (op == "haschildren") return show(g->haschildren(key(2)));
  if (op == "iterator") return list(g->iterator(key(2)));
  if (op == "recursiveiterator") return list(g->recursiveiterator(key(2)));
  if (op == "str2int") return show(g->str2int(text(2), number(3)));
  if (op == "refresh") return show(g->refresh());
  if (op == "isok") return show(g->isok());
  if (op == "set") g->set(key(2), text(3));
  if (op == "delta") g->delta(key(2), text(3));
  if (op == "dispatch_delta") g->dispatch_delta(key(2), text(3));
  if (op == "commit") g->commit();
  if (op == "hold_delta") g->hold_delta();
  if (op == "unhold_delta") g->unhold_delta();
  if (op == "clear_delta") g->clear_delta();
  if (op == "flush_delta") g->flush_delta();
  if (op == "setv") {
    UniConfPairList pairs;
    for (size_t i = 2; i < words.size(); i += 2) pairs.append(new UniConfPair(key(i), text(i + 1)), true);
    g->setv(pairs);
  }
  if (op == "listen")
    g->add_callback(&heard, [id = words[1]](const UniConfKey &k, WvStringParm v) {
      heard += " " + id + ":" + show(k) + "=" + show(WvString(v));
    });
  return "";
}

static string callHandle(const string &op) {
  UniConf h = handle(1);
  if (op == "getme") return show(h.getme());
  if (op == "exists") return show(h.exists());
  if (op == "haschildren") return show(h.haschildren());
  if (op == "ismountpoint") return show(h.ismountpoint());
  if (op == "isok") return show(h.isok());
  if (op == "refresh") return show(h.refresh());
  if (op == "iterator") return listHandles<UniConf::Iter>(h);
  if (op == "recursiveiterator") return listHandles<UniConf::RecursiveIter>(h);
  if (op == "mount") return show(h.mount(text(2)) != nullptr);
  if (op == "whichmount") {
    UniConfKey point;
    return h.whichmount(&point) ? show(point) : "-";
  }
  if (op == "setme") h.setme(text(2));
  if (op == "commit") h.commit();
  if (op == "mountgen") gen(2)->addRef(), h.mountgen(gen(2));
  if (op == "unmount") h.unmount(gen(2), number(3));
  if (op == "unwatch") h.del_callback(&cookies[number(2)], number(3));
  if (op == "watch")
    h.add_callback(&cookies[number(2)], [id = words[2]](const UniConf &cfg, const UniConfKey &k) {
      heard += " " + id + ":" + show(cfg.fullkey()) + "=" + show(k);
    }, number(3));
  return "";
}

static string call(const string &name) {
  string op = name.substr(name.find('.') + 1);
  if (name.rfind("key.", 0) == 0) return callKey(op);
  if (name.rfind("gen.", 0) == 0) return callGen(op);
  if (name.rfind("handle.", 0) == 0) return callHandle(op);
  if (name == "escape") return show(wvtcl_escape(text(1)));
  if (name == "unescape") return show(wvtcl_unescape(text(1)));
  if (name == "read") {
    std::ifstream in(file);
    return hex(string(std::istreambuf_iterator<char>(in), {}));
  }
  if (name == "new") gens[number(1)] = create(words[2]);
  if (name == "root") root = words[1] == "-" ? new UniConfRoot() : new UniConfRoot(text(1));
  if (name == "write") {
    // A new inode, since the library takes a file of the same size and second for unchanged.
    std::ofstream(file + ".new") << bytes(1);
    rename((file + ".new").c_str(), file.c_str());
  }
  return "";
}

int main(int, char **argv) {
  file = argv[1];
  const rlimit noCoreFiles = {0, 0};
  setrlimit(RLIMIT_CORE, &noCoreFiles);
  unlink(file.c_str());
  for (string line; std::getline(std::cin, line);) {
    std::istringstream in(line);
    words.assign(std::istream_iterator<string>(in), {});
    heard.clear();
    if (words.empty()) {
      unlink(file.c_str());
      std::cout << std::endl;
      continue;
    }
    string result = call(words[0]);
    std::cout << result << '\t' << heard << std::endl;
  }
}
