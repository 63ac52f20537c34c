import { Failure } from '../lib/shell.ts';
import type { Job } from './jobs.ts';
import type { Contestant } from './start.ts';

export interface Result {
  job: Job;
  /** Nanoseconds for one call, by contestant. */
  times: Record<string, number>;
  /** How far the native contestant's peak memory rose during its calls, in bytes. */
  extraBytes: number;
}

/** A contestant's first call: values sampled from its result, with null where one is not finite. */
export interface Prepared {
  sample: (number | null)[] | null;
}

export interface Timed {
  ns: number;
  extraBytes?: number;
}

const ROUNDS = 9;

/** No contestant uses threads below this size. */
const THREADED = 1e6;

/** A call that takes longer than this is timed in one round only, and one that takes a tenth of it in three. */
const SLOW_NS = 2e8;

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];

function checkAgreement(job: Job, name: string, sample: (number | null)[], reference: (number | null)[]): void {
  // The peers add float32 in float32, and subtract from running sums.
  const tolerance = job.dtype === 'float32' ? 1e-4 : job.family === 'moving' ? 1e-6 : 1e-9;
  const differs = (value: number | null, i: number): boolean => {
    const other = reference[i];
    return value === null || other === null
      ? value !== other
      : Math.abs(value - other) > tolerance * Math.max(1, Math.abs(other));
  };
  if (sample.length !== reference.length || sample.some(differs)) {
    throw new Failure(`${name} disagrees on ${job.path}, ${job.layout}, ${job.n}:\n${sample}\n${reference}`);
  }
}

/**
 * Checks that the contestants agree on a job, then times them in turn. The machine's speed drifts, so each is set
 * against the first in the same round, and the median ratio is applied to the first's median time.
 */
export async function race(job: Job, contestants: readonly Contestant[]): Promise<Result> {
  const entered: Contestant[] = [];
  let reference: Prepared['sample'] = null;
  for (const contestant of contestants) {
    contestant.pin(false);
    const prepared = await contestant.ask<Prepared | null>({ ask: 'prepare', job });
    if (!prepared) continue;
    reference ??= prepared.sample;
    if (prepared.sample && reference) checkAgreement(job, contestant.name, prepared.sample, reference);
    entered.push(contestant);
  }
  const rounds = entered.map((): number[] => []);
  let extraBytes = 0;
  for (const contestant of entered) contestant.pin(job.n < THREADED);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, contestant] of entered.entries()) {
      if (i > 0 && rounds[i][0] > (round < 3 ? SLOW_NS : SLOW_NS / 10)) continue;
      const timed = await contestant.ask<Timed>({ ask: 'time' });
      rounds[i].push(timed.ns);
      extraBytes = Math.max(extraBytes, timed.extraBytes ?? 0);
    }
  }
  const relative = (i: number): number => median(rounds[i].map((ns, round) => ns / rounds[0][round]));
  const times = Object.fromEntries(entered.map(({ name }, i) => [name, relative(i) * median([...rounds[0]])]));
  return { job, times, extraBytes };
}
