// The driver's side of the conversation with live.mjs. A message is one line of words:
//   -  NULL     u  nothing     t, f  booleans     n5  a number     x6869  a string, in hex     #Class:7  an object
// A request is a name and its arguments, and is answered by `=` and a value. While the driver works on one it may send
// `call` with a callback's number and arguments, and it then serves further requests until it gets its own `=`.
#include <cstdio>
#include <iostream>
#include <iterator>
#include <sstream>
#include <string>
#include <unistd.h>
#include <vector>

using std::string;
using Words = std::vector<string>;

struct Unanswerable {};

static std::vector<void *> objects;

static string answer(const Words &request);

static Words serve() {
  for (string line; std::getline(std::cin, line);) {
    std::istringstream in(line);
    Words words(std::istream_iterator<string>{in}, {});
    if (words[0] == "=") return words;
    if (words[0] == "reset") _exit(0);
    // A call that hangs ends as one that crashes does.
    alarm(5);
    try {
      string result = answer(words);
      std::cout << "= " << result << std::endl;
    } catch (const Unanswerable &) {
      std::cout << "?" << std::endl;
    }
    alarm(0);
  }
  _exit(99);
}

static string callBack(const string &callback, const string &args) {
  std::cout << "call " << callback << " " << args << std::endl;
  return serve()[1];
}

static string objectWord(const string &kind, void *object) {
  if (!object) return "-";
  objects.push_back(object);
  return "#" + kind + ":" + std::to_string(objects.size() - 1);
}

static bool isKind(const string &word, const string &kind) { return word.rfind("#" + kind + ":", 0) == 0; }

template <class T> static T *objectOf(const string &word, const string &kind) {
  if (word == "-") return nullptr;
  if (!isKind(word, kind)) throw Unanswerable();
  return static_cast<T *>(objects[std::stoul(word.substr(kind.size() + 2))]);
}

static string hex(const string &raw) {
  string out = "x";
  for (unsigned char byte : raw) out += {"0123456789abcdef"[byte >> 4], "0123456789abcdef"[byte & 15]};
  return out;
}

static string unhex(const string &word) {
  if (word[0] != 'x') throw Unanswerable();
  auto digit = [](char c) { return c <= '9' ? c - '0' : c - 'a' + 10; };
  string out;
  for (size_t at = 1; at < word.size(); at += 2) out += char(digit(word[at]) << 4 | digit(word[at + 1]));
  return out;
}

static long long number(const string &word) {
  if (word[0] != 'n') throw Unanswerable();
  return std::stoll(word.substr(1));
}

static bool flag(const string &word) {
  if (word != "t" && word != "f") throw Unanswerable();
  return word == "t";
}
