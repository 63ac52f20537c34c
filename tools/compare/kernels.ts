// The families of jobs.ts. Their calls are in entries.ts, streams.ts, numpy-ts.ts and worker.py.
import type { Family } from './family.ts';
import { allJobs, type Group, type Job } from './jobs.ts';

type Columns = Family['columns'];

const STDLIB: Columns = [['stdlib', 'stdlib', 'native']];

const ARRAYS: Columns = [
  ['NumPy', 'NumPy', 'native'],
  ['NumPy, one thread each', 'NumPy one thread', 'one thread'],
  ...STDLIB,
  ['JS only, stdlib', 'stdlib', 'js'],
  ['numpy-ts', 'numpy-ts', 'native'],
  ['Limit', 'limit', 'native'],
];

const WITH_C: Columns = [...ARRAYS, ['stdlib C', 'stdlib C', 'native']];

const MOVING: Columns = [
  ['bottleneck', 'bottleneck', 'native'],
  ['bottleneck, one thread each', 'bottleneck', 'one thread'],
  ['pandas', 'pandas', 'native'],
  ['Limit', 'limit', 'native'],
];

const sized = ({ name, layout, n }: Job): string => `${name}, ${layout}, ${n < 1e4 ? n : `10^${Math.log10(n)}`}`;
const streamed = ({ path }: Job): string => `${path}, 10^4 values`;

function family(group: Group, columns: Columns, label = sized): [Group, Family] {
  return [group, { jobs: allJobs().filter((job) => job.family === group), peers: [], columns, label }];
}

export const KERNELS: Record<string, Family> = Object.fromEntries([
  family('strided', WITH_C),
  family('vander', WITH_C),
  family('elementwise', ARRAYS),
  family('reduction', ARRAYS),
  family('moving', MOVING),
  family('accumulator', STDLIB, streamed),
  family('iterator', STDLIB, streamed),
]);
