import type { Implementation } from '../dialects.js';
import type { StringForm } from './bytes.js';
import type { Coverage } from './coverage.js';
import type { Outcome } from './outcome.js';
import { propertyKey } from './property-key.js';

/** The files that cases may use. */
export interface Files {
  /** The path of a new temporary file with these bytes; for `null`, a path at which there is no file yet. */
  create(bytes: Uint8Array | null): string;
  read(path: string): Uint8Array;
}

/** What the evaluator takes from its surroundings. */
export interface Host {
  /** Without it, a case that needs a file is skipped. */
  files?: Files;
  coverage?: Coverage;
  /** Gives the array to pass for these bytes, so that cases can run on another kind of memory. */
  place?(bytes: Uint8Array): Uint8Array;
  /**
   * Marks the implementation as another program. Its functions return promises, and it has one form of read-only string,
   * so a case runs once.
   */
  remote?: { readOnly(bytes: string): Uint8Array };
  /** Hears of each step before it runs, so that a hang or a crash can be traced to it. */
  beforeStep?(index: number): void;
}

/** Unwinds a case whose outcome is already decided. */
export class Stopped extends Error {}

/** The state of one run of one case. */
export class Scope {
  readonly variables = new Map<string, unknown>();
  /** Set by the first {@link stop}, and so kept even if the library catches what a callback throws. */
  outcome: Outcome | undefined;

  constructor(
    readonly implementation: Implementation,
    readonly form: StringForm,
    readonly host: Host,
  ) {}

  stop(outcome: Outcome): never {
    this.outcome ??= outcome;
    throw new Stopped();
  }

  fail(message: string): never {
    this.stop({ status: 'failed', failure: { message } });
  }

  get files(): Files {
    return this.host.files ?? this.stop({ status: 'skipped', reason: 'needs files' });
  }

  /** Reads a field or a method, and notes that it was used. */
  member(owner: unknown, name: string): unknown {
    if (owner == null) this.fail(`cannot read ${name} of ${owner}`);
    const value = (owner as Record<PropertyKey, unknown>)[propertyKey(name)];
    if (value !== undefined) this.host.coverage?.noteMember(owner, name);
    return value;
  }

  /** A variable, or a path into it. */
  variable(path: string): unknown {
    const [name = '', ...rest] = path.split('.');
    if (!this.variables.has(name)) this.fail(`the case has no variable ${name}`);
    return rest.reduce((owner, key) => this.member(owner, key), this.variables.get(name));
  }

  /** An export, or a path into it. */
  exported(path: string): unknown {
    return path.split('.').reduce<unknown>((owner, name) => {
      const value = this.member(owner, name);
      return value === undefined ? this.fail(`${path} is not exported`) : value;
    }, this.implementation);
  }
}
