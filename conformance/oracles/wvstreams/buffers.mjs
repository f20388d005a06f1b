import { randomByte, randomBytes, randomFormat, randomText } from './inputs.mjs';

/** A buffer with small chunks, and its lengths, which keep the counts in range. */
function randomQueue(random, script) {
  const minalloc = random.pick([1, 4, 16, 1024]);
  return { buf: script.make('WvDynBuf', minalloc, minalloc * random.int(1, 4)), used: 0, read: 0, size: Infinity };
}

function write(random, script, queue) {
  const { buf, used } = queue;
  const data = randomBytes(random, 30);
  const text = randomText(random);
  const offset = random.int(0, used);
  const [step, added] = random.pick([
    [['put', data, data.length], data.length],
    [['allocFilled', data, data.length], data.length],
    [['putstr', text], text.length],
    [['putch', random.int(-300, 300)], 1],
    [['put', random.int(0, 255)], 1],
    [['poke', data, offset, data.length], Math.max(offset + data.length - used, 0)],
    [['unalloc', offset], -offset],
  ]);
  if (added > queue.size - queue.read - used) return;
  script.on(buf, ...step);
  queue.used += added;
}

function inspect(random, script, { buf, used }) {
  const offset = random.int(0, used);
  const count = random.int(0, used - offset);
  script.on(buf, random.pick(['used', 'free', 'unallocable']));
  script.on(buf, 'peekable', random.int(0, used + 2));
  script.on(buf, 'strchr', random.chance(0.1) ? random.int(-128, 400) : randomByte(random));
  const listed = randomBytes(random, 30);
  script.on(buf, random.pick(['match', 'notmatch']), listed, ...random.pick([[], [listed.length]]));
  if (count === 0) return;
  const memory = script.make('memory', '\xaa'.repeat(count + 1));
  script.on(
    buf,
    ...random.pick([
      ['peek', offset, count],
      ['peekch', offset],
      ['peek', offset],
      ['copy', memory, offset, count],
    ]),
  );
  script.on(memory, 'content');
}

function read(random, script, queue) {
  const { buf, used } = queue;
  script.on(buf, 'get', used + 1);
  if (used === 0) return;
  const name = random.pick(['get', 'get', 'skip', 'getstr', 'getch', 'move']);
  const isOneByte = name === 'getch' || (name === 'get' && random.chance(0.2));
  const count = isOneByte ? 1 : random.int(1, used);
  queue.used -= count;
  queue.read += count;
  if (name === 'move') {
    const memory = script.make('memory', '\xaa'.repeat(count + 1));
    script.on(buf, name, memory, count);
    script.on(memory, 'content');
    return;
  }
  script.on(buf, name, ...(isOneByte ? [] : [count]));
  if (name === 'getstr' || random.chance(0.5)) return;
  const back = random.int(1, count);
  script.on(buf, 'peekable', -back);
  script.on(buf, 'peek', -back, random.int(1, back));
  script.on(buf, 'unget', back);
  queue.used += back;
  queue.read -= back;
}

export function buffers(random, script) {
  const queues = [randomQueue(random, script), randomQueue(random, script)];
  for (let steps = random.int(1, 25); steps > 0; steps--) {
    const [queue, other] = random.chance(0.7) ? queues : queues.toReversed();
    if (random.chance(0.1)) {
      const count = random.int(0, other.used);
      script.on(queue.buf, 'merge', other.buf, count);
      other.used -= count;
      queue.used += count;
    } else if (random.chance(0.02)) {
      script.on(queue.buf, 'zap');
      queue.used = 0;
    } else {
      random.pick([write, write, write, inspect, read, read])(random, script, queue);
    }
  }
  script.on(queues[0].buf, 'putstr', ...randomFormat(random));
  for (const { buf } of queues) script.on(buf, 'drain');
}

// For each class of fixed size: the arguments of its constructor and of `reset`, and the lengths that they give.
const FIXED_KINDS = {
  WvInPlaceBuf(random, script) {
    const data = randomBytes(random, 80);
    const size = random.int(0, data.length);
    const used = random.int(0, size);
    return { args: [script.make('memory', data), used, size], used, size };
  },
  WvConstInPlaceBuf(random) {
    const data = randomBytes(random, 40);
    const used = random.int(0, data.length);
    return { args: [data, used], used, size: data.length };
  },
  WvConstStringBuffer(random) {
    const text = random.chance(0.1) ? null : randomText(random);
    return { args: [text], used: text?.length ?? 0, size: text?.length ?? 0 };
  },
};

export function fixedBuffers(random, script) {
  const name = random.pick(Object.keys(FIXED_KINDS));
  const isWritable = name === 'WvInPlaceBuf';
  const first = random.chance(0.1) ? { args: [], used: 0, size: 0 } : FIXED_KINDS[name](random, script);
  const queue = { ...first, buf: script.make(name, ...first.args), read: 0 };
  const restarts = [
    () => ({ step: ['zap'], used: 0 }),
    (used = random.int(0, queue.size)) => ({ step: ['setavail', used], used }),
    (next = FIXED_KINDS[name](random, script)) => ({ ...next, step: ['reset', ...next.args] }),
  ];
  for (let steps = random.int(1, 20); steps > 0; steps--) {
    if (random.chance(0.15)) script.on(queue.buf, ...Object.assign(queue, random.pick(restarts)(), { read: 0 }).step);
    else random.pick([inspect, read, ...(isWritable && queue.size > 0 ? [write, write] : [])])(random, script, queue);
    script.on(queue.buf, random.pick(['ungettable', 'optgettable', 'optallocable', 'iswritable']));
    if (isWritable) script.on(queue.buf, random.pick(['size', 'get_autofree']));
    if (name === 'WvConstStringBuffer') script.on(queue.buf, 'str');
  }
  if (isWritable && queue.args.length > 0) script.on(queue.args[0], 'content');
}
