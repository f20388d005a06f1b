import { mixOf, randomByte, randomBytes, randomFormat, randomText, randomValue } from './inputs.mjs';

export function utilities(random, script) {
  const text = randomText(random, 7);
  const memory = script.make('memory', `${text}\0\xaa\xaa`);
  const data = randomBytes(random, 70);
  script.call('is_word', randomText(random, 2));
  script.call('isnewline', randomByte(random));
  script.call('hexdump_buffer', data, random.int(0, data.length), ...random.several(0, 1, () => random.chance(0.5)));
  random.pick([
    () => script.call('terminate_string', memory, randomByte(random)),
    () => script.call('trim_string', memory),
    () => script.call('trim_string', memory, random.pick([0, 32, 101, 255])),
    () => script.call(random.pick(['strlwr', 'strupr']), memory),
    () =>
      script.call(
        'replace_char',
        memory,
        random.pick([0, 32, 101, -1]),
        randomByte(random),
        random.int(-2, text.length + 3),
      ),
    () => script.call('hexify', memory, data, Math.min(data.length, 1 + (text.length >> 1))),
    () => script.call('unhexify', memory, mixOf(random, '0123456789abcdefABCDEF \n\vg', 2 * text.length)),
  ])();
  script.on(memory, 'content');
}

export function versions(random, script) {
  const version = (random.uint32() & random.pick([-1, 0xffff00, 0xff0000, 0xff00f000, 0xfff0, 0])) >>> 0;
  for (const name of ['ver_to_string', 'old_ver_to_string', 'new_ver_to_string', 'is_new_ver']) {
    script.call(name, version);
  }
  const text = mixOf(random, '00112459aFc...._v- \xe9', 14);
  for (const name of ['string_to_ver', 'string_to_old_ver', 'string_to_new_ver', 'is_new_verstr']) {
    script.call(name, text);
  }
  const memory = script.make('memory', `${mixOf(random, '0001.', 7)}\0`);
  script.call('trim_verstr', memory);
  script.on(memory, 'content');
}

export function formats(random, script) {
  script.on(script.make(random.pick(['WvString', 'WvFastString']), ...randomFormat(random)), 'cstr');
}

export function strings(random, script) {
  const owners = [script.make('WvString', randomValue(random))];
  const all = [...owners];
  const value = () => (random.chance(0.5) ? random.pick(all) : randomValue(random));
  for (let steps = random.int(1, 16); steps > 0; steps--) {
    const [owner, any] = [random.pick(owners), random.pick(all)];
    random.pick([
      () => all.push(owners[owners.push(script.make('WvString', value())) - 1]),
      () => all.push(script.make('WvFastString', value())),
      () => all.push(script.keep(any, 'offset', random.int(0, 6))),
      () => script.on(any, random.pick(['len', 'num', 'isnull', 'not'])),
      () => script.on(any, random.pick(['eq', 'ne', 'lt']), value()),
      () => script.on(owner, random.pick(['assign', 'append']), value()),
      () => script.on(owner, 'append', ...randomFormat(random)),
      () => script.on(owner, random.pick(['unique', 'is_unique', 'lowerInPlace'])),
      () => script.on(any, 'ifnull', randomText(random)),
    ])();
  }
  for (const owner of owners) script.on(owner, 'is_unique');
  for (const any of all) script.on(any, 'cstr');
}
