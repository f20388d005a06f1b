import { constants, deflateRawSync, deflateSync } from 'node:zlib';
import { mixOf, randomByte, randomBytes, randomText } from './inputs.mjs';

const [DEFLATE, INFLATE] = [0, 1];
const MEMORY_SIZE = 12_000;

const toBuffer = (text) => Buffer.from(text, 'latin1');
const plain = (random) => (random.chance(0.5) ? randomBytes(random, 40) : randomText(random, 20));

/** `text`, often with some of `noise` put in, and sometimes cut short. */
function damage(random, text, noise) {
  const characters = [...text];
  for (let count = random.pick([0, 0, 1, 3]); count > 0; count--) {
    const inserted = random.chance(0.8) ? random.pick(noise) : String.fromCharCode(randomByte(random));
    characters.splice(random.int(0, characters.length), random.int(0, 1), inserted);
  }
  return characters.slice(0, random.chance(0.2) ? random.int(0, characters.length) : Infinity).join('');
}

function compressed(random) {
  const options = { level: random.int(0, 9), strategy: random.int(0, 4), windowBits: random.int(9, 15) };
  if (random.chance(0.02)) options.dictionary = toBuffer('reed');
  const stream = deflateSync(toBuffer(plain(random)), options).toString('latin1');
  return damage(random, stream, '\0\x01\x7f\xff') + mixOf(random, 'x\0', 1);
}

// For each encoder: its constructor's arguments, and input that suits it.
const KINDS = [
  ['WvHexEncoder', (random) => [random.chance(0.5)], plain],
  ['WvHexDecoder', () => [], (random) => damage(random, toBuffer(plain(random)).toString('hex'), ' \n\t\v\f\rAFg')],
  ['WvBase64Encoder', () => [], plain],
  [
    'WvBase64Decoder',
    () => [],
    (random) => damage(random, toBuffer(plain(random)).toString('base64'), ' \n\t\v\f\r=A-'),
  ],
  ['WvBackslashEncoder', (random) => random.pick([[], [''], [mixOf(random, 'e\\"\n\t \xffx4n', 4)]]), plain],
  ['WvBackslashDecoder', () => [], (random) => mixOf(random, '\\\\\\\\\\\\xx001233478abfnrtvgAFX\n"\0\xff', 24)],
  ['WvXOREncoder', (random) => [`${randomBytes(random, 5)}key`, random.int(1, 3)], plain],
  ['WvPassthroughEncoder', () => [], plain],
  ['WvNullEncoder', () => [], plain],
  ['WvGzipEncoder', () => [DEFLATE], plain],
  ['WvGzipEncoder', () => [INFLATE], compressed],
];

function makeEncoder(random, script, kind = random.pick(KINDS)) {
  const [name, makeArguments, makeInput] = kind;
  const encoder = script.make(name, ...makeArguments(random));
  if (name === 'WvGzipEncoder') script.on(encoder, 'setFullFlush', random.chance(0.5));
  return { name, encoder, makeInput };
}

function cut(random, text) {
  const ends = [...random.several(0, 3, () => random.int(0, text.length)).sort((a, b) => a - b), text.length];
  return ends.map((end, i) => text.slice(ends[i - 1] ?? 0, end));
}

function showState(script, encoder) {
  for (const name of ['isok', 'isfinished', 'geterror']) script.on(encoder, name);
}

/** Passes `piece` through one of the methods that flush. Memory is ample, since the original aborts on overflow. */
function flushPiece(random, script, { encoder, input, output, outstr }, piece, finish) {
  const [source, ...from] = random.pick([
    ['buf', input],
    ['str', piece],
    ['mem', piece, piece.length],
  ]);
  if (source === 'buf') script.on(input, 'put', piece, piece.length);
  const target = random.pick(['buf', 'buf', 'result', source === 'mem' ? 'buf' : 'str', random.pick(['buf', 'mem'])]);
  if (target === 'result') {
    script.on(encoder, `strflush${source}`, ...from, finish);
  } else if (target === 'mem') {
    const size = random.pick([MEMORY_SIZE / 4, MEMORY_SIZE]);
    const [memory, length] = [script.make('memory', '\xaa'.repeat(size)), script.make('ref', size)];
    script.on(encoder, `flush${source}mem`, ...from, memory, length, finish);
    script.on(memory, 'content', length);
  } else {
    const name = source === 'buf' && target === 'buf' ? 'flush' : `flush${source}${target}`;
    script.on(encoder, name, ...from, target === 'buf' ? output : outstr, finish);
  }
}

/**
 * Streams one input through `encoder`, with `between` called before each piece. To stay clear of the divergences,
 * it finishes at most once, and finishes a chain only while flushing.
 */
function stream(random, script, { name, encoder, makeInput }, between = () => {}) {
  const [input, output, outstr] = [script.make('WvDynBuf', 4, 16), script.make('WvDynBuf'), script.make('WvString')];
  const pieces = cut(random, makeInput(random));
  const finishAt = random.int(0, 2 * pieces.length);
  const isChain = name === 'WvEncoderChain';
  pieces.forEach((piece, i) => {
    between();
    const finish = i === Math.min(finishAt, pieces.length - 1) && finishAt % 3 > 0;
    if (random.chance(0.5) || (finish && isChain)) {
      flushPiece(random, script, { encoder, input, output, outstr }, piece, finish);
    } else {
      script.on(input, 'put', piece, piece.length);
      const [method, target] = random.pick([
        ['encode', output],
        ['encodebufstr', outstr],
      ]);
      script.on(encoder, method, input, target, random.chance(0.2), finish);
    }
    script.on(input, 'used');
    script.on(output, 'drain');
    showState(script, encoder);
    if (isChain) script.on(encoder, 'buffered');
  });
  if (finishAt % 3 === 0 && !isChain) script.on(encoder, 'finish', output);
  if (name === 'WvPassthroughEncoder') script.on(encoder, 'bytes_processed');
  script.on(output, 'drain');
  script.on(outstr, 'cstr');
}

