// What every runtime is put through. Nothing that this imports needs Node.
import type { Case, Files } from '@charstar/conformance/evaluate';
import { setKernelPath } from '@charstar/core';
import { type Tally, tallyCases } from './cases.js';
import { kernelDisagreements } from './kernels.js';
import { memoryKinds } from './memory-kinds.js';

export interface Findings {
  /** By kernel path or kind of memory. */
  tallies: Record<string, Tally>;
  disagreements: string[];
  /** What became of each of core's attempts to compile its SIMD kernels: `compiled`, or the error's name. */
  compilations: string[];
}

/** core hides a refusal, so without this a run could not tell whether it had tested the SIMD path or its absence. */
function watchCompilations(): string[] {
  const compilations: string[] = [];
  const Module = new Proxy(WebAssembly.Module, {
    construct(target, args) {
      try {
        const module = Reflect.construct(target, args);
        compilations.push('compiled');
        return module;
      } catch (error) {
        compilations.push((error as Error).name);
        throw error;
      }
    },
  });
  Object.assign(WebAssembly, { Module });
  return compilations;
}

/** Runs the cases and the kernel comparison on each path and kind of memory. `Foreign` comes from another realm. */
export async function probe(cases: Case[], Foreign: Uint8ArrayConstructor, files?: Files): Promise<Findings> {
  const findings: Findings = { tallies: {}, disagreements: [], compilations: watchCompilations() };
  for (const path of ['plain', 'native', 'simd', 'auto'] as const) {
    setKernelPath(path);
    findings.tallies[`the ${path} path`] = await tallyCases(cases, { files });
  }
  findings.disagreements = kernelDisagreements((bytes) => bytes, true);
  for (const [kind, place] of Object.entries(memoryKinds(Foreign))) {
    setKernelPath('auto');
    findings.tallies[kind] = await tallyCases(cases, { files, place });
    findings.disagreements.push(...kernelDisagreements(place, false).map((problem) => `${kind}: ${problem}`));
  }
  return findings;
}
