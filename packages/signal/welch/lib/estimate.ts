import { execute, type Lanes, planOf, REAL_FORWARD, rows } from '@numlet/base-fourier';

/** The samples that are transformed at once: few enough for the cache, and enough to repay a call. */
const BATCH = 2 ** 14;

/** The weights times a factor that makes their squares add up to 1 / (rate * segments), so that powers need only adding. */
function normalised(weights: Float64Array, rate: number, segments: number): Float64Array {
  let maxAbs = 0;
  for (const weight of weights) maxAbs = Math.max(maxAbs, Math.abs(weight));
  let energy = 0;
  for (const weight of weights) energy += (weight / maxAbs) ** 2;
  const norm = Math.sqrt(energy * segments) * Math.sqrt(rate);
  return weights.map((weight) => weight / maxAbs / norm);
}

/** Copies a segment, less its mean and times the weights. */
function taper(
  x: Float64Array,
  stride: number,
  start: number,
  weights: Float64Array,
  out: Float64Array,
  at: number,
): void {
  const n = weights.length;
  // Measured from its first sample, a segment loses no digits to a large offset.
  const origin = x[start];
  let sum = 0;
  for (let j = 0, i = start - stride; j < n; j++) sum += out[at + j] = x[(i += stride)] - origin;
  const mean = sum / n;
  for (let j = 0; j < n; j++) out[at + j] = (out[at + j] - mean) * weights[j];
}

/** Adds the squared magnitudes of `count` spectra to `totals`. */
function addPowers(count: number, spectra: Float64Array, totals: Float64Array): void {
  const terms = totals.length;
  for (let k = 0; k < terms; k++) {
    let sum = 0;
    for (let s = 0, i = 2 * k; s < count; s++, i += 2 * terms)
      sum += spectra[i] * spectra[i] + spectra[i + 1] * spectra[i + 1];
    totals[k] += sum;
  }
}

/** Makes what estimates the density of `count` lanes, each of which has a segment every `step` samples. */
export function estimator(
  samples: number,
  window: Float64Array,
  step: number,
  rate: number,
): (count: number, x: Lanes, power: Lanes) => void {
  const n = window.length;
  const terms = (n >> 1) + 1;
  const segments = Math.floor((samples - n) / step) + 1;
  const batch = Math.min(segments, Math.ceil(BATCH / n));
  const weights = normalised(window, rate, segments);
  const plan = planOf(n, true);
  const tapered = rows(new Float64Array(batch * n), n);
  const spectra = rows(new Float64Array(2 * batch * terms), terms);
  const totals = new Float64Array(terms);
  return (count, x, power) => {
    for (let lane = 0; lane < count; lane++) {
      totals.fill(0);
      for (let first = 0; first < segments; first += batch) {
        const taken = Math.min(batch, segments - first);
        for (let s = 0; s < taken; s++) {
          const start = x.offset + lane * x.stride1 + (first + s) * step * x.stride2;
          taper(x.data, x.stride2, start, weights, tapered.data, s * n);
        }
        execute(REAL_FORWARD, plan, taken, tapered, spectra);
        addPowers(taken, spectra.data, totals);
      }
      // Every term but those at 0 and at half the rate also stands for its negative frequency.
      for (let k = 0; k < terms; k++) {
        power.data[power.offset + lane * power.stride1 + k * power.stride2] =
          k === 0 || 2 * k === n ? totals[k] : 2 * totals[k];
      }
    }
  };
}
