import { randomByte, randomBytes, randomFormat, randomText } from './inputs.mjs';

/** A buffer with small chunks, and its length, which keeps the counts in range. */
function randomQueue(random, script) {
  const minalloc = random.pick([1, 4, 16, 1024]);
  return { buf: script.make('WvDynBuf', minalloc, minalloc * random.int(1, 4)), used: 0 };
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
    [['poke', data, offset, data.length], Math.max(offset + data.length - used, 0)],
    [['unalloc', offset], -offset],
  ]);
  script.on(buf, ...step);
  queue.used += added;
}

function inspect(random, script, { buf, used }) {
  const offset = random.int(0, used);
  const count = random.int(0, used - offset);
  script.on(buf, random.pick(['used', 'free', 'unallocable']));
  script.on(buf, 'peekable', random.int(0, used + 2));
  script.on(buf, 'strchr', random.chance(0.1) ? random.int(-128, 400) : randomByte(random));
  if (count === 0) return;
  const memory = script.make('memory', '\xaa'.repeat(count + 1));
  script.on(
    buf,
    ...random.pick([
      ['peek', offset, count],
      ['peekch', offset],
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
  const count = name === 'getch' ? 1 : random.int(1, used);
  queue.used -= count;
  if (name === 'move') {
    const memory = script.make('memory', '\xaa'.repeat(count + 1));
    script.on(buf, name, memory, count);
    script.on(memory, 'content');
    return;
  }
  script.on(buf, name, ...(name === 'getch' ? [] : [count]));
  if (name === 'getstr' || random.chance(0.5)) return;
  const back = random.int(1, count);
  script.on(buf, 'peekable', -back);
  script.on(buf, 'peek', -back, random.int(1, back));
  script.on(buf, 'unget', back);
  queue.used += back;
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
