// ols and statsmodels' OLS on NIST's linear problems, against exact arithmetic.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { table } from '../compare/table.ts';
import { Failure, readJson, root } from '../lib/shell.ts';

interface NistSet {
  model: 'polynomial' | 'linear';
  certified: number[];
  x: number[] | number[][];
  y: number[];
}

interface Fit {
  coefficients: number[];
  stderr: number[];
}

/** The digits that ols promises, against exact arithmetic. */
const BOUNDS = [12, 10];

const PEER = `import json, sys, statsmodels, statsmodels.api as sm
fits = [sm.OLS(y, rows).fit() for rows, y in json.load(sys.stdin)]
print(json.dumps([statsmodels.__version__, [{"coefficients": list(f.params), "stderr": list(f.bse)} for f in fits]]))`;

/** The fewest right digits among some values, up to 15. An error is measured beside `sizes`. */
function digitsOf(found: readonly number[], right: readonly number[], sizes = right): number {
  const digits = right.map((value, j) => -Math.log10(Math.abs((found[j] - value) / sizes[j])) || 0);
  return Math.max(0, Math.min(15, ...digits));
}

/** With the column of ones. */
function designOf({ model, certified, x }: NistSet): number[][] {
  return x.map((row) => (model === 'polynomial' ? certified.map((_, k) => (row as number) ** k) : [1, row].flat()));
}

/** The table for docs/accuracy.md. */
export async function compareModels(file: string): Promise<string> {
  // These are loaded once they are built.
  const [{ default: ols }, { exactFit }] = await Promise.all(
    ['@numlet/stats-ols', pathToFileURL(join(root, 'packages/base/families/models/regression/test/exact.ts')).href].map(
      (name) => import(name),
    ),
  );
  const sets = Object.entries(readJson<{ sets: Record<string, NistSet> }>(file).sets);
  const input = JSON.stringify(sets.map(([, set]) => [designOf(set), set.y]));
  const [version, theirs]: [string, Fit[]] = JSON.parse(
    execFileSync('python3', ['-c', PEER], { input, encoding: 'utf8' }),
  );
  const rows = sets.map(([name, set], k) => {
    const design = designOf(set);
    const right: Fit = exactFit(design, set.y);
    const ours: Fit = ols(
      design.map((row) => row.slice(1)),
      set.y,
    );
    const sizes = right.stderr.map((value, j) => value || right.coefficients[j]);
    const scoreOf = (fit: Fit): number[] => [
      digitsOf(fit.coefficients, right.coefficients),
      digitsOf(fit.stderr, right.stderr, sizes),
    ];
    if (scoreOf(ours).some((digits, j) => digits < BOUNDS[j]))
      throw new Failure(`${name} has only ${scoreOf(ours).join(' and ')} digits`);
    return [
      name,
      ...[digitsOf(ours.coefficients, set.certified), ...scoreOf(ours), ...scoreOf(theirs[k])].map((digits) =>
        digits.toFixed(1),
      ),
    ];
  });
  return table(
    ['Set', 'Certified', 'Coefficients', 'Errors', `statsmodels ${version}: coefficients`, 'Its errors'],
    rows,
  );
}
