// npm run accuracy [-- <option>...]: measures the errors of the special functions and distributions, and of their
// peers', against mpmath. It needs python3 with mpmath and SciPy, and fails if one of ours is beyond its bound.
//   --points 250   the rows of each table, ordinary and hard alike
//   --solvers      measures the solvers beside SciPy's instead
//   --models       measures ols on NIST's linear problems instead, beside statsmodels
//   --nist <file>  with --solvers or --models, NIST's problems as JSON; docs/accuracy.md gives its form
//   --last-digits  measures the scalar functions' errors in ulps beside stdlib's instead; --seed 1 picks the points
//   --distributions  with --last-digits, measures those of the distributions' members
//   --write        puts the result into docs/accuracy.md

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { compareDistributionDigits } from './accuracy/distribution-digits.ts';
import { compareLastDigits } from './accuracy/last-digits.ts';
import { compareModels } from './accuracy/models.ts';
import { answersOf, cephes, jstat, numlet, scipyAnswers, stdlib } from './accuracy/peers.ts';
import { report } from './accuracy/report.ts';
import { compareSolvers } from './accuracy/solvers.ts';
import { buildPackages } from './build.ts';
import { selectPackages } from './lib/packages.ts';
import { Failure, installTools, readJson, root, run } from './lib/shell.ts';
import { BOUNDS, distributionCases, errorOf, functionCases, type Table } from './testing/probability.ts';

function writeSection(name: string, text: string): void {
  const file = join(root, 'docs/accuracy.md');
  const section = new RegExp(`(?<=<!-- ${name} -->\n).*?(?=<!-- end -->)`, 's');
  writeFileSync(file, readFileSync(file, 'utf8').replace(section, `${text}\n`));
}

export default async function accuracy(args: string[]): Promise<void> {
  const options = {
    points: { type: 'string', default: '250' },
    write: { type: 'boolean' },
    solvers: { type: 'boolean' },
    models: { type: 'boolean' },
    nist: { type: 'string' },
    'last-digits': { type: 'boolean' },
    distributions: { type: 'boolean' },
    seed: { type: 'string', default: '1' },
  } as const;
  const { values } = parseArgs({ args, options });
  const { points, write, solvers, models, nist, 'last-digits': lastDigits, distributions, seed } = values;
  if (lastDigits) {
    await buildPackages(selectPackages([distributions ? 'stats/base/dists' : 'math/base/special']));
    installTools('compare');
    const { text, short } = await (distributions ? compareDistributionDigits() : compareLastDigits(seed));
    console.log(text);
    if (write) writeSection(distributions ? 'distribution-digits' : 'last-digits', text);
    if (short.length > 0) throw new Failure(`The mean error is too large in ${short.join(', ')}`);
    return;
  }
  if (models) {
    if (!nist) throw new Failure('--models needs --nist');
    await buildPackages(selectPackages(['stats/ols']));
    const text = await compareModels(nist);
    console.log(text);
    if (write) writeSection('models', text);
    return;
  }
  if (solvers) {
    if (write && !nist) throw new Failure('--write needs --nist');
    await buildPackages(selectPackages(['optimize', 'integrate']));
    const text = await compareSolvers(nist);
    console.log(text);
    if (write) writeSection('solvers', text);
    return;
  }
  if (!/^[1-9]\d*$/.test(points)) throw new Failure('--points needs a positive integer');
  await buildPackages(selectPackages(['math/base/special', 'stats/base/dists']));
  installTools('compare');

  const dir = join(root, '.cache/accuracy');
  mkdirSync(dir, { recursive: true });
  console.log('Computing the tables with mpmath...');
  run('python3', ['tools/tables/probability', points, join(dir, 'mpmath.json')]);
  const tables = readJson<Record<string, Table>>(join(dir, 'mpmath.json'));
  const cases = [...functionCases(tables.special), ...distributionCases(tables.distributions)];

  const [ours, ...peers] = [numlet, stdlib, jstat, cephes].map((library) => answersOf(library(cases), cases));
  const text = report(cases, ours, [...peers, scipyAnswers(cases, dir)]);
  console.log(text);

  const wrong = cases.filter((item, i) => errorOf(ours.values[i] ?? null, item) > BOUNDS[item.kind]);
  const lines = wrong.map((item) => `${item.routine} ${item.variant}(${item.args.join(', ')}) is beyond its bound`);
  if (lines.length > 0) throw new Failure(lines.join('\n'));
  if (write) writeSection('probability', text);
}
