import { deflateSync } from 'node:zlib';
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
  return { name, encoder: script.make(name, ...makeArguments(random)), makeInput };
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
