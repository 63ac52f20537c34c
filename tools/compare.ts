// npm run compare [-- <option>...]: times numlet beside its peers. docs/performance.md describes the method.
//   --only <regex>    the routines, by path       --layout <regex>   the layouts
//   --sizes 16,1e4    the sizes                   --with js,stdlib   the contestants
//   --against <dir>   another built checkout, as the contestants `other` and `other js`
//   --write           puts a full run's results into docs/performance.md
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { buildPackages } from './build.ts';
import { allJobs, type Job } from './compare/jobs.ts';
import { timeLoading } from './compare/loading.ts';
import { type Result, race } from './compare/race.ts';
import { line, publish } from './compare/report.ts';
import { startContestants } from './compare/start.ts';
import { targetsTable } from './compare/targets.ts';
import { allPackages } from './lib/packages.ts';
import { Failure, installTools, root } from './lib/shell.ts';

export default async function compare(args: string[]): Promise<void> {
  const text = { type: 'string' } as const;
  const options = {
    only: text,
    layout: text,
    sizes: text,
    with: text,
    against: text,
    write: { type: 'boolean' },
  } as const;
  const { only = '', layout = '', sizes, with: names, against, write } = parseArgs({ args, options }).values;
  if (write && args.length > 1) throw new Failure('--write needs a full run');
  const isWanted = (job: Job): boolean =>
    new RegExp(only).test(job.path) &&
    new RegExp(layout).test(job.layout) &&
    (sizes?.split(',').map(Number).includes(job.n) ?? true);
  const jobs = allJobs().filter(isWanted);

  await buildPackages(
    allPackages().filter(
      (pkg) =>
        only === '' ||
        jobs.some((job) => job.path === pkg.path) ||
        /^(array|ndarray)\/(bool|complex128|to-iterator|ctor)$/.test(pkg.path),
    ),
  );
  installTools('compare');
  mkdirSync(join(root, '.cache/compare'), { recursive: true });

  const contestants = await startContestants(names?.split(','), against && resolve(against));
  const results: Result[] = [];
  try {
    for (const job of jobs) {
      results.push(await race(job, contestants));
      console.log(line(results[results.length - 1]));
    }
  } finally {
    for (const contestant of contestants) contestant.end();
  }
  const loading = only === '' || only === 'loading' ? timeLoading() : [];
  const versions = [...new Set(contestants.map((contestant) => contestant.version))];
  const report = { results, loading, versions };
  writeFileSync(join(root, '.cache/compare/results.json'), JSON.stringify(report));
  console.log(`\n${targetsTable(results, loading)}`);
  if (write) await publish(report);
}
