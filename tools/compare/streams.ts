// Accumulators and iterators: one call handles all n values.
import { input, scalar } from './data.ts';
import type { Entry, Library } from './entries.ts';
import type { Job } from './jobs.ts';
import { loop } from './loop.ts';

function accumulatorEntry({ load, name: library }: Library, job: Job): Entry {
  const [x, y] = [input(job, job.n, 0), input(job, job.n, 7)];
  const args = /^(nan)?m(sum|mean|var|stdev|min|max|mae|cov|pcorr)/.test(job.name) ? [job.window] : [];
  const wrapped = library === 'stdlib' && /^nanm(mean|pcorr)/.test(job.name);
  const acc = load(wrapped ? job.path.replace('nan', '') : job.path)(...args);
  const pairs = /mae|mse|cov|pcorr/.test(job.name);
  const [update, gap] = pairs ? ['acc(x[i], y[i])', 'x[i] !== x[i] || y[i] !== y[i]'] : ['acc(x[i])', 'x[i] !== x[i]'];
  const feed = loop(
    'acc, x, y, out',
    `for (let i = 0; i < x.length; i++) out[i] = ${wrapped ? `${gap} ? acc() : ` : ''}${update};`,
  );
  const out = new Float64Array(job.n);
  return { call: [feed, acc, x, y, out], read: () => scalar(out[job.n - 1]) };
}

function iteratorEntry({ load }: Library, job: Job): Entry {
  const { n, name, path } = job;
  const [f, iterate, x, y] = [load(path), load('array/to-iterator'), input(job, n, 0), input(job, n, 7)];
  const drain = loop(
    'it',
    'let sum = 0; for (let r = it.next(); !r.done; r = it.next()) sum += Math.min(Math.abs(r.value), 9); return sum;',
  );
  // Neither ever settles the answer, so every value is read.
  const test = name.includes('every') ? (value: number) => value < 2 : (value: number) => value > 2;
  let call: () => unknown;
  if (path.startsWith('simulate')) call = () => drain(f({ period: 100, iter: n }));
  else if (path.includes('sequences')) call = () => Array.from({ length: n / 50 }, () => drain(f({ iter: 50 })))[0];
  else if (path.startsWith('math')) call = () => drain(f(iterate(x), iterate(y)));
  else if (name === 'to-iterator') call = () => drain(f(x));
  else if (name === 'cusome') call = () => drain(f(iterate(x), n / 2));
  else {
    const make = name.includes('some') ? () => f(iterate(x), 5, test) : () => f(iterate(x), test);
    call = name.startsWith('cu') ? () => drain(make()) : make;
  }
  return { call: [call], read: scalar };
}

export function streamEntry(library: Library, job: Job): Entry {
  return job.family === 'accumulator' ? accumulatorEntry(library, job) : iteratorEntry(library, job);
}
