// Scripts for string lists, masks and Tcl lists.
import { mixOf, randomFormat, randomValue } from './inputs.mjs';
import { orNull, someOf } from './strutils.mjs';

// Patterns that mean the same to POSIX and to JavaScript.
const PATTERNS = [/,/, /,+/, /[ ,]+/, / *, */, /,*/, /^a/, /b$/, /$/, /(ab)+/, /a?,/];
const MASKS = ['WVTCL_NASTY_SPACES', 'WVTCL_NASTY_NEWLINES', 'WVTCL_SPLITCHARS'];

export function splits(random, script) {
  const list = script.make('WvStringList');
  for (let times = random.int(1, 2); times > 0; times--) {
    const [text, limit] = [mixOf(random, 'aab,,  \t\r\n\xe9', 10), random.int(-1, 4)];
    const byBytes = someOf(random, 1, [orNull(random, text), mixOf(random, ', \xe9', 2), limit]);
    const byPattern = someOf(random, 2, [text, random.pick(PATTERNS), limit]);
    random.pick([
      () => script.on(list, random.pick(['split', 'splitstrict']), ...byBytes),
      () => script.call(random.pick(['strcoll_split', 'strcoll_splitstrict']), list, ...byBytes),
      () => script.on(list, 'split', ...byPattern),
      () => script.call('strcoll_split', list, ...byPattern),
    ])();
  }
  script.on(list, 'items');
  script.on(list, 'join', ...someOf(random, 0, [mixOf(random, ', ', 2)]));
  script.call('strcoll_join', ...someOf(random, 1, [list, mixOf(random, ', ', 1)]));
}

/** Walks the `count` elements of `list` to the end, removing some. Returns how many are left. */
function walk(random, script, list, count) {
  const iter = script.make('WvStringList.Iter', list);
  let left = count;
  script.on(iter, 'rewind');
  script.on(iter, 'next');
  for (let i = 0; i < count; i++) {
    script.on(iter, random.pick(['ptr', 'vptr', 'cur', 'get_autofree']));
    const move = random.pick(['next', 'next', 'unlink', 'xunlink']);
    script.on(iter, move);
    if (move === 'xunlink') script.on(iter, 'next');
    if (move !== 'next') left--;
  }
  script.on(iter, 'cur');
  return left;
}

export function lists(random, script) {
  const list = script.make('WvStringList');
  let count = 0;
  const grow = (added, name, ...args) => {
    script.on(list, name, ...args);
    count += added;
  };
  const element = () => script.make('WvString', randomValue(random));
  for (let steps = random.int(1, 9); steps > 0; steps--) {
    const words = random.several(0, 4, () => mixOf(random, 'abc', 2));
    random.pick([
      () => grow(1, 'append', ...random.pick([[randomValue(random)], randomFormat(random)])),
      () => grow(1, random.pick(['append', 'add', 'prepend']), element(), random.chance(0.5)),
      () => grow(words.length, 'fill', words),
      () => grow(-Math.min(count, 1), random.pick(['popstr', 'unlink_first'])),
      () => script.on(list, random.pick(['count', 'isempty', 'last', 'reverse', count > 0 ? 'first' : 'join'])),
      () => random.chance(0.3) && grow(-count, 'zap'),
      () => grow(walk(random, script, list, count) - count, 'count'),
      () => {
        const [twice, iter] = [element(), script.make('WvStringList.Iter', list)];
        script.on(iter, 'find', twice);
        for (const name of ['prepend', 'add']) script.on(list, name, twice, false);
        for (const name of ['find', 'find_next', 'next', 'find_next', 'next', 'cur']) {
          script.on(iter, name, ...(name.startsWith('find') ? [twice] : []));
        }
        script.on(list, 'unlink', twice);
      },
      () => {
        const sorter = script.make('WvStringList.Sorter', list, { constant: 'byBytes' });
        for (const name of ['rewind', 'cur', ...Array(count).fill(['next', 'ptr']).flat(), 'next'])
          script.on(sorter, name);
      },
    ])();
  }
  script.on(list, 'items');
}

export function masks(random, script) {
  // The original writes outside its table for bytes above 127.
  const bytes = () => random.pick([random.pick([0, 97, 98, 127]), mixOf(random, 'abc\x01', 3), null]);
  const mask = script.make('WvStringMask', ...someOf(random, 0, [bytes()]));
  for (let steps = random.int(1, 5); steps > 0; steps--) {
    if (random.chance(0.2)) script.on(mask, 'zap');
    else script.on(mask, 'set', bytes(), random.chance(0.6));
    script.on(mask, 'first');
    script.on(mask, 'at', random.pick([0, 1, 97, 98, 99, 127]));
  }
}

export function tclLists(random, script) {
  const word = (most) =>
    mixOf(random, [...'aab{{}}\\"   \n\r\t,\xe9', '{a b}', '\\\n', ...(most > 20 ? ['x'.repeat(60)] : [])], most);
  const mask = () =>
    random.pick([
      () => ({ constant: random.pick(MASKS) }),
      () => script.make('WvStringMask', mixOf(random, ', \n{}\\"a', 3)),
      () => mixOf(random, ', ', 2),
      () => 44,
    ])();
  const text = word(random.pick([10, 10, 30]));
  script.call('wvtcl_escape', ...someOf(random, 1, [orNull(random, text), mask()]));
  if (text !== '"') script.call('wvtcl_unescape', orNull(random, text));
  const list = script.make('WvStringList');
  script.call('wvtcl_decode', ...someOf(random, 2, [list, orNull(random, text), mask(), random.chance(0.5)]));
  script.on(list, 'items');
  script.on(list, 'append', orNull(random, word(4)));
  script.call('wvtcl_encode', ...someOf(random, 1, [list, mask(), mask()]));
  const [buf, data] = [script.make('WvDynBuf'), mixOf(random, ['', '', '\0', '{\0}'], 1) + text];
  script.on(buf, 'put', data, data.length);
  for (let i = 0; i < 2; i++) script.call('wvtcl_getword', ...someOf(random, 1, [buf, mask(), random.chance(0.5)]));
  script.on(buf, 'drain');
}
