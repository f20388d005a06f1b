// Steps and values share a file because they are mutually recursive: a callback is a value that runs steps.
import { type Callback, FLOATS, type Step, type Subclass, TYPED_ARRAYS, type Value } from '../cases/format.js';
import { showCall, showValue } from '../cases/notation.js';
import { STRING_FORMS, stringOf, toArray } from './bytes.js';
import { codeOf, describeError } from './describe.js';
import { mismatch } from './match.js';
import { type Failure, Interruption } from './outcome.js';
import { propertyKey, splitPath } from './property-key.js';
import { type Scope, Stopped } from './scope.js';

type Callable = (...args: unknown[]) => unknown;
type Constructor = new (...args: unknown[]) => object;

const UNWRITTEN = 0xaa;

/** Runs a step, checks what it expects and returns its result. A failure stops the scope. */
export function runStep(step: Step, scope: Scope): unknown {
  if ('throw' in step) throw Object.assign(new Error('thrown by the case'), { code: step.throw });
  return check(step, scope, () => perform(step, scope));
}

/** As {@link runStep}, for a step that waits for a promise or for a program's reply. A rejection counts as a throw. */
export async function runWaitingStep(
  step: Extract<Step, { await: string } | { call: string }>,
  scope: Scope,
): Promise<unknown> {
  let result: unknown;
  try {
    result = await ('await' in step ? scope.variable(step.await) : perform(step, scope));
  } catch (error) {
    if (error instanceof Interruption) scope.outcome ??= error.outcome;
    return check(step, scope, () => {
      throw error;
    });
  }
  return check(step, scope, () => result);
}

function check(step: Step, scope: Scope, act: () => unknown): unknown {
  const { expect } = step;
  let failure: Failure | undefined;
  try {
    const result = act();
    // A case may await this later, or never, and an unhandled rejection would end the run.
    if (result instanceof Promise) result.catch(() => {});
    scope.host.coverage?.noteInstance(result);
    if (step.as) scope.variables.set(step.as, result);
    failure = expect === undefined ? undefined : mismatch(result, expect, scope);
    if (!failure && !scope.outcome) return result;
  } catch (error) {
    const isExpected = typeof expect === 'object' && expect && 'throws' in expect && expect.throws === codeOf(error);
    if (isExpected && !scope.outcome) {
      scope.host.coverage?.noteInstance(error);
      if (step.as) scope.variables.set(step.as, error);
      return error;
    }
    failure = { message: 'the call threw', actual: `throws ${describeError(error)}` };
    if (expect !== undefined) failure.expected = showValue(expect);
  }
  if (failure) scope.outcome ??= { status: 'failed', failure };
  if (scope.outcome?.status === 'failed') scope.outcome.failure.call ??= showCall(step);
  throw new Stopped();
}

function perform(step: Exclude<Step, { throw: string }>, scope: Scope): unknown {
  if ('await' in step) scope.fail('a callback cannot await');
  if ('get' in step) return build(step.get, scope);
  if ('set' in step) return assign(step.set, build(step.to, scope), scope);
  if ('freeze' in step) return freeze(scope.variable(step.freeze), step.field);
  const args = (step.args ?? []).map((arg) => build(arg, scope));
  if ('new' in step) {
    const type = typeof step.new === 'string' ? scope.exported(step.new) : build(step.new, scope);
    return new (type as Constructor)(...args);
  }
  const [ownerPath, name] = splitPath(step.on ? `${step.on}.${step.call}` : step.call);
  let owner: unknown = scope.implementation;
  if (ownerPath) owner = step.on ? scope.variable(ownerPath) : scope.exported(ownerPath);
  const callee = scope.member(owner, name);
  if (typeof callee !== 'function') {
    scope.fail(step.on ? `${ownerPath} has no method ${name}` : `${step.call} is not exported as a function`);
  }
  return callee.apply(ownerPath === 'super' ? scope.variable('this') : owner, args);
}

function freeze(target: unknown, field: string | undefined): unknown {
  if (field === undefined) return Object.freeze(target);
  const key = propertyKey(field);
  // The value is stated, since the field may be an accessor.
  return Object.defineProperty(target, key, { value: Reflect.get(target as object, key), writable: false });
}

