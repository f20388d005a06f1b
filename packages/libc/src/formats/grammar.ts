// What printf's and scanf's formats share, as types. It mirrors core's format reader. Each step takes the text that is
// left, and gives what it read and the rest.

export type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';

/** The modifiers that make an integer 64 bits wide. */
export type Long = 'l' | 'll' | 'L' | 'q' | 'j' | 'z' | 'Z' | 't';

export type FloatLetter = 'a' | 'A' | 'e' | 'E' | 'f' | 'F' | 'g' | 'G';

/** The run of `Characters` at the start of `Text`. */
export type Run<Text, Characters, Taken extends string = ''> = Text extends `${infer First}${infer Rest}`
  ? First extends Characters
    ? Run<Rest, Characters, `${Taken}${First}`>
    : [Taken, Text]
  : [Taken, Text];

/** An `n$` position, or `''`. */
export type Position<Text> =
  Run<Text, Digit> extends [infer Digits, `$${infer Rest}`]
    ? Digits extends '' | '0'
      ? ['', Text]
      : [Digits, Rest]
    : ['', Text];

export type Modifier<Text> = Text extends `hh${infer Rest}`
  ? ['hh', Rest]
  : Text extends `ll${infer Rest}`
    ? ['ll', Rest]
    : Text extends `${infer First extends 'h' | Long}${infer Rest}`
      ? [First, Rest]
      : ['', Text];

/** One argument that a format takes: its position or `''`, and a tuple of its type, whose label the editor shows. */
export type Slot = [position: string, type: unknown[]];

/** A format's verdict is its argument list, a string that says what is wrong, or `unknown[]` if it cannot be told. */
export type Verdict<Slots> = Slots extends Slot[]
  ? Slots[number][0] extends ''
    ? InOrder<Slots>
    : '' extends Slots[number][0]
      ? 'it mixes numbered and unnumbered arguments'
      : ByPosition<Positions<Slots>>
  : Slots;

type InOrder<Slots, List extends unknown[] = []> = Slots extends [infer First extends Slot, ...infer Rest]
  ? InOrder<Rest, [...List, ...First[1]]>
  : List;

// An argument that two conversions use must suit both.
type Positions<Slots, Types = unknown> = Slots extends [infer First extends Slot, ...infer Rest]
  ? Positions<Rest, Types & Record<First[0], First[1][0]>>
  : Types;

type ByPosition<Types, Left = keyof Types, List extends unknown[] = []> = [Left] extends [never]
  ? List
  : List['length'] extends 256
    ? unknown[]
    : `${[...List, 0]['length'] & number}` extends infer Next
      ? ByPosition<Types, Exclude<Left, Next>, [...List, Next extends keyof Types ? Types[Next] : unknown]>
      : never;

/** The text of a literal format up to any NUL. Bytes, `string` and patterns such as `a${string}` give `null`. */
export type Literal<Format> = Format extends string
  ? Record<never, never> extends Record<Format, 0>
    ? null
    : Format extends `${infer Text}\0${string}`
      ? Text
      : Format
  : null;

/** The arguments for a verdict. Those of a bad format are not checked, so that the one error is the format's own. */
export type Arguments<Found, Loose> = Found extends unknown[] ? (unknown[] extends Found ? Loose : Found) : Loose;
