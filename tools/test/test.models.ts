// The programs of docs/examples that fit models give R's numbers, which tools/tables/models.py has written.
import { readFileSync } from 'node:fs';
import { close, test } from '@numlet/testing';
import { assertFields } from '../../packages/base/families/models/regression/test/suite.ts';

const expected = JSON.parse(readFileSync(new URL('fixtures/models.json', import.meta.url), 'utf8'));

/** A program's exports, and what it printed. */
async function run(name) {
  const [{ log }, lines] = [console, []];
  console.log = (line) => lines.push(line);
  try {
    return { ...(await import(`../../docs/examples/${name}.ts`)), report: lines.join('\n') };
  } finally {
    console.log = log;
  }
}

test("penguins.ts agrees with R's lm", async (t) => {
  const { model, predicted, report } = await run('penguins');
  assertFields(t, { ...model, predicted: [predicted.fit, predicted.lower, predicted.upper] }, expected.penguins, 1e-10);
  t.match(report, /species\[Gentoo\].*missing value: 2/s);
});

test("cars.ts agrees with R's glm", async (t) => {
  const { model, predicted, report } = await run('cars');
  assertFields(t, { ...model, predicted }, expected.cars, 1e-10);
  t.match(report, /Logistic regression, on 400 rows/);
});

test("barley.ts agrees with R's power.t.test, shapiro.test, aov and TukeyHSD", async (t) => {
  const { needed, normality, spreads, overall, pairs, report } = await run('barley');
  const differences = pairs.comparisons.map(({ difference }) => difference);
  const found = { needed, normality: normality.pValue, spreads: spreads.pValue, overall: overall.pValue, differences };
  assertFields(t, found, expected.barley, 1e-10);
  // R has the studentised range to an absolute 1e-8, and its quantile to fewer digits.
  for (const [k, { pValue, ci }] of pairs.comparisons.entries()) {
    close(t, pValue, expected.tukey.pValue[k], 1e-8);
    close(t, ci[0], expected.tukey.lower[k], 1e-5);
  }
  t.match(report, /needs 9 plots, and has 10.*Waseca - Morris/s);
});
