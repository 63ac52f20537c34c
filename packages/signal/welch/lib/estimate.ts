import type { Lanes } from '@numlet/base-fourier';
import { Segmenter, type Segments } from '@numlet/base-spectra';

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

/** Makes what estimates the density of `count` lanes. */
export function estimator(segments: Segments): (count: number, x: Lanes, power: Lanes) => void {
  const segmenter = new Segmenter(segments, segments.count);
  const { batch, terms } = segmenter;
  const totals = new Float64Array(terms);
  return (count, x, power) => {
    for (let lane = 0; lane < count; lane++) {
      totals.fill(0);
      for (let first = 0; first < segments.count; first += batch) {
        const taken = Math.min(batch, segments.count - first);
        const start = x.offset + lane * x.stride1 + first * segments.step * x.stride2;
        addPowers(taken, segmenter.transform(x.data, x.stride2, start, taken), totals);
      }
      for (let k = 0; k < terms; k++)
        power.data[power.offset + lane * power.stride1 + k * power.stride2] = segmenter.sidesOf(k) * totals[k];
    }
  };
}
