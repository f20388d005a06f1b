import fc from 'fast-check';

// Every property test is seeded. SEED and RUNS explore further on request.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 200) });
