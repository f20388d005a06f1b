import type { Step, Value } from '../cases/format.js';
import type { Dialect } from '../dialects.js';

/** How one dialect does a task. The inputs are in variables. */
export interface Recipe {
  setup?: Step[];
  /** The call that reports show. With `expect`, any other result stands as the answer, being a refusal. */
  main: Step;
  /** Fetches the answer, if the call does not return it. */
  answer?: Step;
  /** Turns a number into the yes or no that the task asks for. */
  test?: '=== 0' | '< 0';
}

export interface Input {
  label: string;
  /** The variables that the recipes use. */
  values: Record<string, Value>;
  /** More variables, which follow from those and so are not shown. */
  derived?: Record<string, Value>;
}

export interface SharedTask {
  title: string;
  task: string;
  inputs: Input[];
  recipes: Partial<Record<Dialect, Recipe>>;
}

/** A string argument names a variable. */
type Argument = string | Value;

function toValues(args: Argument[]): Value[] {
  return args.map((arg) => (typeof arg === 'string' ? { var: arg } : arg));
}

/** A call of an export, or of a variable's method if the name has a dot. */
export function call(name: string, ...args: Argument[]): Step {
  const [on, method] = name.split('.');
  return method ? { call: method, on, args: toValues(args) } : { call: name, args: toValues(args) };
}

export function make(type: string, ...args: Argument[]): Step {
  return { new: type, args: toValues(args) };
}

export function keep(variable: string, step: Step): Step {
  return { ...step, as: variable };
}

export function mustSucceed(step: Step): Step {
  return { ...step, expect: true };
}

export function read(path: string): Step {
  return { get: { var: path } };
}