function streamAndReset(random, script, subject, between) {
  stream(random, script, subject, between);
  if (random.chance(0.5)) return;
  script.on(subject.encoder, 'reset');
  showState(script, subject.encoder);
  stream(random, script, subject, between);
}

export function encoders(random, script) {
  streamAndReset(random, script, makeEncoder(random, script));
}

/** Inputs long enough for the bulk kernels, and for deflate to slide its window. */
export function longInputs(random, script) {
  const { encoder, makeInput } = makeEncoder(random, script);
  const [input, output] = [script.make('WvDynBuf'), script.make('WvDynBuf')];
  const vocabulary = random.several(1, 50, () => makeInput(random));
  for (const piece of cut(random, mixOf(random, vocabulary, 4000))) {
    script.on(input, 'put', piece, piece.length);
    script.on(encoder, 'encode', input, output, false, false);
  }
  script.on(encoder, 'finish', output);
  script.on(output, 'drain');
}

/** Memory that is only just large enough. */
export function fixedOutputs(random, script) {
  const [name, size, form] = random.pick([
    ['WvHexEncoder', (count) => 2 * count],
    ['WvBase64Encoder', (count) => 4 * Math.ceil(count / 3)],
    ['WvHexDecoder', (count) => count, 'hex'],
    ['WvBase64Decoder', (count) => count, 'base64'],
  ]);
  const data = `${plain(random)}.`;
  const text = form ? `${toBuffer(data).toString(form)}\n` : data;
  const [input, output] = [
    script.make('WvConstInPlaceBuf', text, text.length),
    script.make('WvInPlaceBuf', size(data.length)),
  ];
  script.on(script.make(name), 'flush', input, output, true);
  for (const method of ['get_autofree', 'free', 'drain']) script.on(output, method);
}

/** Inflates past damage. Each call's input is contiguous, since the original gives up its search at a chunk's end. */
export function damagedStreams(random, script) {
  const options = {
    level: random.int(0, 9),
    finishFlush: random.pick([constants.Z_FULL_FLUSH, constants.Z_SYNC_FLUSH]),
  };
  const blocks = random.several(0, 3, () => deflateRawSync(toBuffer(plain(random)), options));
  const whole = Buffer.concat([toBuffer('x\x01'), ...blocks, deflateSync(toBuffer(plain(random))).subarray(2)]);
  const encoder = script.make('WvGzipEncoder', INFLATE);
  const output = script.make('WvDynBuf');
  script.on(encoder, 'setIgnoreErrors', true);
  for (const piece of cut(random, damage(random, damage(random, whole.toString('latin1'), '\0\xff'), '\x07\x7f'))) {
    const input = script.make('WvConstInPlaceBuf', piece, piece.length);
    script.on(encoder, 'encode', input, output, random.chance(0.5), false);
    script.on(input, 'used');
    script.on(output, 'drain');
    showState(script, encoder);
  }
  script.on(encoder, 'finish', output);
  showState(script, encoder);
}

function makeChain(random, script, mayNest) {
  const encoder = script.make('WvEncoderChain');
  // Each encoder is followed in the list by its inverse, if it has one, so neighbours pass valid data on.
  let index = random.int(0, KINDS.length - 1);
  const members = random.several(0, 3, () => {
    index = random.chance(0.4) ? (index + 1) % KINDS.length : random.int(0, KINDS.length - 1);
    return mayNest && random.chance(0.1) ? makeChain(random, script, false) : makeEncoder(random, script, KINDS[index]);
  });
  for (const member of members) script.on(encoder, 'append', member.encoder, false);
  return { name: 'WvEncoderChain', encoder, makeInput: members[0]?.makeInput ?? plain, members };
}

export function chains(random, script) {
  const chain = makeChain(random, script, true);
  const { encoder, members } = chain;
  const edits = [
    () => members.length > 0 && script.on(encoder, 'unlink', random.pick(members).encoder),
    () => script.on(encoder, random.pick(['append', 'prepend']), makeEncoder(random, script).encoder, true),
    () => script.on(encoder, 'zap'),
  ];
  streamAndReset(random, script, chain, () => random.chance(0.15) && random.pick(edits)());
  for (const member of members) showState(script, member.encoder);
}

/** Members join a chain that has run. None leaves, since the original may then follow a freed pointer. */
export function growingChains(random, script) {
  const { encoder, members, makeInput } = makeChain(random, script, true);
  const output = script.make('WvDynBuf');
  for (let steps = random.int(1, 6); steps > 0; steps--) {
    if (random.chance(0.5)) {
      members.push(makeEncoder(random, script));
      script.on(encoder, random.pick(['append', 'append', 'prepend']), members.at(-1).encoder, random.chance(0.5));
    }
    const piece = makeInput(random);
    const input = script.make('WvConstInPlaceBuf', piece, piece.length);
    script.on(encoder, random.pick(['encode', 'continue_encode']), input, output);
    script.on(input, 'used');
    script.on(output, 'drain');
    script.on(encoder, 'buffered');
    if (members.length === 0) continue;
    script.on(encoder, 'set_autofree', random.pick(members).encoder, random.chance(0.5));
    script.on(encoder, 'get_autofree', random.pick(members).encoder);
  }
}
