const GUARD = 0xa5;
// Odd, so that no view is aligned.
const MARGIN = 7;

const TEXTS = [
  ...['', 'a', 'abc', ' Ab c ', 'naïve €', 'a\0b', '\ud800', 'a,b,,c', '<"\'&\\', '{a', '"', 'x'.repeat(150)],
  ...['12', '-1.5e3 2 3 4', '1 2 3 4 5 6 7 8 9', '0x1f', 'true', '6162', 'YWJj', '1.2.3', 'utf-8'],
  ...['%d', '%s', '%s %s', '%5c%n', '%*d', '%f', '%2$s', '%99999999999s', '{i32}', '{s}{x', 'i32', 's', 'q', 'x'],
  ...['temp:', 'default:temp:', 'list:temp: null:', 'ini:settings.ini', 'settings.ini', 'a/b', '/a/', '*/b', '...'],
];
// No part of one of these, used as a file name, leads out of the working directory.
const LOCAL_TEXTS = TEXTS.filter((text) => !/\/|\.\./.test(text));

/** Whether `view` has any bytes left. On Node 20, compiled code can report a detached array's old `length`. */
export function hasBytes(view: Uint8Array): boolean {
  return view[0] !== undefined;
}

interface Resizable extends ArrayBuffer {
  resize(size: number): void;
}

/** The choices and the guarded memory of one call. Two worlds of the same seed make the same values. */
export class World {
  /** What was done to the arguments, for the report of a fault. */
  readonly notes: string[] = [];
  readonly #blocks: { whole: Uint8Array; size: number; view: Uint8Array }[] = [];
  readonly #texts: readonly string[];
  #state: number;

  constructor(seed: number, namesFiles = false) {
    this.#state = seed;
    this.#texts = namesFiles ? LOCAL_TEXTS : TEXTS;
  }

  /** An integer from 0 to `count - 1`. */
  below(count: number): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    const mixed = Math.imul(this.#state ^ (this.#state >>> 16), 0x21f0aaad);
    return Math.floor(((Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97) >>> 0) / 2 ** 32) * count);
  }

  pick<T>(options: readonly T[]): T {
    return options[this.below(options.length)] as T;
  }

  text(): string {
    return this.pick(this.#texts);
  }

  /** Some text between guard bytes, with `room` zeros after it. */
  memory(room = this.pick([0, 1, 4, 200])): Uint8Array {
    const content = Buffer.from(this.text(), this.pick(['utf8', 'utf8', 'latin1'] as const));
    const size = content.length + room;
    const total = size + 2 * MARGIN;
    const options = this.below(4) === 0 ? { maxByteLength: total } : undefined;
    const whole = new Uint8Array(Reflect.construct(ArrayBuffer, [total, options]) as ArrayBuffer).fill(GUARD);
    const view = new Uint8Array(whole.buffer, MARGIN, size).fill(0);
    view.set(content);
    this.#blocks.push({ whole, size, view });
    return view;
  }

  /** Part of some memory that is already in use. */
  overlap(): Uint8Array {
    const view = this.#blocks.length > 0 ? this.pick(this.#blocks).view : this.memory();
    return hasBytes(view) ? view.subarray(this.below(Math.min(view.length, 4))) : view;
  }

  /** Shrinks or detaches the newest memory, under whatever holds it. */
  takeMemoryAway(): void {
    const whole = this.#blocks.at(-1)?.whole;
    if (!whole || !hasBytes(whole)) return;
    const buffer = whole.buffer as Resizable;
    if (Reflect.get(buffer, 'resizable')) buffer.resize(Math.min(whole.length, MARGIN + 1));
    else structuredClone(buffer, { transfer: [buffer] });
  }

  guardsAreIntact(): boolean {
    return this.#blocks.every(({ whole, size }) => {
      return !hasBytes(whole) || whole.every((byte, at) => byte === GUARD || (at >= MARGIN && at < MARGIN + size));
    });
  }

  /** Every byte of every block. */
  contents(): string[] {
    return this.#blocks.map(({ whole }) => (hasBytes(whole) ? Buffer.from(whole).toString('latin1') : ''));
  }
}
