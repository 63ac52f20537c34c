// The acceleration of a BCa interval: a sixth of the skewness of the jackknife's influences (Efron, 1987).
import { centre, rescale } from '@numlet/base-inference';
import { drawDiscreteUniform, type Engine } from '@numlet/base-random';

/** Copies of the samples with their rows in one random order. */
function shuffled(engine: Engine, samples: readonly Float64Array[]): Float64Array[] {
  const copies = samples.map((x) => x.slice());
  for (let i = copies[0].length - 1; i > 0; i--) {
    const j = drawDiscreteUniform(engine, 0, i);
    for (const x of copies) [x[i], x[j]] = [x[j], x[i]];
  }
  return copies;
}

export interface Jackknife {
  engine: Engine;
  samples: readonly Float64Array[];
  /** Memory for a copy of each sample. The statistic may change it, so it is filled anew for each call. */
  buffers: readonly Float64Array[];
  evaluate(samples: readonly Float64Array[]): number;
  /** A longer sample is left out in so many random groups, and not value by value, which would take n^2 steps. */
  mostGroups: number;
}

/** The statistic without each group of rows in turn. `members` are the samples that lose them. */
function leaveOut(
  { engine, samples, buffers, evaluate, mostGroups }: Jackknife,
  members: readonly number[],
): Float64Array {
  const n = samples[members[0]].length;
  const groups = Math.min(n, mostGroups);
  const own = members.map((k) => samples[k]);
  const sources = groups < n ? shuffled(engine, own) : own;
  return Float64Array.from({ length: groups }, (_, group) => {
    const [start, end] = [Math.floor((group * n) / groups), Math.floor(((group + 1) * n) / groups)];
    const shortened = buffers.map((buffer, k) => {
      const source = sources[members.indexOf(k)];
      if (!source) {
        buffer.set(samples[k]);
        return buffer;
      }
      buffer.set(source.subarray(0, start));
      buffer.set(source.subarray(end), start);
      return buffer.subarray(0, n - (end - start));
    });
    return evaluate(shortened);
  });
}

/** NaN if leaving out a value never changes the statistic. */
export function accelerationOf(jackknife: Jackknife, paired: boolean): number {
  const all = [...jackknife.samples.keys()];
  const influences = Float64Array.from(
    (paired ? [all] : all.map((k) => [k])).flatMap((members) => {
      const values = leaveOut(jackknife, members);
      const { n, mean, rest } = centre(values.slice());
      return Array.from(values, (value) => ((n - 1) / n) * (mean - value + rest));
    }),
  );
  rescale(influences);
  const sumOfPowers = (power: number): number => influences.reduce((sum, value) => sum + value ** power, 0);
  return sumOfPowers(3) / (6 * sumOfPowers(2) ** 1.5);
}
