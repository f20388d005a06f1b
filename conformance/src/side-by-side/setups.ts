// The steps that put a string, or a place for one, into a variable.
import type { Step } from '../cases/format.js';
import { call, keep, make } from './recipe.js';

export function buffer(size: number): Step {
  return { get: { mem: '', size }, as: 'dest' };
}

export function writableCopy(source: string): Step[] {
  return [keep('str', call('cstr', source))];
}

export const OUT: Step = { get: { ref: null }, as: 'out' };

export const ELINKS_STRING: Step[] = [keep('str', make('ElinksString')), call('init_string', 'str')];

export function recorder(size: number): Step {
  return keep('rec', call('recorder_c_', size));
}

export function descriptor(source: string): Step[] {
  return [keep('str', make('StringDescr_T')), call('StringDescr_wrap', 'str', source)];
}

export function wvString(source: string): Step[] {
  return [keep('str', make('WvString', source))];
}

/** Calls `constructor` on the inputs `a` and `b`, into `x` and `y`. */
export function pair(constructorName: string): Step[] {
  return [keep('x', call(constructorName, 'a')), keep('y', call(constructorName, 'b'))];
}
