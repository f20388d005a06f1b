// Scripts for string.h and ctype.h.
import { call, check, checkRef, define, memory, slice } from './steps.mjs';
import { relatedTexts } from './values.mjs';

/** A byte of the text or another one, at times with higher bits, which the library drops. */
function byteOf(random, text) {
  const byte = text !== '' && random.chance(0.8) ? random.pick(text).charCodeAt(0) : random.pick([0, 97, 255]);
  return byte + random.pick([0, 0, 0, 0, 256, -256]);
}

/** The text, a little changed. */
function variant(random, text, more) {
  const at = random.int(0, text.length);
  const changed = text.slice(0, at) + more(2) + text.slice(at + random.int(0, 2));
  return random.pick([text, changed, changed, changed.replace(/[a-z]/g, (letter) => letter.toUpperCase())]);
}

function* compare(random, name) {
  const more = relatedTexts(random);
  const a = more();
  const b = variant(random, a, more);
  const most = name === 'memcmp' ? Math.min(a.length, b.length) : a.length + 2;
  yield call(name, a, b, ...(/^(strn|mem)/.test(name) ? [random.pick([most, random.int(0, most)])] : []));
}

/** What each search takes after its text. */
const SEARCHES = {
  strlen: () => [],
  strdup: () => [],
  'strnlen strndup': ({ count }) => [count + 1],
  'strchr strchrnul strrchr': ({ byte }) => [byte],
  'memchr memrchr': ({ byte, count }) => [byte, count],
  'strstr strcasestr': ({ needle }) => [needle],
  memmem: ({ needle, count }) => [count, needle, needle.length],
  'strspn strcspn strpbrk': ({ set }) => [set],
};

const search = (argumentsFor) =>
  function* (random, name) {
    const more = relatedTexts(random);
    const text = more();
    const at = random.int(0, text.length);
    const needle = variant(random, text.slice(at, at + random.pick([1, 2, 5, 40, 300])), more);
    const count = random.pick([text.length, random.int(0, text.length)]);
    const args = argumentsFor({ needle, count, byte: byteOf(random, text), set: more(random.pick([1, 3, 8])) });
    yield { ...call(name, text, ...args), ...(name.endsWith('dup') && { expect: { bytes: '' } }) };
    // In an array, a pointer's offset shows too.
    yield call(name, yield* define('text', memory(text, text.length + 2)), ...args);
  };

function* copy(random, name) {
  const more = relatedTexts(random);
  const [old, source] = [more(12), more()];
  const count = random.int(0, source.length + (name.startsWith('mem') ? 0 : 5));
  const dest = yield* define('dest', memory(old, old.length + source.length + 8));
  const byte = byteOf(random, source);
  const args = { memset: [byte, count], memccpy: [source, byte, count] }[name];
  yield call(name, dest, ...(args ?? (/^(mem|str[nl])/.test(name) ? [source, count] : [source])));
  yield check(dest);
}

function* moveWithin(random, name) {
  const text = relatedTexts(random)();
  const whole = yield* define('whole', memory(text));
  const [to, from] = [random.int(0, text.length), random.int(0, text.length)];
  const count = random.int(0, text.length - Math.max(to, from));
  yield call(name, yield* slice('to', whole, to), yield* slice('from', whole, from), count);
  yield check(whole);
}

function* split(random, name) {
  const more = relatedTexts(random);
  const content = more(30);
  const text = yield* define('text', memory(content, content.length + 2));
  const rest = name === 'strtok' ? undefined : yield* define('rest', { ref: name === 'strsep' ? text : null });
  let delimiters = more(2);
  for (let i = 0, rounds = random.int(1, 8); i < rounds; i++) {
    if (random.chance(0.3)) delimiters = more(3);
    const start = name === 'strsep' ? rest : i === 0 ? text : null;
    yield call(name, start, delimiters, ...(name === 'strtok_r' ? [rest] : []));
    if (rest) yield checkRef(rest);
  }
  yield check(text);
}

function* classify(random, name) {
  for (let i = 0; i < 8; i++) yield call(name, random.int(-1, 255));
}

function* describeError(random, name) {
  yield call(name, random.int(-3, 140));
}

const CLASSES =
  'isalnum isalpha isascii isblank iscntrl isdigit isgraph islower isprint ispunct isspace isupper isxdigit';

export const STRINGS = [
  { names: 'strcmp strncmp strcasecmp strncasecmp strverscmp memcmp', weight: 6, script: compare },
  ...Object.entries(SEARCHES).map(([names, argumentsFor]) => ({ names, weight: 4, script: search(argumentsFor) })),
  { names: 'strcpy stpcpy strncpy strlcpy strcat strncat strlcat', weight: 3, script: copy },
  { names: 'memcpy mempcpy memccpy memset', weight: 3, script: copy },
  { names: 'memmove', weight: 3, script: moveWithin },
  { names: 'strtok_r strsep', weight: 4, script: split },
  { names: 'strtok', weight: 4, script: split, hasState: true },
  { names: `${CLASSES} tolower toupper`, weight: 1, script: classify },
  { names: 'strerror', weight: 8, script: describeError },
].map((group) => ({ dialect: 'libc', ...group }));
