import fc from 'fast-check';

// A fixed seed makes a failure repeat. DDBENCH_SEED tries other cases.
fc.configureGlobal({ seed: Number(process.env.DDBENCH_SEED ?? 2024) });
