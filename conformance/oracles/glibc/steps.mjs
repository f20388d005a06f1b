// A script is a generator. It yields the steps of a case, without expected values, and gets glibc's result for each.

export const call = (name, ...args) => ({ call: name, args });
export const variable = (path) => ({ var: path });
export const memory = (mem, size) => (size === undefined ? { mem } : { mem, size });
export const big = (value) => ({ big: `${value}` });

/** A number as the case format spells it. */
export function number(value) {
  if (Number.isFinite(value)) return Object.is(value, -0) ? { float: '-0' } : value;
  return { float: Number.isNaN(value) ? 'nan' : value > 0 ? 'inf' : '-inf' };
}

/** Keeps a value in a variable, and returns the variable. */
export function* define(name, value) {
  yield { get: value, as: name };
  return variable(name);
}

export function* slice(name, array, ...range) {
  yield { call: 'subarray', on: array.var, args: range, as: name };
  return variable(name);
}

/** Records a variable, or the value in an out-parameter. An array is compared whole. */
export const check = ({ var: path }) => ({ get: variable(path) });
export const checkRef = ({ var: path }) => ({ get: variable(`${path}.value`) });

export function* setErrno(value) {
  yield* define('errno', { export: 'errno' });
  yield { set: 'errno.value', to: value };
}

export const checkErrno = checkRef(variable('errno'));
