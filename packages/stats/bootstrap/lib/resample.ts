import type { Xoshiro } from '@numlet/base-random';
import { resampled } from '@numlet/base-random-fill';

const WORDS = 2 ** 32;

/**
 * Fills `out` with draws from x, at the indices that discreteUniform would draw. The steps of xoshiro128** are written out, as the
 * state then stays in registers, which is several times quicker than a call for each word.
 */
function resample({ state }: Xoshiro, x: Float64Array, out: Float64Array): void {
  const n = x.length;
  const limit = WORDS - (WORDS % n);
  let a = state[1] | 0;
  let b = state[2] | 0;
  let c = state[3] | 0;
  let d = state[4] | 0;
  for (let i = 0; i < n; ) {
    const product = Math.imul(b, 5);
    const word = Math.imul((product << 7) | (product >>> 25), 9);
    const shifted = b << 9;
    c ^= a;
    d ^= b;
    b ^= c;
    a ^= d;
    c ^= shifted;
    d = (d << 11) | (d >>> 21);
    const low = Math.imul(word, n) >>> 0;
    if (low < limit) out[i++] = x[(((word >>> 0) * n - low) / WORDS + 0.5) >>> 0];
  }
  state[1] = a;
  state[2] = b;
  state[3] = c;
  state[4] = d;
}

/** Resamples each of the samples into its own output. Paired samples all draw the same rows. */
export function resampleAll(
  engine: Xoshiro,
  samples: readonly Float64Array[],
  outputs: readonly Float64Array[],
  paired: boolean,
): void {
  const start = paired ? engine.state.slice() : undefined;
  for (let k = 0; k < samples.length; k++) {
    if (start) engine.state.set(start);
    if (!resampled(engine, samples[k], outputs[k])) resample(engine, samples[k], outputs[k]);
  }
}
