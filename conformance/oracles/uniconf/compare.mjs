// Decides whether two answers to a script agree, apart from what UniConf leaves open and the known divergences.
import { decode, encode, formatCall, readable } from './notation.mjs';

const items = (text) => text.split(' ').filter(Boolean);
const sourceOf = (notification) => notification.split(':')[0];
const withoutRepeats = (list) => [...new Set(list)];

/** A notification or a listed entry, with its key in lower case and without a trailing slash. */
const withPlainKey = (item) => item.replace(/x\w*(?==)/, (key) => encode(decode(key).toLowerCase().replace(/\/$/, '')));

function normalise(topic, call, line) {
  const [name] = call;
  let [result, heard] = line.split('\t').map(items);
  const isUnordered = /iterator$|\.(Recursive|X)?Iter$/.test(name);
  // Above mounts whose points differ in case, the real library lists a key once for each spelling.
  if (topic === 'mounts' && isUnordered) result = withoutRepeats(result.map(withPlainKey));
  // The real transaction reports some dropped keys with a trailing slash, and in the base's spelling.
  if (topic === 'transaction' && name === 'gen.refresh') heard = heard.map(withPlainKey);
  // So it does with a key that is deleted after being deleted and set again.
  if (topic === 'transaction') heard = heard.map((item) => item.replace(/2f=-$/, '=-'));

  // Siblings come in the order of the real library's hash table, and callbacks in that of their cookies' addresses.
  if (isUnordered) result.sort();
  if (topic.startsWith('ini') && name === 'gen.refresh') {
    // A lost key is reported once more for each lost ancestor.
    const isLoss = (notification) => notification.endsWith('=-');
    heard = [...heard.filter((item) => !isLoss(item)), ...withoutRepeats(heard.filter(isLoss)).sort()];
  } else if (call.includes(null) || /commit|refresh/.test(name)) {
    heard.sort();
  } else {
    heard.sort((a, b) => sourceOf(a) - sourceOf(b));
  }
  return `${result.join(' ')}\t${heard.join(' ')}`;
}

/** The real transaction may stay silent when the ancestor of a pending key is set. */
function isSkippedNotification(script, index, theirs, mine) {
  const [name, id, key, value] = script[index];
  if (name !== 'gen.set' || id !== 1 || value === null) return false;
  const prefix = key === '' ? '' : `${key.toLowerCase()}/`;
  const isPendingBelow = ([op, on, path]) => op === 'gen.set' && on === 1 && path.toLowerCase().startsWith(prefix);
  const hasPendingKey = script.slice(0, index).some(isPendingBelow);
  return hasPendingKey && theirs === '\t' && mine === `\t1:${encode(key)}=${encode(value)}`;
}

/** Describes the first call of `script` that the two answered differently, if there is one. */
export function firstMismatch(topic, script, real, ours) {
  let expected = real;
  if (topic === 'iniWriting') {
    // Where the real writer loses the value, the files may differ, and ours must read back.
    const readBack = `${encode(script[1][3])}\t`;
    if (real[script.length - 1] !== readBack) expected = [...ours.slice(0, script.length - 1), readBack];
  }
  for (const [index, call] of script.entries()) {
    const [theirs, mine] = [expected[index], ours[index]].map((line) =>
      line ? normalise(topic, call, line) : 'stopped',
    );
    if (theirs === mine || (topic === 'transaction' && isSkippedNotification(script, index, theirs, mine))) continue;
    const calls = script.slice(0, index + 1).map(formatCall);
    return readable(`${topic}: ${calls.join('; ')}\n  real: ${theirs}\n  ours: ${mine}`);
  }
  return undefined;
}
