import { type Case, isDivergence, type Step, topicOf } from '../cases/format.js';
import type { ApiEntry } from '../evaluate/coverage.js';

type Call = Extract<Step, { call: string }>;

const MEMBER_KINDS: readonly ApiEntry['kind'][] = ['method', 'field', 'static'];

function isMember({ kind }: ApiEntry): boolean {
  return MEMBER_KINDS.includes(kind);
}

function ownerOf(name: string): string {
  return name.split('.', 1)[0] as string;
}

function expectsThrow({ expect }: Step): boolean {
  return typeof expect === 'object' && expect !== null && 'throws' in expect;
}

/** A call that is given nothing but variables, as one is that only reads back what another did. */
function isReadBack({ args = [] }: Call): boolean {
  return args.length > 0 && args.every((arg) => typeof arg === 'object' && arg !== null && 'var' in arg);
}

function variablesOf({ as, args = [] }: Call): string[] {
  const passed = args.flatMap((arg) => (typeof arg === 'object' && arg !== null && 'var' in arg ? arg.var : []));
  return as ? [as, ...passed] : passed;
}

/** Drops each call that is the first to touch a variable which another function then works on, as an `init` is. */
function withoutSetup(calls: Call[], { steps }: Case): Call[] {
  const users = (variable: string): Call[] =>
    steps.filter((step): step is Call => 'call' in step && variablesOf(step).includes(variable));
  const setsUp = (step: Call, variable: string): boolean => {
    const [first, ...later] = users(variable);
    return first === step && later.some((other) => other.call !== step.call && !isReadBack(other));
  };
  return calls.filter((step) => expectsThrow(step) || !variablesOf(step).some((variable) => setsUp(step, variable)));
}

function firstNonEmpty<Item>(...lists: Item[][]): Item[] {
  return lists.find((list) => list.length > 0) ?? [];
}

/**
 * Says which functions and classes of a dialect a case is about. A class stands for all its members, since what an
 * inherited method does depends on the subclass that it is called on.
 */
export class Subjects {
  readonly #entries: Map<string, ApiEntry>;
  readonly #topics: Set<string>;
  readonly #members = new Map<string, string[]>();

  constructor(entries: readonly ApiEntry[], cases: readonly Case[]) {
    this.#entries = new Map(entries.map((entry) => [entry.name, entry]));
    this.#topics = new Set(cases.map(topicOf));
    for (const { name } of entries.filter(isMember))
      this.#members.set(ownerOf(name), [...this.membersOf(ownerOf(name)), name]);
  }

  entry(name: string): ApiEntry | undefined {
    return this.#entries.get(name);
  }

  /** The methods and fields of a class. */
  membersOf(name: string): string[] {
    return this.#members.get(name) ?? [];
  }

  /** One or more names. `failedStep` narrows a case about several functions to the one that failed it. */
  of(testCase: Case, failedStep?: number): string[] {
    const topic = topicOf(testCase);
    const named = this.#named(topic);
    if (named && this.#hasMethods(named.name)) return [named.name];
    const calls = withoutSetup(this.#checkedCalls(testCase), testCase);
    // A function's cases also speak for its siblings, such as old_ver_to_string, that have no cases of their own.
    const others =
      named?.kind === 'function' ? calls.filter((step) => !this.#topics.has(step.call) && !isReadBack(step)) : calls;
    const blamed = this.#blame(testCase, others, failedStep).map(({ call }) => call);
    const names = new Set([...(named ? [named.name] : []), ...blamed]);
    return names.size > 0 ? [...names] : [this.#classOf(testCase) ?? topic];
  }

  /** The entry that a topic such as `strlen`, `WvString.edit` or `WvString_compare` names. */
  #named(topic: string): ApiEntry | undefined {
    const entry = this.#entries.get(topic);
    if (entry && !isMember(entry)) return entry;
    const owner = this.#entries.get(topic.split(/[._]/, 1)[0] as string);
    return owner?.kind === 'class' ? owner : undefined;
  }

  /** A C++ class is tested through its methods, and a C struct through functions. */
  #hasMethods(name: string): boolean {
    return this.membersOf(name).some((member) => this.#entries.get(member)?.kind === 'method');
  }

  /** The calls of functions whose result the case checks, or whose effect it checks in the next step. */
  #checkedCalls({ steps, id }: Case): Call[] {
    const topic = topicOf({ id });
    return steps.filter((step, i): step is Call => {
      if (!('call' in step) || step.on || this.#entries.get(step.call)?.kind !== 'function') return false;
      if (step.expect !== undefined || step.call.startsWith(`${topic}_`)) return true;
      const next = steps[i + 1];
      return !step.as && next?.expect !== undefined && ('get' in next || ('call' in next && isReadBack(next)));
    });
  }

  /** Agreement speaks for every checked call, but a failure or a divergence only for those that cause it. */
  #blame(testCase: Case, calls: Call[], failedStep: number | undefined): Call[] {
    const { steps, original = '' } = testCase;
    if (failedStep !== undefined) {
      const reached = calls.filter((step) => steps.indexOf(step) <= failedStep);
      return firstNonEmpty(reached.slice(-1), calls.slice(0, 1));
    }
    if (!isDivergence(testCase)) return calls;
    const words = original.split(/\W+/);
    return firstNonEmpty(
      calls.filter(({ call }) => words.includes(call)),
      calls.filter(expectsThrow),
      calls.filter(({ call }) => call.startsWith(topicOf(testCase))),
      calls.filter((step) => !isReadBack(step)),
      calls,
    );
  }

  /** The class that has a member of the topic's name, or else the last one that the case constructs. */
  #classOf(testCase: Case): string | undefined {
    const member = [...this.#entries.keys()].find((name) => name.endsWith(`.${topicOf(testCase)}`));
    if (member) return ownerOf(member);
    const made = testCase.steps.flatMap((step) => ('new' in step && typeof step.new === 'string' ? step.new : []));
    return made.findLast((name) => this.#entries.has(name));
  }
}
