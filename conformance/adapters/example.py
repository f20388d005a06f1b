"""Three C functions in Python, behind the conformance runner's protocol.

charstar conformance --basis recorded --impl 'libc=exec:python3 example.py'
"""
import json
import sys

memory = []  # The blocks of the current request. In every string, one character is one byte.


def read(argument):
    """The C string in a read-only string, or at a pointer."""
    if isinstance(argument, dict):
        argument = memory[argument["block"]][argument["offset"]:]
    return argument.split("\0")[0]


def strlen(s):
    return len(read(s))


def strspn(s, accepted):
    return len(read(s)) - len(read(s).lstrip(read(accepted)))


def strcpy(dest, source):
    block, start, text = memory[dest["block"]], dest["offset"], read(source) + "\0"
    memory[dest["block"]] = block[:start] + text + block[start + len(text):]
    return dest


functions = {"strlen": strlen, "strspn": strspn, "strcpy": strcpy}

sys.stdin.buffer.readline()
print(json.dumps({"protocol": 1, "functions": list(functions)}), flush=True)

for line in sys.stdin.buffer:
    request = json.loads(line)
    memory = request["memory"]
    result = functions[request["call"]](*request["args"])
    print(json.dumps({"id": request["id"], "result": result, "memory": memory}), flush=True)
