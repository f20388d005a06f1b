import { describe, expect, test } from 'vitest';
import type { Basis, Step } from '../cases/format.js';
import type { ApiEntry } from '../evaluate/coverage.js';
import type { Outcome } from '../evaluate/outcome.js';
import { loadSuite } from '../suite/load.js';
import type { CaseResult, DialectReport } from './model.js';
import { judgeFunctions } from './verdicts.js';

const SKIPPED: Outcome = { status: 'skipped', reason: 'no files here' };
const failedAt = (step: number): Outcome => ({ status: 'failed', failure: { message: 'wrong', step } });
const CAUSES = [
  { cause: 'It overruns.', ours: 'We throw.', match: 'overruns' },
  { cause: 'It leaks.', ours: 'We free.', match: 'leaks' },
];

function result(topic: string, basis: Basis, more: { steps?: Step[]; original?: string } = {}, outcome?: Outcome) {
  const steps = [{ call: topic, expect: 1 }];
  return {
    id: `kohi/${topic}/1`,
    basis,
    file: 'f',
    line: 1,
    steps,
    ...more,
    ...(outcome ?? { status: 'passed' }),
  } as CaseResult;
}

function judge(cases: CaseResult[], more: Partial<DialectReport> = {}, extra: ApiEntry[] = []) {
  const entries = [...['init', 'put', 'cut'].map((name) => ({ name, kind: 'function' }) as const), ...extra];
  const api = entries.map((entry) => ({ ...entry, exported: true, cases: 1 }));
  const results = judgeFunctions({ dialect: 'kohi', library: 'Kohi', api, gaps: [], causes: CAUSES, cases, ...more });
  return Object.fromEntries(results.map((each) => [each.name, each]));
}

const recorded = result('put', 'recorded');
const overruns = result('put', 'safety', { original: 'overruns' });

test.each([
  ['recorded cases', [recorded, result('put', 'manual')], 'identical'],
  ['a divergence', [recorded, overruns], 'differs'],
  ['only manual and interpreted cases', [result('put', 'manual'), result('put', 'interpretation')], 'unverified'],
  ['only skipped cases', [result('put', 'recorded', {}, SKIPPED)], 'unverified'],
  ['only a skipped divergence', [{ ...overruns, ...SKIPPED }], 'unverified'],
  ['a skipped recorded case', [recorded, result('put', 'recorded', {}, SKIPPED)], 'unverified'],
  ['no case', [result('cut', 'recorded')], 'unverified'],
  ['one failure', [recorded, overruns, result('put', 'interpretation', {}, failedAt(0))], 'failing'],
])('a function with %s', (_, cases, verdict) => {
  expect(judge(cases as CaseResult[]).put?.verdict).toBe(verdict);
});

test('the most common cause is the reason', () => {
  const leaks = () => result('put', 'documented', { original: 'leaks' });
  expect(judge([overruns, leaks(), leaks()]).put).toMatchObject({
    reason: 'It leaks. We free.',
    moreReasons: ['It overruns. We throw.'],
  });
});

test('an addition has no original, unless it fails', () => {
  const entries = [{ name: 'ours', kind: 'function', addition: true } as const];
  expect(judge([result('ours', 'recorded')], {}, entries).ours?.verdict).toBe('addition');
  expect(judge([], {}, entries).ours?.verdict).toBe('addition');
  expect(judge([result('ours', 'manual', {}, failedAt(0))], {}, entries).ours?.verdict).toBe('failing');
});

describe('a partial run', () => {
  test('does not hide our own divergences', () => {
    expect(judge([recorded], { leftOut: [overruns] }).put?.verdict).toBe('differs');
  });

  test('does not hold them against a port', () => {
    expect(judge([recorded], { leftOut: [overruns], module: 'port.js' }).put).toMatchObject({
      verdict: 'identical',
      reason: expect.stringContaining('did not run 1 case'),
    });
  });

  test('proves nothing by a sample, and lists only what it ran', () => {
    const verdicts = judge([recorded], { leftOut: [result('put', 'recorded'), result('cut', 'recorded')] });
    expect(verdicts).toEqual({ put: expect.objectContaining({ verdict: 'unverified' }) });
  });
});

describe('a case that calls several functions', () => {
  const s = { var: 's' };
  const steps = [
    { call: 'init', as: 's', expect: 1 },
    { call: 'put', args: [s, 'a'], expect: 1 },
    { call: 'cut', args: [s, 1], expect: 1 },
  ];
  const verdictsOf = (...cases: CaseResult[]) => ['init', 'put', 'cut'].map((name) => judge(cases)[name]?.verdict);

  test('counts for the function that it is filed under', () => {
    const cases = [result('cut', 'recorded', { steps }), result('put', 'manual')];
    expect(verdictsOf(...cases)).toEqual(['unverified', 'unverified', 'identical']);
  });

  test('under another topic, counts for all that it checks but its setup', () => {
    expect(verdictsOf(result('sequence', 'recorded', { steps }))).toEqual(['unverified', 'identical', 'identical']);
  });

  test('fails only the function at fault', () => {
    const failed = result('sequence', 'recorded', { steps }, failedAt(1));
    expect(verdictsOf(failed, result('cut', 'recorded'))).toEqual(['unverified', 'failing', 'unverified']);
  });

  test('differs only in the function at fault', () => {
    const divergence = result('sequence', 'safety', { steps, original: 'cut overruns' });
    expect(verdictsOf(divergence, recorded)).toEqual(['unverified', 'identical', 'differs']);
  });
});

test('the built-in cases reach the functions that they are about', () => {
  const passing = (dialect: 'kohi' | 'blib' | 'elinks' | 'wvstreams') => {
    const { entries, cases, ...suite } = loadSuite(dialect);
    const api = entries.map((entry) => ({ ...entry, exported: true, cases: 1 }));
    return judge(
      cases.map((each) => ({ ...each, status: 'passed' })),
      { ...suite, api },
    );
  };
  expect(passing('kohi')).toMatchObject({
    string_mid: { verdict: 'differs' },
    string_trim: { verdict: 'identical' },
    kstring_append_str: { verdict: 'differs' },
    kstring_length: { verdict: 'identical' },
  });
  expect(Object.values(passing('blib')).map(({ verdict }) => verdict)).not.toContain('identical');
  expect(passing('elinks').init_string?.cases.map(({ id }) => id)).not.toContain('elinks/code_page/1');
  expect(passing('wvstreams')).toMatchObject({
    UniIniGen: { verdict: 'differs' },
    WvBuf: { verdict: 'differs', aliases: expect.arrayContaining(['WvBuf.getstr']) },
    old_ver_to_string: { verdict: 'identical' },
  });
});
