/** The key that a name in a path stands for: `@@dispose` is `Symbol.dispose`, and `@@a:b` is `Symbol.for('a.b')`. */
export function propertyKey(name: string): PropertyKey {
  if (!name.startsWith('@@')) return name;
  const wellKnown: unknown = Reflect.get(Symbol, name.slice(2));
  return typeof wellKnown === 'symbol' ? wellKnown : Symbol.for(name.slice(2).replaceAll(':', '.'));
}

/** Splits `a.b.c` into `a.b` and `c`. The first part is empty if there is no dot. */
export function splitPath(path: string): [owner: string, name: string] {
  const dot = path.lastIndexOf('.');
  return [path.slice(0, Math.max(dot, 0)), path.slice(dot + 1)];
}
