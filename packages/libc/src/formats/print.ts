import type { ByteLike, Char, FormatArgument, Int64 } from '@charstar/core';
import type {
  Arguments,
  Digit,
  FloatLetter,
  Literal,
  Long,
  Modifier,
  Position,
  Run,
  Slot,
  Verdict,
} from './grammar.js';

/**
 * The type of a printf format parameter: `F` itself, unless that is a literal that printf would refuse. Then it is a
 * sentence that says why, which the compiler quotes.
 */
export type PrintFormat<F> = F extends unknown
  ? Check<Literal<F>> extends infer Problem extends string
    ? `bad format: ${Problem}`
    : F
  : never;

/**
 * The arguments that the printf format `F` takes. A format that is not a literal takes any.
 *
 * @example
 * function warning<F extends string>(message: PrintFormat<F>, ...args: PrintArguments<F>): string {
 *   return `warning: ${format(message, ...args)}`;
 * }
 * warning('%d%% full', 95); // 'warning: 95% full'
 */
export type PrintArguments<F> = Arguments<Check<Literal<F>>, FormatArgument[]>;

type Check<Text> = Text extends string ? Verdict<Slots<Text>> : unknown[];

type Slots<Text, Found extends Slot[] = []> = Text extends `${string}%${infer Spec}`
  ? Conversion<Spec> extends infer Result
    ? Result extends [infer Taken extends Slot[], infer Rest]
      ? Slots<Rest, [...Found, ...Taken]>
      : Result
    : never
  : Found;

type Flag = '-' | '+' | ' ' | '#' | '0' | "'" | 'I';

type Conversion<Spec> =
  Position<Spec> extends [infer At, infer Flags]
    ? Amount<Run<Flags, Flag>[1], [width: number]> extends [infer Width extends Slot[], infer AfterWidth]
      ? Precision<AfterWidth> extends [infer Places extends Slot[], infer Rest]
        ? Ending<Modifier<Rest>, At, [...Width, ...Places]>
        : never
      : never
    : never;

type Precision<Text> = Text extends `.${infer Rest}` ? Amount<Rest, [precision: number]> : [[], Text];

/** A width or precision: digits, or a `*` that takes an argument. */
type Amount<Text, Type> = Text extends `*${infer Rest}`
  ? [[[Position<Rest>[0], Type]], Position<Rest>[1]]
  : [[], Run<Text, Digit>[1]];

type Ending<Parts, At, Stars extends Slot[]> = Parts extends [infer Size extends string, `${infer Letter}${infer Rest}`]
  ? Letter extends '%' | 'm'
    ? [Stars, Rest]
    : Value<Size, Letter> extends infer Type extends unknown[]
      ? [[...Stars, [At, Type]], Rest]
      : `%${Size}${Letter} is not supported`
  : 'it ends inside a conversion';

type Value<Size, Letter> = Letter extends 'd' | 'i' | 'u' | 'o' | 'x' | 'X' | 'b' | 'B'
  ? Size extends Long
    ? [long: Int64]
    : [int: number | boolean]
  : Letter extends FloatLetter
    ? [double: number]
    : Letter extends 'p'
      ? [pointer: Int64 | null]
      : Size extends Long
        ? null
        : Letter extends 's'
          ? [string: ByteLike | null]
          : Letter extends 'c'
            ? [char: Char]
            : null;
