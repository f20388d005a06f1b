// Cases as people read them in reports: close to JavaScript, with strings quoted as C would.
import { type Expected, FLOATS, type Step, type Value } from './format.js';

const ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '"': '\\"', '\\': '\\\\' };
const SIGNS = ['< 0', '0', '> 0'];

/** Bytes in printable ASCII, without quotes. */
export function escapeBytes(bytes: string): string {
  return bytes.replace(/[^ -~]|["\\]/g, (character) => {
    const code = character.charCodeAt(0);
    return ESCAPES[character] ?? (code > 0xff ? '\\u' : '\\x') + code.toString(16).padStart(code > 0xff ? 4 : 2, '0');
  });
}

export function quoteBytes(bytes: string): string {
  return `"${escapeBytes(bytes)}"`;
}

export function showNumber(value: number): string {
  return Object.is(value, -0) ? '-0' : String(value);
}

/** A value or an expected value. */
export function showValue(value: Value | Expected): string {
  if (typeof value === 'string') return quoteBytes(value);
  if (typeof value === 'number') return showNumber(value);
  if (value === null || typeof value === 'boolean') return String(value);
  if ('big' in value) return `${value.big}n`;
  if ('float' in value) return showNumber(FLOATS[value.float]);
  if ('undefined' in value) return 'undefined';
  if ('text' in value) return `'${escapeBytes(value.text).replaceAll("'", "\\'")}'`;
  if ('repeat' in value) return `${quoteBytes(value.repeat)} × ${value.times}`;
  if ('mem' in value) return `mem(${quoteBytes(value.mem)}${value.size === undefined ? '' : `, ${value.size}`})`;
  if ('typed' in value) return `${value.typed}.of(${showList(value.of)})`;
  if ('ref' in value) return `ref(${showValue(value.ref)})`;
  if ('list' in value) return `[${showList(value.list)}]`;
  if ('struct' in value) return showFields(value.struct);
  if ('join' in value) return value.join.map(showValue).join(' + ');
  if ('var' in value) return value.var;
  if ('export' in value) return value.export;
  if ('log' in value) return `logTo(${value.log})`;
  if ('file' in value) return value.file === null ? 'absentFile()' : `file(${showValue(value.file)})`;
  if ('contents' in value) return `contents(${value.contents})`;
  if ('subclass' in value) return `class extends ${value.subclass} ${showFields(value.methods ?? {})}`;
  if ('callback' in value) {
    const body = (value.steps ?? []).map(showStep);
    if (value.returns !== undefined) body.push(`return ${showValue(value.returns)}`);
    return `(${value.callback.join(', ')}) => { ${body.join('; ')} }`;
  }
  if ('bytes' in value) return `bytes ${quoteBytes(value.bytes)}`;
  if ('prefix' in value) return `starts with ${quoteBytes(value.prefix)}`;
  if ('near' in value) return `about ${value.near}`;
  if ('sign' in value) return SIGNS[value.sign + 1] ?? '';
  if ('same' in value) return `${value.same} itself`;
  if ('instance' in value) return `an instance of ${value.instance}`;
  if ('not' in value) return `not ${showValue(value.not)}`;
  return `throws ${value.throws}`;
}

function showList(values: readonly (Value | Expected)[] = []): string {
  return values.map(showValue).join(', ');
}

function showFields(fields: Record<string, Value | Expected>): string {
  const shown = Object.entries(fields).map(([name, value]) => `${name}: ${showValue(value)}`);
  return `{${shown.join(', ')}}`;
}

function showAction(step: Step): string {
  if ('get' in step) return showValue(step.get);
  if ('set' in step) return `${step.set} = ${showValue(step.to)}`;
  if ('freeze' in step) return `freeze ${step.freeze}${step.field === undefined ? '' : `.${step.field}`}`;
  if ('await' in step) return `await ${step.await}`;
  if ('throw' in step) return `throw ${step.throw}`;
  if ('call' in step) return `${step.on ? `${step.on}.` : ''}${step.call}(${showList(step.args)})`;
  return `new ${typeof step.new === 'string' ? step.new : `(${showValue(step.new)})`}(${showList(step.args)})`;
}

/** What a step does, without its expected value. */
export function showCall(step: Step): string {
  return step.as ? `${step.as} = ${showAction(step)}` : showAction(step);
}

/** A whole step on one line. */
export function showStep(step: Step): string {
  return step.expect === undefined ? showCall(step) : `${showCall(step)} → ${showValue(step.expect)}`;
}
