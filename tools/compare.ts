// npm run compare [-- <option>...]: times numlet beside its peers. docs/performance.md describes the method.
//   --only <regex>    the routines, by path       --layout <regex>   the layouts
//   --sizes 16,1e4    the sizes                   --with js,stdlib   the contestants
//   --against <dir>   another built checkout, as the contestants `other` and `other js`
//   --family <name>   one of tools/compare/families, and not the kernels; then its races in Chromium,
//                     which `--with browser` runs alone
//   --write           puts the results of a full run, or of a whole family, into docs/performance.md

import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { buildPackages } from './build.ts';
import { timeInBrowser } from './compare/browser.ts';
import { FAMILIES } from './compare/family.ts';
import { allJobs, type Job } from './compare/jobs.ts';
import { timeLoading } from './compare/loading.ts';
import { type Result, race } from './compare/race.ts';
import { familyTable, fillSections, line, measuredOn, publish } from './compare/report.ts';
import { startContestants } from './compare/start.ts';
import { targetsTable } from './compare/targets.ts';
import { allPackages } from './lib/packages.ts';
import { Failure, installTools, root } from './lib/shell.ts';

const CONTESTANTS = [
  'native',
  'one thread',
  'js',
  'stdlib',
  'stdlib C',
  'numpy-ts',
  'NumPy',
  'bottleneck',
  'pandas',
  'limit',
];

export default async function compare(args: string[]): Promise<void> {
  const text = { type: 'string' } as const;
  const options = {
    only: text,
    layout: text,
    sizes: text,
    with: text,
    against: text,
    family: text,
    write: { type: 'boolean' },
  } as const;
  const {
    only = '',
    layout = '',
    sizes,
    with: names,
    against,
    family: chosen,
    write,
  } = parseArgs({ args, options }).values;
  const family = chosen ? FAMILIES[chosen] : undefined;
  if (chosen && !family) throw new Failure(`The families are ${Object.keys(FAMILIES).join(', ')}`);
  if (write && (only || layout || sizes || names || against)) throw new Failure('--write needs a full run');
  const isWanted = (job: Job): boolean =>
    new RegExp(only).test(job.path) &&
    new RegExp(layout).test(job.layout) &&
    (sizes?.split(',').map(Number).includes(job.n) ?? true);
  const jobs = (family?.jobs ?? allJobs()).filter(isWanted);

  await buildPackages(
    allPackages().filter(
      (pkg) =>
        (only === '' && !family) ||
        jobs.some((job) => job.path === pkg.path) ||
        /^(array|ndarray)\/(bool|complex128|to-iterator|ctor)$/.test(pkg.path),
    ),
  );
  installTools('compare');
  mkdirSync(join(root, '.cache/compare'), { recursive: true });

  const usual = family ? ['native', ...family.columns.flatMap(([, ...pair]) => pair)] : CONTESTANTS;
  const contestants = await startContestants(
    names?.split(',') ?? [...usual, 'other', 'other js'],
    against && resolve(against),
  );
  const results: Result[] = [];
  try {
    for (const job of contestants.length > 0 ? jobs : []) {
      results.push(await race(job, contestants));
      console.log(line(results[results.length - 1]));
    }
  } finally {
    for (const contestant of contestants) contestant.end();
  }
  const versions = [...new Set(contestants.map((contestant) => contestant.version))];
  if (chosen && family) {
    const inBrowser = names && names !== 'browser' ? '' : await timeInBrowser(chosen);
    console.log(inBrowser);
    if (write)
      fillSections({
        [chosen]: [measuredOn(versions), familyTable(results, family), inBrowser].filter(Boolean).join('\n\n'),
      });
    return;
  }
  const loading = only === '' || only === 'loading' ? timeLoading() : [];
  const report = { results, loading, versions };
  writeFileSync(join(root, '.cache/compare/results.json'), JSON.stringify(report));
  console.log(`\n${targetsTable(results, loading)}`);
  if (write) await publish(report);
}
