// Scripts for streams: a run of reads, writes and queries, with errno after each.
import { formatArguments, randomFormat } from './printing.mjs';
import { randomScan, scanWith } from './scanning.mjs';
import { call, check, checkErrno, checkRef, define, memory, setErrno, slice, variable } from './steps.mjs';
import { words } from './values.mjs';

// A scanned text has at most this many bytes, so that an array for it is known to be large enough.
const LONGEST_WORD = 40;

const byte = (random) => random.pick([97, 49, 32, 10, 0, 255, 256 + 66]);

/** A scan whose text conversions all have a width. */
function boundedScan(random) {
  const plan = randomScan(random, true);
  return { ...plan, format: plan.format.replace(/%0?([s[])/g, `%${LONGEST_WORD}$1`) };
}

/** What a stream holds, and scans that fit its start. */
export function randomContent(random) {
  const scans = random.several(0, 3, () => boundedScan(random));
  const lines = random.several(0, 4, () => words(random, random.pick([6, 20, 200])) + random.pick(['', '\0', '\r']));
  const long = random.chance(0.03) ? ['y'.repeat(random.int(4000, 9000))] : [];
  return {
    scans,
    content: [...scans.map(({ input }) => input), ...lines, ...long].join('\n') + random.pick(['', '\n']),
  };
}

/** Each makes one call on the stream `f`. `scans` holds the formats that are still to come. */
const READS = {
  *fgetc({ random, f }) {
    yield call(random.pick(['fgetc', 'getc']), f);
  },
  *ungetc({ random, f }) {
    yield call('ungetc', random.chance(0.1) ? -1 : byte(random), f);
  },
  *fgets({ random, f }) {
    const size = random.pick([0, 1, 2, 5, 30, 30]);
    const dest = yield* define('dest', memory('', size + 1));
    yield call('fgets', dest, size, f);
    yield check(dest);
  },
  *fread({ random, f, hasWritten }) {
    // glibc drops unflushed output before a read that is larger than its buffer.
    const count = !hasWritten && random.chance(0.03) ? 4500 : random.int(0, 20);
    const size = random.pick([0, 1, 1, 1, 3]);
    const dest = yield* define('dest', memory('', size * count + 1));
    yield call('fread', dest, size, count, f);
    yield check(dest);
  },
  *getline({ random, f }) {
    const room = random.pick([0, 0, 1, 8, 64]);
    const line = yield* define('line', { ref: room ? memory('', room) : null });
    const size = yield* define('size', { ref: room });
    const length = yield random.chance(0.6)
      ? call('getline', line, size, f)
      : call('getdelim', line, size, byte(random) & 255, f);
    if (length > 0)
      yield { ...check(yield* slice('got', variable('line.value'), 0, length + 1)), expect: { bytes: '' } };
    // How far a line grows is not promised, but one that fits stays where it is.
    if (length > 0 && length < room) yield checkRef(size);
  },
  *fscanf({ random, f, scans }) {
    yield* scanWith('fscanf', [f], scans.shift() ?? boundedScan(random), LONGEST_WORD);
  },
};

const WRITES = {
  *fputc({ random, f }) {
    yield call(random.pick(['fputc', 'putc']), byte(random), f);
  },
  *fputs({ random, f }) {
    yield call('fputs', words(random, 12) + random.pick(['', '\n']), f);
  },
  *fwrite({ random, f }) {
    const [text, size] = [`${words(random, 12)}\0.`, random.pick([0, 1, 1, 3])];
    yield call('fwrite', text, size, Math.floor(text.length / (size || 1)), f);
  },
  *fprintf({ random, f }) {
    const { format, args } = randomFormat(random, true);
    const name = random.pick(['fprintf', 'vfprintf']);
    yield call(name, f, ...formatArguments(name, format, args));
  },
};

const [reads, writes] = [[...Object.values(READS), READS.fscanf], Object.values(WRITES)];

function* checkState(random, f) {
  if ((yield checkErrno) !== 0) yield { set: 'errno.value', to: 0 };
  if (random.chance(0.5)) yield call('feof', f);
  if (random.chance(0.3)) yield call('ferror', f);
  if (random.chance(0.1)) yield call('clearerr', f);
}

function* use(random, mode, scans, checkContent) {
  const f = variable('f');
  const readShare = mode.includes('+') ? 0.55 : mode[0] === 'r' ? 0.95 : 0.05;
  // glibc 2.36 corrupts its heap if ungetc follows a write, even a flushed one, and loses its place if a write or a flush
  // meets a pushed-back byte. So reads go between those. Other reads and writes follow each other freely.
  let pushed = 0;
  let hasWritten = false;
  function* takeBack() {
    if (pushed === 0) return;
    for (; pushed >= 0; pushed--) yield call('fgetc', f);
    pushed = 0;
  }
  function* flush() {
    yield* takeBack();
    yield call('fflush', f);
    yield checkContent;
  }
  for (let rounds = random.int(1, 8); rounds > 0; rounds--) {
    const isRead = random.chance(readShare);
    const act = random.pick(isRead ? reads : writes);
    if (act === READS.ungetc) {
      if (!/^r|\+/.test(mode)) continue;
      if (hasWritten && (yield call('fgetc', f)) < 0) continue;
      hasWritten = false;
      pushed++;
    } else if (!isRead) {
      yield* takeBack();
      hasWritten = true;
    }
    yield* act({ random, f, scans, hasWritten });
    yield* checkState(random, f);
    if (random.chance(0.15)) yield* flush();
  }
  yield call('fclose', f);
  yield checkErrno;
}

function randomMode(random) {
  if (random.chance(0.1)) return random.pick(['', 'z', '+r', 'wx', 'ax', 'w+x', 'rw', 'rt', 're']);
  return random.pick(['r', 'r', 'r', 'r', 'rb', 'w', 'wb', 'a', 'r+', 'r+', 'rb+', 'r+b', 'w+', 'a+']);
}

/** A folder opens for reading, and then every read fails. */
function* useFolder(random) {
  yield* setErrno(0);
  yield { ...call('fopen', '.', 'r'), as: 'f' };
  yield* use(random, 'r', [], checkErrno);
}

function* useFile(random) {
  if (random.chance(0.03)) return yield* useFolder(random);
  const { content, scans } = randomContent(random);
  const mode = randomMode(random);
  const path = yield* define('path', { file: random.chance(0.1) ? null : content });
  yield* setErrno(0);
  const name = random.chance(0.03) ? { join: [path, '/inside'] } : path;
  if (!(yield { ...call('fopen', name, mode), as: 'f' })) return yield checkErrno;
  const checkContent = { get: { contents: 'path' } };
  yield* use(random, mode, scans, checkContent);
  yield checkContent;
}

function* useMemory(random) {
  const { content, scans } = randomContent(random);
  const mode = randomMode(random);
  const size = random.pick([content.length, content.length, content.length + 300, random.int(0, content.length)]);
  const buffer = yield* define('buffer', memory(content, Math.max(size, content.length) + 1));
  yield* setErrno(0);
  if (!(yield { ...call('fmemopen', buffer, size, mode), as: 'f' })) return yield checkErrno;
  yield* use(random, mode, scans, check(buffer));
  yield check(buffer);
}

/** Uses the standard streams of a process whose input has the content that `scans` came with. */
export function* useStandardStreams(random, scans) {
  const [stdin, stdout, stderr] = ['stdin', 'stdout', 'stderr'].map((name) => ({ export: name }));
  yield* setErrno(0);
  for (let rounds = 0; rounds < 12; rounds++) {
    yield* scanWith('scanf', [], scans.shift() ?? boundedScan(random), LONGEST_WORD);
    yield call('getchar');
    yield* random.pick(reads)({ random, f: stdin, scans });
    yield* checkState(random, stdin);
    const { format, args } = randomFormat(random, true);
    yield call('printf', format, ...args);
    yield call('puts', words(random, 12));
    yield call('putchar', byte(random));
    yield* random.pick(writes)({ random, f: random.pick([stdout, stderr]) });
    yield* setErrno(random.int(0, 140));
    yield call('perror', random.chance(0.2) ? null : words(random, 3));
    yield* setErrno(0);
  }
}

export const STREAMS = [
  { dialect: 'libc', names: 'fopen', weight: 20, script: useFile, hasState: true },
  { dialect: 'libc', names: 'fmemopen', weight: 20, script: useMemory, hasState: true },
];
