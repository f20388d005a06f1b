// Runs scripts on the real WvStreams, one script a line, and prints one line of results for each.
//
// A script is steps joined by ';'. A step is "result receiver name argument...", with '_' for no result or receiver.
// An argument is an integer, 'd' and a double, 'x' and hex bytes, '$' and a variable, "null", '@' and a constant,
// '/' and a regular expression in hex, or '[' and arguments joined by ','.
#include <sys/wait.h>
#include <unistd.h>

#include <iostream>
#include <sstream>

#include "buffer-steps.h"
#include "string-steps.h"

static string construct(const string &name, Variable &made) {
  DO("memory", made.memory = literal(0));
  DO("ref", made.length = number(0));
  string answer = constructString(name, made);
  return answer.empty() ? constructBufferOrEncoder(name, made) : answer;
}

static string runStep(const string &step) {
  std::istringstream words(step);
  string result, receiver, name;
  words >> result >> receiver >> name;
  args.clear();
  for (string word; words >> word;) args.push_back(word);
  if (receiver == "_") return result == "_" ? callFunction(name) : construct(name, variables[result]);
  Variable &self = variables[receiver];
  if (string answer = callListPart(&self, name); !answer.empty()) return answer;
  if (self.text) return callString(*(WvString *)self.text, name, variables[result]);
  if (self.buf) return callBuffer(*self.buf, name);
  if (self.encoder) return callEncoder(*self.encoder, name);
  if (!self.memory) return to_string((long long)self.length);
  return show(self.memory->data(), args.empty() ? self.memory->size() : *outlen(0));
}

int main() {
  std::ios::sync_with_stdio(false);
  for (string script; std::getline(std::cin, script);) {
    if (fork() == 0) {
      // Some calls never return.
      alarm(5);
      std::istringstream steps(script);
      for (string step; std::getline(steps, step, ';');) std::cout << runStep(step) << ' ' << std::flush;
      _exit(0);
    }
    wait(nullptr);
    std::cout << std::endl;
  }
}
