import { isDigit } from './ascii.js';
import { decodeLatin1 } from './bytes/decode.js';
import { argumentName, fail } from './errors.js';

const LONGEST_NAME = 32;

/** A length modifier. `q` is read as `L`, and `j`, `z`, `Z` and `t` as `l`, as they mean the same on x86-64. */
export type Modifier = '' | 'hh' | 'h' | 'l' | 'll' | 'L';

/** How wide an integer with this modifier is. */
export function integerBits(modifier: Modifier): 8 | 16 | 32 | 64 {
  if (modifier === '') return 32;
  if (modifier === 'hh') return 8;
  return modifier === 'h' ? 16 : 64;
}

/** Reads the grammar that printf's and scanf's formats share, and numbers their arguments. */
export class FormatReader {
  index = 0;
  /** How many arguments the format needs. */
  argumentCount = 0;
  #numbered: boolean | undefined;
  readonly #fn: string;
  readonly #format: Uint8Array;

  constructor(fn: string, format: Uint8Array) {
    this.#fn = fn;
    this.#format = format;
  }

  /** The next byte, or 0 at the end. */
  peek(): number {
    return this.index < this.#format.length ? this.#format[this.index] : 0;
  }

  /** Consumes and returns the next character if it is among `choices`; otherwise gives `''`. */
  take(choices: string): string {
    const character = String.fromCharCode(this.peek());
    if (!choices.includes(character)) return '';
    this.index++;
    return character;
  }

  /** A *view* of the text up to the next `%` or the end. */
  literal(): Uint8Array {
    const start = this.index;
    while (this.peek() !== 0 && this.peek() !== 0x25) this.index++;
    return this.#format.subarray(start, this.index);
  }

  /** A run of digits; 0 if there are none. */
  number(): number {
    let value = 0;
    while (isDigit(this.peek())) value = value * 10 + this.#format[this.index++] - 0x30;
    return value;
  }

  /** An `n$` position, or 0 if none follows. */
  position(): number {
    const start = this.index;
    const position = this.number();
    if (position > 0 && this.take('$')) return position;
    this.index = start;
    return 0;
  }

  modifier(): Modifier {
    if (this.take('h')) return this.take('h') ? 'hh' : 'h';
    if (this.take('l')) return this.take('l') ? 'll' : 'l';
    if (this.take('Lq')) return 'L';
    return this.take('jzZt') ? 'l' : '';
  }

  /** The index of the argument at `position`, or of the next one if that is 0. */
  claimArgument(position: number): number {
    this.#numbered ??= position > 0;
    if (this.#numbered !== position > 0) this.refuse('it mixes numbered and unnumbered arguments');
    if (position === 0) return this.argumentCount++;
    this.argumentCount = Math.max(this.argumentCount, position);
    return position - 1;
  }

  /** Consumes the letter that ends a conversion, which must be among `choices`. */
  conversion(choices: string): string {
    const letter = this.take(choices);
    if (letter) return letter;
    if (this.peek() === 0) this.refuse('it ends inside a conversion');
    this.refuse(`${JSON.stringify(decodeLatin1(this.#fn, this.#format, this.index, this.index + 1))} is not supported`);
  }

  /** The text from `start` to here, by which an error names a conversion. */
  textFrom(start: number): string {
    const text = decodeLatin1(this.#fn, this.#format, start, Math.min(this.index, start + LONGEST_NAME));
    return this.index > start + LONGEST_NAME ? `${text}...` : text;
  }

  refuse(problem: string): never {
    fail('ERR_ARGUMENT', this.#fn, `bad format at byte ${this.index}: ${problem}`);
  }
}

/** A conversion, as far as an error needs to know it. */
interface Named {
  readonly name: string;
  /** The highest index of an argument that it takes; -1 for none. */
  readonly lastArgument: number;
}

/** Throws `ERR_ARGUMENT` because `args` is not an array of the `count` arguments that `conversions` take. */
export function failArgumentCount(
  fn: string,
  args: readonly unknown[],
  count: number,
  conversions: readonly Named[],
): never {
  if (!Array.isArray(args)) fail('ERR_ARGUMENT', fn, 'expected an array of arguments');
  const { length } = args;
  const { name, lastArgument } = conversions.find((each) => each.lastArgument >= length) as Named;
  fail(
    'ERR_ARGUMENT',
    fn,
    `${argumentName(lastArgument + 1, name)}, is missing: the format needs ${count}, but got ${length}`,
  );
}
