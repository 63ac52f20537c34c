import { Failure } from '../lib/shell.ts';
import type { Job, Result } from './jobs.ts';
import type { Contestant } from './start.ts';

/** Values taken from a result, with null where one is not finite. */
type Sample = (number | null)[];

/** A contestant's first call. */
export interface Prepared {
  sample: Sample | null;
  extraBytes: number;
}

export interface Timed {
  ns: number;
  extraBytes?: number;
}

const OURS = ['native', 'one thread', 'js', 'wasm'];

const ROUNDS = 9;
const WHOLE_ROUNDS = 5;

/** No contestant uses threads below this size. */
const THREADED = 1e6;

/** A call that takes longer than this is timed in one round only, and one that takes a tenth of it in three. A whole job may take five times it. */
const SLOW_NS = 2e8;

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];

function agrees(job: Job, sample: Sample, reference: Sample): boolean {
  // The peers add float32 in float32, and subtract from running sums.
  const tolerance = job.tolerance ?? (job.dtype === 'float32' ? 1e-4 : job.family === 'moving' ? 1e-6 : 1e-9);
  const isClose = (value: number | null, i: number): boolean => {
    const other = reference[i];
    return value === null || other === null
      ? value === other
      : Math.abs(value - other) <= tolerance * Math.max(1, Math.abs(other));
  };
  return sample.length === reference.length && sample.every(isClose);
}

/** Those that can do the job. A peer with another answer is left out if some peer confirms ours; else the run stops. */
async function enter(
  job: Job,
  contestants: readonly Contestant[],
): Promise<[Contestant[], Pick<Result, 'outvoted' | 'firstBytes'>]> {
  const firstBytes: Record<string, number> = {};
  const entered: Contestant[] = [];
  const differing = new Map<string, Sample>();
  let reference: Prepared['sample'] = null;
  let confirmed = false;
  for (const contestant of contestants) {
    contestant.pin(false);
    const prepared = await contestant.ask<Prepared | null>({ ask: 'prepare', job });
    if (!prepared) continue;
    const { sample } = prepared;
    firstBytes[contestant.name] = prepared.extraBytes;
    reference ??= sample;
    if (sample && reference && !agrees(job, sample, reference)) {
      differing.set(contestant.name, sample);
    } else {
      entered.push(contestant);
      confirmed ||= sample !== null && !OURS.includes(contestant.name);
    }
  }
  for (const [name, sample] of differing) {
    if (confirmed && !OURS.includes(name)) continue;
    throw new Failure(`${name} disagrees on ${job.path}, ${job.layout}, ${job.n}:\n${sample}\n${reference}`);
  }
  return [entered, { outvoted: [...differing.keys()], firstBytes }];
}

/**
 * Checks that the contestants agree on a job, then times them in turn. The machine's speed drifts, so each is set
 * against the first in the same round, and the median ratio is applied to the first's median time.
 */
export async function race(job: Job, contestants: readonly Contestant[]): Promise<Result> {
  const [entered, found] = await enter(job, contestants);
  const rounds = entered.map((): number[] => []);
  let extraBytes = 0;
  for (const contestant of entered) contestant.pin(job.n < THREADED && !job.isWhole);
  for (let round = 0; round < (job.isWhole ? WHOLE_ROUNDS : ROUNDS); round++) {
    for (const [i, contestant] of entered.entries()) {
      const slow = job.isWhole ? 5 * SLOW_NS : round < 3 ? SLOW_NS : SLOW_NS / 10;
      if (i > 0 && rounds[i][0] > slow) continue;
      const timed = await contestant.ask<Timed>({ ask: 'time' });
      rounds[i].push(timed.ns);
      extraBytes = Math.max(extraBytes, timed.extraBytes ?? 0);
    }
  }
  const relative = (i: number): number => median(rounds[i].map((ns, round) => ns / rounds[0][round]));
  const times = Object.fromEntries(entered.map(({ name }, i) => [name, relative(i) * median([...rounds[0]])]));
  return { job, times, extraBytes, ...found };
}
