// Input past each limit in docs/limits.md. `node past-limits.mjs NAME` tries one in the working directory, and prints
// its outcome and the CPU time of the call.
import { symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { deflateSync } from 'node:zlib';
import * as blib from '@charstar/blib';
import * as clingo from '@charstar/clingo';
import * as core from '@charstar/core';
import { EscapeTable } from '@charstar/core/dialect';
import * as elinks from '@charstar/elinks';
import * as kohi from '@charstar/kohi';
import * as selkie from '@charstar/selkie';
import * as wv from '@charstar/wvstreams';
import { readCases } from '../../conformance/dist/cases/read.js';

const { MAX_BYTES, MAX_FIELD_WIDTH, MAX_FORMAT_BYTES, MAX_TEXT_BYTES, format, ref } = core;
const LIMIT = 'ERR_LIMIT';

// Memory that is never written costs nothing.
const zeros = (size) => new Uint8Array(size);
const run = (character, size) => Buffer.alloc(size, character);
const lines = (count, line) => Buffer.from(Array.from({ length: count }, (_, index) => line(index)).join('\n'));
const call =
  (target, ...args) =>
  () =>
    target(...args);
const create = (Class, ...args) => call(Reflect.construct, Class, args);
const method = (object, name, ...args) => call(Reflect.apply, object[name], object, args);
const newElinks = () => elinks.init_string(new elinks.ElinksString());

function write(...args) {
  const rec = clingo.recorder_c_(1000);
  return () => [clingo.write_c_(rec, ...args), rec.err];
}

function split(text, limits, observe) {
  const pieces = ref(null);
  return () => {
    blib.bSplitToStrings(text, ',', pieces, limits);
    return observe(pieces.value.members);
  };
}

function refresh(content, size = content.length) {
  writeFileSync('file.ini', content);
  truncateSync('file.ini', size);
  const gen = new wv.UniIniGen('file.ini');
  return () => gen.refresh() && gen.warnings.length;
}

function readCaseFile(text) {
  return () => {
    try {
      return readCases('file.json', Buffer.from(text));
    } catch (error) {
      return /^file\.json:1: .*(nest|268435456)/.test(error.message) ? 'refused' : error.message;
    }
  };
}

/** For each limit: the outcome that the manual states, and a function that sets up the call. */
export const SCENARIOS = {
  'bytes: cstr': [LIMIT, () => call(core.cstr, '', MAX_BYTES + 2)],
  'bytes: printf widths': [LIMIT, () => call(format, `%${MAX_FIELD_WIDTH}d`.repeat(65), ...Array(65).fill(0))],
  'bytes: printf star widths': [LIMIT, () => call(format, '%*d'.repeat(65), ...Array(130).fill(MAX_FIELD_WIDTH))],
  'bytes: printf precisions': [LIMIT, () => call(format, `%.${MAX_FIELD_WIDTH}f`.repeat(65), ...Array(65).fill(1))],
  'bytes: WvString widths': [LIMIT, () => create(wv.WvString, `%${MAX_FIELD_WIDTH}$1s`.repeat(65), 'a')],
  'bytes: clingo recorder': [LIMIT, () => call(clingo.recorder_c_, MAX_BYTES + 1)],
  'bytes: clingo string': [LIMIT, () => call(clingo.make_string_c, zeros(MAX_BYTES + 1))],
  'bytes: elinks repeat': [LIMIT, () => call(elinks.add_xchar_to_string, newElinks(), 'a', MAX_BYTES + 1)],
  'bytes: elinks append': [
    LIMIT,
    () => call(elinks.add_bytes_to_string, newElinks(), zeros(MAX_BYTES + 1), MAX_BYTES + 1),
  ],
  'bytes: kstring': [
    LIMIT,
    () => {
      const full = Object.assign(new kohi.kstring(), { data: zeros(MAX_BYTES + 1), length: MAX_BYTES });
      return call(kohi.kstring_append_str, full, 'a');
    },
  ],
  'bytes: WvString': [LIMIT, () => method(new wv.WvString(), 'setsize', MAX_BYTES + 1)],
  'bytes: WvDynBuf': [LIMIT, () => method(new wv.WvDynBuf(), 'alloc', MAX_BYTES + 1)],
  'bytes: WvDynBuf chunk': [LIMIT, () => create(wv.WvDynBuf, MAX_BYTES + 1, MAX_BYTES + 1)],
  'bytes: WvInPlaceBufStore': [LIMIT, () => create(wv.WvInPlaceBufStore, 1, MAX_BYTES + 1)],
  'bytes: hexdump': [LIMIT, () => call(wv.hexdump_buffer, zeros(2 ** 29), 2 ** 29)],
  'bytes: hex encoder': [LIMIT, () => method(new wv.WvHexEncoder(), 'strflushmem', zeros(2 ** 29), 2 ** 29)],
  text: [LIMIT, () => call(String, new clingo.cChars(zeros(MAX_TEXT_BYTES + 1)))],
  'format: printf': [LIMIT, () => call(format, 'a'.repeat(MAX_FORMAT_BYTES + 1))],
  'format: scanf': [LIMIT, () => call(core.sscanf, '', run('a', MAX_FORMAT_BYTES + 1))],
  'format: clingo': [LIMIT, () => write(run('a', MAX_FORMAT_BYTES + 1))],
  'format: WvString': [LIMIT, () => create(wv.WvString, run('a', MAX_FORMAT_BYTES + 1), 1)],
  'width: printf': [LIMIT, () => call(format, '%*d', MAX_FIELD_WIDTH + 1, 0)],
  'width: scanf': [LIMIT, () => call(core.sscanf, '1', `%${MAX_FIELD_WIDTH + 1}d`, ref(0))],
  'width: WvString': [LIMIT, () => create(wv.WvString, `%${MAX_FIELD_WIDTH + 1}s`, 'a')],
  'precision: number': [LIMIT, () => call(format, `%.${MAX_FIELD_WIDTH + 1}f`, 1)],
  'precision: string': [LIMIT, () => call(format, `%.${2 ** 31}s`, 'a')],
  'escape replacement': [LIMIT, () => create(EscapeTable, () => 'a'.repeat(8))],
  'blib: pieces': [256, () => split(run(',', 2 ** 24), null, (members) => members.length)],
  'blib: one piece': [4096, () => split(run('a', 2 ** 24), null, ([piece]) => piece.length)],
  'blib: raised pieces': [LIMIT, () => split(run(',', 2 ** 18), { BLIB_MAXIMUM_SUBSTRINGS: 2 ** 30 }, String)],
  'clingo: placeholder': [[false, clingo.c_ToLargeWriteFormat], () => write(`{i32:${'d'.repeat(40)}}`, 1)],
  'clingo: size': [[false, clingo.c_InvalidWriteFormat], () => write('{i32:(32768)}', 1)],
  'clingo: float': ['ERR_BOUNDS', () => call(clingo.write_double_c, clingo.recorder_c_(1000), 1e200, 'f')],
  'kohi: delimiters': [LIMIT, () => call(kohi.string_split, run(',', 2 ** 20 + 1), ',', [], false, true)],
  'selkie: entries': [null, () => call(selkie.sa_new, 2 ** 20 + 1)],
  'selkie: length': [null, () => call(selkie.str_new, MAX_BYTES + 1, 'a')],
  'WvString: arguments': [LIMIT, () => create(wv.WvString, '%s', ...Array(21).fill(1))],
  'gzip: inflated size': [
    [false, 2 ** 26],
    () => {
      const bomb = deflateSync(zeros(2 ** 26 + 2 ** 20));
      const out = new wv.WvDynBuf();
      return () => [new wv.WvGzipEncoder(wv.WvGzipEncoder.Inflate).flushmembuf(bomb, bomb.length, out), out.used()];
    },
  ],
  'key: segments': [LIMIT, () => create(wv.UniConfKey, run('a/', 2 ** 24))],
  'key: length': [LIMIT, () => create(wv.UniConfKey, run('a', wv.MAX_INI_BYTES + 1))],
  'value: length': [LIMIT, () => method(new wv.UniTempGen(), 'set', 'a', 'a'.repeat(wv.MAX_INI_BYTES + 1))],
  'Tcl word: length': [LIMIT, () => call(wv.wvtcl_escape, run('{', wv.MAX_INI_BYTES + 1))],
  'ini: size': [LIMIT, () => refresh('', wv.MAX_INI_BYTES + 1)],
  'ini: entries': [LIMIT, () => refresh(lines(wv.MAX_INI_KEYS + 2, (index) => `k${index}=1`))],
  'ini: one key too many': [LIMIT, () => refresh(lines(wv.MAX_INI_KEYS + 1, (index) => `k${index}=1`))],
  'ini: short paths': [LIMIT, () => refresh(lines(wv.MAX_INI_KEYS / 2 + 1, (index) => `k${index}/a=1`))],
  'ini: ancestors': [LIMIT, () => refresh(lines(1100, (index) => `${index}${'/a'.repeat(1000)}=1`))],
  'ini: warnings': [10_001, () => refresh(lines(100_000, () => 'stray'))],
  'ini: symbolic links': [
    'ERR_STATE',
    () => {
      for (let index = 0; index <= 40; index++) symlinkSync(`link${index + 1}`, `link${index}`);
      return method(new wv.UniIniGen('link0'), 'commit');
    },
  ],
  'generators: nesting': [LIMIT, () => create(wv.UniConfRoot, `${'readonly:'.repeat(wv.MAX_GENERATOR_NESTING)}temp:`)],
  'moniker: length': [LIMIT, () => create(wv.UniConfRoot, `list:${'temp: '.repeat(wv.MAX_MONIKER_BYTES / 4)}`)],
  'wildcard search': [LIMIT, () => method(new wv.UniConfRoot(`${'default:'.repeat(20)}temp:`), 'xget', 'a/b/c/d/e')],
  'case file: nesting': ['refused', () => readCaseFile('['.repeat(1_000_000))],
  'case file: size': [
    'refused',
    () =>
      readCaseFile(`{"id": "kohi/a/b", "basis": "manual", "steps": [{"get": {"mem": "", "size": ${2 ** 28 + 1}}}]}`),
  ],
};

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const attempt = SCENARIOS[process.argv[2]][1]();
  const before = process.cpuUsage();
  let outcome;
  try {
    outcome = attempt();
  } catch (error) {
    if (!(error instanceof core.CharstarError)) throw error;
    outcome = error.code;
  }
  const { user, system } = process.cpuUsage(before);
  console.log(JSON.stringify({ outcome, milliseconds: Math.round((user + system) / 1000) }));
}
