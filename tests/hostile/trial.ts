// Calls one target many times, and lists what it did wrong.
import { inspect, isDeepStrictEqual } from 'node:util';
import { Script } from 'node:vm';
import { CharstarError } from '@charstar/core';
import { damage, good, makersOf, spoil } from './arguments.js';
import type { Maker } from './objects.js';
import { stateOf } from './state.js';
import type { Target } from './targets.js';
import { World } from './world.js';

interface Call {
  world: World;
  receiver: unknown;
  args: unknown[];
}

const SEEDS_PER_WATCH = 100;
// Unlike a test's own timeout, a script's stops a loop that never yields.
const WATCHED = new Script('work()');

function receiversOf({ member }: Target): Maker[] {
  if (!member) return [() => undefined];
  const { prototype, key } = member;
  const inherits = (value: object): boolean => Object.prototype.isPrototypeOf.call(prototype, value);
  const overrides = (value: object): boolean =>
    value !== prototype && (Object.hasOwn(value, key) || overrides(Object.getPrototypeOf(value)));
  const direct = makersOf((sample) => inherits(sample) && !overrides(sample));
  return direct.length > 0 ? direct : makersOf(inherits);
}

function prepare(target: Target, receivers: readonly Maker[], seed: number): Call {
  const namesFiles = target.parameters.some(({ name }) => /filename|moniker/.test(name));
  const world = new World(seed, namesFiles || target.name === 'new UniConfRoot');
  const receiver = world.pick(receivers)(world);
  const args: unknown[] = [];
  for (const { type, isOptional, isRest } of target.parameters) {
    if (isOptional && world.below(3) === 0) break;
    args.push(...(isRest ? (good(type, world) as unknown[]) : [good(type, world)]));
  }
  // Most calls have one flaw, so that it is reached past the checks of the other arguments.
  for (let flaws = world.pick([0, 1, 1, 1, 2]); flaws > 0; flaws--) {
    const index = world.below(args.length + (receiver ? 1 : 0));
    world.notes.push(index < args.length ? `argument ${index}` : 'this');
    if (index < args.length) args[index] = spoil(args[index], [...args, receiver], world);
    else if (receiver) damage(receiver, world);
  }
  return { world, receiver, args };
}

function stateAfter({ world, receiver, args }: Call): unknown {
  return [world.contents(), stateOf([receiver, ...args])];
}

/** Makes one call, and says how it ended. Throws whatever the library throws that is not a `CharstarError`. */
function judge(target: Target, build: () => Call, call: Call): string {
  let outcome = 'returned';
  let result: unknown;
  try {
    result = target.call(call.receiver, call.args);
  } catch (error) {
    if (!(error instanceof CharstarError)) throw error;
    outcome = 'refused';
  }
  if (!call.world.guardsAreIntact()) return 'touched a guard byte';
  const state = stateAfter(call);
  stateOf(result);
  if (outcome === 'refused' && !isDeepStrictEqual(state, stateAfter(build()))) return 'threw after a change';
  return outcome;
}

function tryPrepare(build: () => Call): Call | undefined {
  try {
    return build();
  } catch (error) {
    // A second flaw may not be possible, as when a frozen object is to be destroyed.
    if (error instanceof CharstarError) return undefined;
    throw error;
  }
}

/** One line for each kind of fault that `target` shows in a call for each seed. */
export function findFaults(target: Target, seeds: readonly number[], hangMilliseconds = 60_000): string[] {
  const receivers = receiversOf(target);
  if (receivers.length === 0) return [`${target.name}: nothing makes an object to call it on`];
  const examples = new Map<string, string>();

  function run(seed: number): void {
    const build = (): Call => prepare(target, receivers, seed);
    let call: Call | undefined;
    let outcome: string;
    try {
      call = tryPrepare(build);
      if (!call) return;
      outcome = judge(target, build, call);
    } catch (error) {
      outcome = `threw ${(error as Error).stack?.split('\n', 3).join('')}`;
    }
    if (examples.has(outcome)) return;
    const shown = inspect([call?.receiver, call?.args], { depth: 2, maxArrayLength: 4, maxStringLength: 20 });
    examples.set(outcome, `seed ${seed}; ${call?.world.notes.join(', ')}; ${shown.replace(/\s+/g, ' ')}`);
  }

  try {
    for (let start = 0; start < seeds.length; start += SEEDS_PER_WATCH) {
      const work = (): void => seeds.slice(start, start + SEEDS_PER_WATCH).forEach(run);
      WATCHED.runInNewContext({ work }, { timeout: hangMilliseconds });
    }
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    return [`${target.name}: hung`];
  }
  if (!examples.delete('returned')) examples.set('never returned', 'no call got past its checks');
  examples.delete('refused');
  return Array.from(examples, ([fault, example]) => `${target.name}: ${fault} (${example})`);
}
