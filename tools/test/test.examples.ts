import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from '@numlet/testing';

const expected = JSON.parse(readFileSync(new URL('fixtures/examples.json', import.meta.url), 'utf8'));

/** Runs a program in a folder of its own. `pick` turns its exports, `m`, into plain data. */
function run(name, pick, inspect = (_dir) => {}) {
  const url = new URL(`../../docs/examples/${name}`, import.meta.url);
  const loader = ['--import', import.meta.resolve('tsx/esm')];
  const code = `const m = await import('${url}'); console.log(JSON.stringify((${pick})(m)));`;
  const cwd = mkdtempSync(join(tmpdir(), 'numlet-example-'));
  try {
    const lines = execFileSync(process.execPath, [...loader, '--input-type=module', '-e', code], {
      cwd,
      encoding: 'utf8',
    })
      .trim()
      .split('\n');
    inspect(cwd);
    return { ...JSON.parse(lines.pop()), report: lines.join('\n') };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

function assertAgrees(t, actual, wanted, tolerance = 1e-10) {
  for (const key of Object.keys(wanted)) {
    const [ours, theirs] = [actual, wanted].map((results) => [results[key]].flat(2));
    const agrees = theirs.every((value, i) => Math.abs(ours[i] - value) <= tolerance * Math.abs(value));
    t.ok(ours.length === theirs.length && agrees, `${key}: ${ours}, where NumPy and SciPy give ${theirs}`);
  }
}

test('strikes.ts agrees with NumPy, names its kernel and draws its plots', (t) => {
  const pick = `({ scores, correlations, line, percentiles, bins }) => ({
    scores: [[...scores][0], [...scores].at(-1)].map((row) => [...row]),
    correlations: [...correlations].map((row) => [...row]),
    line: [...line], percentiles: [...percentiles], counts: [...bins.counts] })`;
  const found = run('strikes.ts', pick, (dir) =>
    t.match(readFileSync(join(dir, 'strikes.svg'), 'utf8'), /speed in knots/),
  );
  assertAgrees(t, found, expected.strikes);
  t.match(found.report, /mean speed is 153\.54 knots.*kernel in use is (avx512|avx2|baseline|wasm|js)\./s);
});

test('flights.ts agrees with pandas and SciPy, and writes its plot and its JSON', (t) => {
  const pick = `({ byMeans, byRanks, independence }) => Object.fromEntries(
    Object.entries({ byMeans, byRanks, independence }).map(([name, test]) => [name, [test.statistic, test.pValue]]))`;
  const stored = {};
  const found = run('flights.ts', pick, (dir) => {
    t.match(readFileSync(join(dir, 'flights.svg'), 'utf8'), /airport: ORD/);
    Object.assign(stored, JSON.parse(readFileSync(join(dir, 'flights.json'), 'utf8')));
  });
  const { keys, ...numbers } = expected.flights;
  t.deepEqual(
    stored.summary.map(({ origin, month }) => [origin, month]),
    keys,
  );
  const { missing, ...overview } = stored.overview;
  t.deepEqual(missing, { delay: 0, distance: 0 });
  assertAgrees(
    t,
    {
      ...found,
      overview: Object.values(overview).map(Object.values),
      summary: stored.summary.map(({ count, mean, p95 }) => [count, mean, p95]),
      late: stored.late.counts,
    },
    numbers,
  );
});

test('seasons.ts agrees with SciPy', (t) => {
  const pick = `({ seasonal, power, peak }) =>
    ({ seasonal: [...seasonal].filter((_, i) => i % 1000 === 0), power: [...power].filter((_, i) => i % 30 === 0), peak })`;
  const found = run('seasons.ts', pick);
  assertAgrees(t, found, expected.seasons);
  t.match(found.report, /lasts 24 hours/);
});

test('carbon.ts agrees with SciPy, and draws its spectrogram', (t) => {
  const pick = `({ cycles, summits, times, power, tones, peaks }) => ({
    cycles: [...cycles].filter((_, i) => i % 100 === 50), summits: [...summits.indices], times: [...times],
    power: [...[...power][8]].slice(4), tones, prominences: [...peaks.prominences], widths: [...peaks.widths] })`;
  const found = run('carbon.ts', pick, (dir) =>
    t.match(readFileSync(join(dir, 'carbon.svg'), 'utf8'), /cycles a year/),
  );
  assertAgrees(t, found, expected.carbon);
  t.match(found.report, /In 61 years it peaks 61 times.*peaks at 1, 2/s);
});

test('occupations.ts agrees with scikit-learn', (t) => {
  const pick = `({ alike, model, inertia, eras }) => ({
    alike: [...alike.indices], distances: [...alike.distances].slice(1), components: [...model.components.data],
    variance: model.variance, ratio: model.ratio, inertia, eras: eras.map(Object.values) })`;
  const found = run('occupations.ts', pick);
  assertAgrees(t, found, expected.occupations);
  t.match(found.report, /255 occupations in 15 US censuses.*Most like Blacksmith/s);
});

test('growth.ts agrees with SciPy, and draws its curve', (t) => {
  const pick = `({ fit, reached, sooner }) =>
    ({ params: Object.values(fit.params), stderr: Object.values(fit.stderr), reached, sooner })`;
  const found = run('growth.ts', pick, (dir) => t.match(readFileSync(join(dir, 'growth.svg'), 'utf8'), /millions/));
  // A minimum is flat, so SciPy finds it to half of the digits.
  assertAgrees(t, found, expected.growth, 1e-7);
});

test('stocks.ts agrees with NumPy and SciPy, where it draws to within the noise of the draws', (t) => {
  const pick = `({ volatility, covariance, outcomes, puts }) =>
    ({ ...volatility, distribution: 0, covariance: [...covariance.data], outcomes: [...outcomes], puts: [...puts] })`;
  const found = run('stocks.ts', pick, (dir) => t.match(readFileSync(join(dir, 'stocks.svg'), 'utf8'), /dollars/));
  const { ci, outcomes, ...exact } = expected.stocks;
  assertAgrees(t, found, exact);
  assertAgrees(t, found, { ci }, 0.02);
  assertAgrees(t, found, { outcomes }, 0.005);
});
