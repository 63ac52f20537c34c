// npm run compare [-- <option>...]: times numlet beside its peers. docs/performance.md describes the method.
//   --family a,b      the families, or `loading`; by default all
//   --only <regex>    the routines, by path       --layout <regex>   the layouts
//   --sizes 16,1e4    the sizes                   --with js,stdlib   the contestants, or `browser` for Chromium
//   --against <dir>   another built checkout, as the contestants `other` and `other js`
//   --write           puts the results of whole families into docs/benchmarks.md, and sums them up

import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { buildPackages } from './build.ts';
import { timeInBrowser } from './compare/browser.ts';
import type { Job, Result } from './compare/jobs.ts';
import { timeLoading } from './compare/loading.ts';
import { race } from './compare/race.ts';
import { FAMILIES } from './compare/registry.ts';
import { line, paragraphsOf, writeSection } from './compare/report.ts';
import { startContestants } from './compare/start.ts';
import { writeSummary } from './compare/summary.ts';
import { allPackages } from './lib/packages.ts';
import { Failure, installTools, root } from './lib/shell.ts';

interface Choice {
  isWanted(job: Job): boolean;
  names?: string[];
  against?: string;
}

/** Times a family, and gives the paragraphs of its section. */
async function timeFamily(name: string, { isWanted, names, against }: Choice): Promise<string[]> {
  const family = FAMILIES[name];
  const jobs = family.jobs.filter(isWanted);
  if (jobs.length === 0) return [];
  const usual = ['native', ...family.columns.flatMap(([, ...pair]) => pair), 'other', 'other js'];
  const results: Result[] = [];
  const versions = new Set<string>();
  for (const heat of jobs[0].isWhole ? jobs.map((job) => [job]) : [jobs]) {
    const contestants = await startContestants(names ?? usual, against);
    try {
      for (const job of contestants.length > 0 ? heat : []) {
        results.push(await race(job, contestants));
        console.log(line(results[results.length - 1]));
      }
      // Only now is it known which libraries a contestant has loaded.
      for (const contestant of contestants) versions.add(await contestant.ask({ ask: 'version' }));
    } finally {
      for (const contestant of contestants) contestant.end();
    }
  }
  const inBrowser = (names?.includes('browser') ?? true) ? await timeInBrowser(name) : '';
  if (inBrowser) console.log(inBrowser);
  return [...paragraphsOf(family, results, [...versions]), inBrowser];
}

export default async function compare(args: string[]): Promise<void> {
  const text = { type: 'string' } as const;
  const narrowing = { only: text, layout: text, sizes: text, with: text, against: text };
  const { values } = parseArgs({ args, options: { ...narrowing, family: text, write: { type: 'boolean' } } });
  const { only = '', layout = '', sizes, against, write } = values;
  const isNarrowed = Object.keys(narrowing).some((key) => key in values);
  const known = [...Object.keys(FAMILIES), 'loading'];
  const chosen = values.family?.split(',') ?? (isNarrowed ? Object.keys(FAMILIES) : known);
  if (!chosen.every((name) => known.includes(name))) throw new Failure(`The families are ${known.join(', ')}`);
  if (write && isNarrowed) throw new Failure('--write needs whole families');
  const isWanted = (job: Job): boolean =>
    new RegExp(only).test(job.path) &&
    new RegExp(layout).test(job.layout) &&
    (sizes?.split(',').map(Number).includes(job.n) ?? true);

  await buildPackages(allPackages());
  installTools('compare');
  mkdirSync(join(root, '.cache/compare'), { recursive: true });
  const choice = { isWanted, names: values.with?.split(','), against: against && resolve(against) };
  for (const name of chosen) {
    const paragraphs = name === 'loading' ? [timeLoading()] : await timeFamily(name, choice);
    if (name === 'loading') console.log(paragraphs[0]);
    if (write) writeSection(name, paragraphs);
  }
  if (write) await writeSummary();
}
