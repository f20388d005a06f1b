import { seededRandom } from '@charstar/conformance/oracles/random';

export type Corpus = 'ascii' | 'utf8';

const ENGLISH = `the of and to a in that it was for on with as at by from they had which were this but not all one there
  when up out over into harbour tide gauge morning water level station record light between before nothing through
  measured against weather channel north evening engine signal thought another because window people small`.split(
  /\s+/,
);
const FOREIGN = 'naïve café Ångström größer señal вода уровень θάλασσα 温度 水位 観測 ทะเล 🌊 🚢'.split(' ');
// Prose repeats beyond this, which is far more than a branch predictor remembers.
const PERIOD = 1 << 18;

/** Exactly `size` bytes of seeded prose that end in `ending`. About one byte in 75 needs an HTML escape. */
export function prose(corpus: Corpus, size: number, seed: number, ending = ''): Buffer {
  const random = seededRandom(seed);
  const room = Math.floor((size - ending.length) / Math.ceil(size / PERIOD));
  let period = '';
  for (let length = 0; length < room; ) {
    const foreign = corpus === 'utf8' && (length === 0 || random.chance(0.25));
    let word = random.pick(foreign ? FOREIGN : ENGLISH);
    if (!foreign && random.chance(0.1)) word = word.charAt(0).toUpperCase() + word.slice(1);
    if (random.chance(0.045))
      word = random.pick([`"${word}"`, `${word}'s`, `${word}'s`, `${word} &`, `<${word}>`, `"${word}"`]);
    word += random.chance(0.15) ? random.pick([', ', '. ']) : ' ';
    if (length + Buffer.byteLength(word) > room) word = 'watermark'.repeat(4).slice(0, room - length);
    period += word;
    length += Buffer.byteLength(word);
  }
  const bytes = Buffer.alloc(size, '.');
  const block = Buffer.from(period);
  for (let at = 0; at + room <= size - ending.length; at += room) block.copy(bytes, at);
  bytes.write(ending, size - ending.length);
  return bytes;
}

/** Seeded decimal numbers of one to nine digits, with a space after each, in about `size` bytes. */
export function numbers(size: number, seed: number): string[] {
  const random = seededRandom(seed);
  const fields: string[] = [];
  for (let length = 0; length < size; ) {
    const field = String(random.int(1, 10 ** random.int(1, 9) - 1));
    fields.push(field);
    length += field.length + 1;
  }
  return fields;
}

/** An ini file of `count` keys in sections of 100, and its last key and value. */
export function iniText(count: number): { text: string; key: string; value: string } {
  const random = seededRandom(count);
  let [text, key, value] = ['', '', ''];
  for (let i = 0; i < count; i++) {
    const section = `station${Math.floor(i / 100)}`;
    if (i % 100 === 0) text += `\n[${section}]\n`;
    const name = `${random.pick(ENGLISH)}${i % 100}`;
    key = `${section}/${name}`;
    value = `${random.pick(ENGLISH)} ${random.int(0, 99999)}`;
    text += `${name} = ${value}\n`;
  }
  return { text, key, value };
}
