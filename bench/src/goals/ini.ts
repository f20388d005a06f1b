import { readFileSync } from 'node:fs';
import { UniIniGen, WvString } from '@charstar/wvstreams';
import { parse } from 'ini';
import { iniText } from '../corpus.js';
import { scratchFile } from '../scratch.js';
import { native, ours, peer, type Race, type Workload } from '../workload.js';

function load(path: string): UniIniGen {
  const generator = new UniIniGen(path);
  generator.refresh();
  return generator;
}

function loading(keys: number): Race {
  const { text, key, value } = iniText(keys);
  const path = scratchFile(text);
  const [section = '', name = ''] = key.split('/');
  return {
    count: 1,
    expected: () => value,
    contestants: [
      ours('wvstreams', () => load(path).get(key)),
      native('WvStreams', 'wvstreams', 'load-ini', () => Buffer.from(`${path}\n${key}`)),
      peer('ini', () => parse(readFileSync(path, 'utf8'))[section]?.[name]),
    ],
  };
}

function loadingAgainst(kind: 'c' | 'peer'): Race {
  const race = loading(100_000);
  return { ...race, contestants: race.contestants.filter((each) => each.kind === 'charstar' || each.kind === kind) };
}

export const iniGoal: Workload = {
  id: 'goal/load-ini',
  title: 'Load an ini file of 100,000 keys',
  goal: 1,
  rounds: 7,
  prepare: () => loadingAgainst('c'),
};

export const iniAgainstPeer: Workload = {
  id: 'load-ini/100000 keys',
  title: 'Load an ini file',
  prepare: () => loadingAgainst('peer'),
};

/** Loads `keys` keys, visits them all, changes one and commits. */
export function editing(keys: number): Race {
  const { text, key } = iniText(keys);
  const path = scratchFile(text);
  let edits = 0;
  const edit = (): number => {
    const generator = load(path);
    let visited = 0;
    for (const _entry of generator.recursiveiterator('') ?? []) visited++;
    generator.set(key, new WvString(edits++));
    generator.commit();
    return visited;
  };
  return { count: 1, expected: () => keys + keys / 100, contestants: [ours('wvstreams', edit)] };
}