function assign(path: string, value: unknown, scope: Scope): unknown {
  const [ownerPath, name] = splitPath(path);
  if (ownerPath === '') {
    scope.variables.set(name, value);
  } else {
    const owner = scope.variable(ownerPath) as Record<PropertyKey, unknown>;
    owner[propertyKey(name)] = value;
  }
  return value;
}

function build(value: Value, scope: Scope): unknown {
  const place = (bytes: Uint8Array): Uint8Array => scope.host.place?.(bytes) ?? bytes;
  const readOnly = (bytes: string): string | Uint8Array => {
    if (scope.host.remote) return scope.host.remote.readOnly(bytes);
    const form = STRING_FORMS[scope.form](bytes);
    return typeof form === 'string' ? form : place(form);
  };
  if (typeof value === 'string') return readOnly(value);
  if (value === null || typeof value !== 'object') return value;
  if ('var' in value) return scope.variable(value.var);
  if ('mem' in value) return place(buildMemory(value.mem, value.size));
  if ('big' in value) return BigInt(value.big);
  if ('float' in value) return FLOATS[value.float];
  if ('undefined' in value) return undefined;
  if ('text' in value) return value.text;
  if ('repeat' in value || 'join' in value) return readOnly(buildString(value, scope));
  if ('typed' in value) return new TYPED_ARRAYS[value.typed](value.of);
  if ('ref' in value) return { value: build(value.ref, scope) };
  if ('list' in value) return value.list.map((item) => build(item, scope));
  if ('struct' in value) {
    return Object.fromEntries(Object.entries(value.struct).map(([name, item]) => [name, build(item, scope)]));
  }
  if ('export' in value) return scope.exported(value.export);
  if ('log' in value) return buildLog(value.log, scope);
  if ('callback' in value) return buildCallback(value, scope);
  if ('subclass' in value) return buildSubclass(value, scope);
  if ('file' in value) return scope.files.create(value.file === null ? null : toArray(buildString(value.file, scope)));
  return scope.files.read(String(scope.variable(value.contents)));
}

function buildMemory(bytes: string, size = bytes.length): Uint8Array {
  const memory = new Uint8Array(size).fill(UNWRITTEN);
  memory.set(toArray(`${bytes}\0`).subarray(0, size));
  return memory;
}

function buildString(part: Value, scope: Scope): string {
  if (typeof part === 'string') return part;
  if (typeof part === 'object' && part !== null) {
    if ('repeat' in part) return part.repeat.repeat(part.times);
    if ('join' in part) return part.join.map((inner) => buildString(inner, scope)).join('');
  }
  return stringOf(build(part, scope)) ?? scope.fail(`cannot join ${showValue(part)}, which is not a string`);
}

function buildLog(name: string, scope: Scope): Callable {
  const calls: unknown[][] = [];
  scope.variables.set(name, calls);
  return (...args) => void calls.push(args);
}

function buildCallback({ callback, steps = [], returns }: Callback, scope: Scope, base?: object): Callable {
  return function (this: unknown, ...args) {
    const { variables } = scope;
    const locals = new Map<string, unknown>().set('this', this).set('super', base);
    for (const [i, name] of callback.entries()) {
      if (name.startsWith('...')) locals.set(name.slice(3), args.slice(i));
      else locals.set(name, args[i]);
    }
    const shadowed = [...variables].filter(([name]) => locals.has(name));
    for (const [name, value] of locals) variables.set(name, value);
    try {
      for (const step of steps) runStep(step, scope);
      return returns === undefined ? undefined : build(returns, scope);
    } finally {
      for (const [name, value] of shadowed) variables.set(name, value);
    }
  };
}

function buildSubclass({ subclass, methods = {} }: Subclass, scope: Scope): Constructor {
  const Base = scope.exported(subclass) as Constructor;
  class Derived extends Base {}
  for (const [name, method] of Object.entries(methods)) {
    const body = buildCallback(method, scope, Base.prototype);
    // An override counts as exercised when it runs: that shows that the base class really has this hook.
    function override(this: unknown, ...args: unknown[]): unknown {
      scope.host.coverage?.noteMember(this, name);
      return body.apply(this, args);
    }
    Object.defineProperty(Derived.prototype, propertyKey(name), { value: override, writable: true });
  }
  return Derived;
}
