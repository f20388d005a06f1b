// Finds everything that a user can call, by reflection on a package and from its declarations.
import type { Implementation } from '@charstar/conformance/evaluate';
import type { Declaration, Parameter } from './declarations.js';

type Callable = (...args: unknown[]) => unknown;

export interface Target {
  name: string;
  parameters: readonly Parameter[];
  /** For a method or getter: the prototype that has it, and its key. */
  member?: { prototype: object; key: string | symbol };
  call(receiver: unknown, args: unknown[]): unknown;
}

const SYMBOL_NAMES = new Map<string | symbol, string>([
  [Symbol.for('charstar.bytes'), '[BYTES]'],
  [Symbol.for('nodejs.util.inspect.custom'), '[INSPECT]'],
  [Symbol.dispose, '[Symbol.dispose]'],
  [Symbol.iterator, '[Symbol.iterator]'],
]);

export function isClass(value: unknown): value is Callable {
  return typeof value === 'function' && /^class\b/.test(String(value));
}

/** `value`'s class and its bases, without the runtime's own. */
export function lineage(value: unknown): Callable[] {
  return isClass(value) && !(value.name in globalThis) ? [value, ...lineage(Object.getPrototypeOf(value))] : [];
}

/** The functions, constructors, and public methods and getters of `exports` and of the classes that those hold. */
export function findTargets(exports: Implementation, declarations: ReadonlyMap<string, Declaration>): Target[] {
  const targets: Target[] = [];
  const seen = new Set<unknown>();

  function addMembers(owner: Callable, holder: object, prefix: string): void {
    for (const key of Reflect.ownKeys(holder)) {
      const name = `${prefix}${owner.name}.${SYMBOL_NAMES.get(key) ?? String(key)}`;
      const declaration = declarations.get(name);
      // What is not declared is internal, and trusts its arguments.
      if (key === 'constructor' || !declaration?.isPublic) continue;
      if (holder === owner && isClass(Reflect.get(owner, key))) addClass(Reflect.get(owner, key));
      if (declaration.parameters === null) continue;
      const { value, get } = Object.getOwnPropertyDescriptor(holder, key) ?? {};
      targets.push({
        name,
        parameters: declaration.parameters,
        member: holder === owner ? undefined : { prototype: holder, key },
        call: (receiver, args) => Reflect.apply(get ?? value, receiver ?? owner, args),
      });
    }
  }

  function addClass(made: Callable): void {
    const owners = lineage(made);
    const declared = owners.map(({ name }) => declarations.get(`${name}.constructor`)).find(Boolean);
    if (declared?.isPublic !== false) {
      // A subclass whose abstract methods do nothing can be made, but not looked at.
      const Subclass = class extends (made as unknown as ObjectConstructor) {};
      for (const [key, { isAbstract }] of declarations) {
        const [owner, member = ''] = key.split('.');
        if (isAbstract && owner === made.name && member) Reflect.set(Subclass.prototype, member, () => {});
      }
      const call = declarations.get(made.name)?.isAbstract
        ? (_: unknown, args: unknown[]): unknown => void Reflect.construct(Subclass, args)
        : (_: unknown, args: unknown[]): unknown => Reflect.construct(made, args);
      targets.push({ name: `new ${made.name}`, parameters: declared?.parameters ?? [], call });
    }
    for (const owner of owners) {
      if (seen.has(owner)) continue;
      seen.add(owner);
      addMembers(owner, owner.prototype, '');
      addMembers(owner, owner, 'static ');
    }
  }

  for (const [name, value] of Object.entries(exports)) {
    if (isClass(value)) {
      addClass(value);
    } else if (typeof value === 'function') {
      const parameters = declarations.get(name)?.parameters;
      if (!parameters) throw new Error(`${name} is exported, but no declaration of it was found`);
      targets.push({ name, parameters, call: (_, args) => value(...args) });
    }
  }
  return targets;
}
