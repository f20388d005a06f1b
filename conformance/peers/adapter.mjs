// Puts one JavaScript printf behind the runner's protocol: node adapter.mjs PACKAGE
// The package only formats. The adapter does C's part for it: it ends strings at their NUL, passes one character for
// each byte so that widths count as in C, and cuts and terminates the result.
import assert from 'node:assert/strict';
import { createInterface } from 'node:readline';
import { PEERS } from './peers.mjs';

const CONVERSION = /%[^A-Za-z%]*[I\d.*$hlLqjzZt]*.?/gs;

const { syntax, load, adapt = (_, args) => args } = PEERS[process.argv[2]];
const print = await load();
// A throw skips a case, so a package that is called wrongly must show here.
assert.equal(print('%d', 1), '1');

class Inexpressible extends Error {}

function readArgument(value, memory) {
  if (value === null) throw new Inexpressible('the package has no NULL');
  const text = value.block === undefined ? value : memory[value.block].slice(value.offset);
  if (typeof text === 'string') return text.split('\0', 1)[0];
  if (value.double) return Buffer.from(value.double, 'hex').readDoubleBE();
  if (value.big && !Number.isSafeInteger(Number(value.big))) throw new Inexpressible('an integer needs over 53 bits');
  return Number(value.big ?? value);
}

function formatted(values, memory) {
  const [format, ...args] = values.map((value) => readArgument(value, memory));
  const conversions = (format.match(CONVERSION) ?? []).filter((conversion) => conversion !== '%%');
  if (!conversions.every((conversion) => syntax.test(conversion))) {
    throw new Inexpressible("the format is outside the package's syntax");
  }
  try {
    // %c can give a character above U+00FF, of which C keeps the low byte.
    return Buffer.from(print(format, ...adapt(conversions, args)), 'latin1').toString('latin1');
  } catch {
    throw new Inexpressible('the package refuses the format or an argument');
  }
}

function store(text, dest, size, memory) {
  if (size > 0) {
    const [block, stored] = [memory[dest.block], `${text.slice(0, size - 1)}\0`];
    memory[dest.block] =
      (block.slice(0, dest.offset) + stored).slice(0, block.length) + block.slice(dest.offset + stored.length);
  }
  return text.length;
}

const FUNCTIONS = {
  format: (args, memory) => ({ utf8: formatted(args, memory) }),
  sprintf: ([dest, ...args], memory) => store(formatted(args, memory), dest, Infinity, memory),
  snprintf: ([dest, size, ...args], memory) => store(formatted(args, memory), dest, Number(size.big ?? size), memory),
};

function answer({ id, call, args, memory }) {
  if (id === undefined) return { protocol: 1, functions: Object.keys(FUNCTIONS) };
  try {
    return { id, result: FUNCTIONS[call](args, memory), memory };
  } catch (error) {
    if (!(error instanceof Inexpressible)) throw error;
    return { id, skip: error.message };
  }
}

for await (const line of createInterface({ input: process.stdin }))
  console.log(JSON.stringify(answer(JSON.parse(line))));
