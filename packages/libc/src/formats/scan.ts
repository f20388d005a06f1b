import type { Ref } from '@charstar/core';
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

/** A scanf out-parameter: a `Ref` for a number, bytes for `%s`, `%c` and `%[`, and a `Ref` to bytes for their `m` forms. */
export type ScanTarget = Ref<number> | Ref<bigint> | Uint8Array | Ref<Uint8Array | null>;

/**
 * The type of a scanf format parameter: `F` itself, unless that is a literal that scanf would refuse. Then it is a
 * sentence that says why, which the compiler quotes.
 */
export type ScanFormat<F> = F extends unknown
  ? Check<Literal<F>, Targets> extends infer Problem extends string
    ? `bad format: ${Problem}`
    : F
  : never;

/** The out-parameters that the scanf format `F` takes. A format that is not a literal takes any. */
export type ScanArguments<F> = Arguments<Check<Literal<F>, Targets>, ScanTarget[]>;

/** The values that the scanf format `F` reads: `[number, string]` for `'%d %s'`. */
export type ScanValues<F> = Arguments<Check<Literal<F>, Values>, (number | bigint | string)[]>;

interface Targets {
  int: [int: Ref<number>];
  long: [long: Ref<bigint>];
  float: [float: Ref<number>];
  text: [chars: Uint8Array];
  allocated: [allocated: Ref<Uint8Array | null>];
}

interface Values {
  int: [number];
  long: [bigint];
  float: [number];
  text: [string];
  allocated: [string];
}

type Check<Text, Types> = Text extends string ? Verdict<Slots<Text, Types>> : unknown[];

type Slots<Text, Types, Found extends Slot[] = []> = Text extends `${string}%${infer Spec}`
  ? Directive<Spec> extends infer Result
    ? Result extends [infer At extends string, infer Name, infer Rest]
      ? Slots<Rest, Types, Name extends keyof Types ? [...Found, [At, Extract<Types[Name], unknown[]>]] : Found>
      : Result
    : never
  : Found;

type Directive<Spec> =
  Position<Spec> extends [infer At, infer AfterPosition]
    ? Run<AfterPosition, '*' | "'" | 'I'> extends [infer Flags, infer Width]
      ? Ending<Size<Run<Width, Digit>[1]>, At, Flags>
      : never
    : never;

type Size<Text> = Text extends `m${infer Rest}` ? ['m', Rest] : Modifier<Text>;

type Ending<Parts, At, Flags> = Parts extends [infer Size extends string, `${infer Letter}${infer After}`]
  ? Kind<Size, Letter> extends infer Name extends string
    ? (Letter extends '[' ? AfterSet<After> : After) extends infer Rest extends string
      ? [At, Flags extends `${string}*${string}` ? 'none' : Name, Rest]
      : 'a set is not closed'
    : `%${Size}${Letter} is not supported`
  : 'it ends inside a conversion';

// A set's first member may be a `]`.
type AfterSet<Text> = (Text extends `^${infer Members}` ? Members : Text) extends `${infer _First}${infer Others}`
  ? Others extends `${string}]${infer Rest}`
    ? Rest
    : null
  : null;

type Kind<Size, Letter> = Letter extends 's' | 'c' | '['
  ? Size extends Long
    ? null
    : Size extends 'm'
      ? 'allocated'
      : 'text'
  : Size extends 'm'
    ? null
    : Letter extends 'd' | 'i' | 'u' | 'o' | 'x' | 'X' | 'n'
      ? Size extends Long
        ? 'long'
        : 'int'
      : Letter extends FloatLetter
        ? 'float'
        : Letter extends 'p'
          ? 'long'
          : Letter extends '%'
            ? 'none'
            : null;
