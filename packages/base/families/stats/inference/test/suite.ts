import array from '@numlet/ndarray-array';
import slice from '@numlet/ndarray-slice';
import groupBy from '@numlet/stats-group-by';
import { accessor, close, random, type Test, test, throws } from '@numlet/testing';
import experiments from './fixtures/experiments.json' with { type: 'json' };
import results from './fixtures/results.json' with { type: 'json' };

export { experiments };

export const data = Object.fromEntries(results.data);

export function near(t: Test, actual: number, expected: number, tolerance = 1e-13, label = 'value'): void {
  close(t, actual, expected, tolerance * Math.abs(expected), label);
}

const resolved = (arg) =>
  typeof arg === 'string' ? (data[arg] ?? arg) : arg?.groups ? { groups: data[arg.groups] } : arg;

/** The same numbers in every kind of container. */
function formsOf(x: number[]): unknown[] {
  const reversed = slice(array([...x].reverse().flatMap((value) => [NaN, value])), '::-2');
  return [
    Object.freeze([...x]),
    Float64Array.from(x),
    accessor(x),
    { ...x, length: x.length },
    array(x),
    reversed,
    structuredClone(reversed),
  ];
}

/** What holds for every test. `name` is that of its cases in the table, and starts its errors. */
export function testAgainstTable(name: string, f, isStrict = false): void {
  const cases = (results[name] ?? experiments[name]).map(([args, expected, tolerance = 2e-12]) => [
    args.map(resolved),
    expected,
    JSON.stringify(args),
    tolerance,
  ]);

  test(`${name}: agrees with SciPy, R and mpmath`, (t) => {
    for (const [args, expected, label, tolerance] of cases) {
      const result = f(...args);
      for (const [key, value] of Object.entries(expected)) {
        for (const [i, part] of [value].flat().entries())
          near(t, [result[key]].flat()[i], Number(part), tolerance, `${label}: ${key}`);
      }
      t.equal(result.rejected, result.pValue <= result.alpha);
    }
  });

  test(`${name}: prints its method and p-value, and serialises`, (t) => {
    for (const [args] of cases) {
      const { print, method, pValue } = f(...args);
      const shown = Number(/pValue: (.*)/.exec(print({ digits: 8 }))[1]);
      t.ok(print().startsWith(`${method}\n`) && Math.abs(shown - pValue) <= 0.05 * pValue);
      t.equal(JSON.parse(JSON.stringify(f(...args))).pValue, pValue);
    }
  });

  const [[args]] = cases;
  const leading = args.at(-1).constructor === Object ? args.slice(0, -1) : args;

  test(`${name}: refuses bad options, and those of other libraries`, (t) => {
    throws(t, () => f(...leading, { alpha: 5 }), RangeError, `${name}: options.alpha must be from 0 to 1, but is 5`);
    for (const alpha of [NaN, null, '0.1']) throws(t, () => f(...leading, { alpha }), TypeError, /options\.alpha/);
    throws(t, () => f(...leading, { alternative: 'two.sided' }), TypeError, /alternative/);
    throws(t, () => f(...leading, { confidence_level: 0.9 }), TypeError, /no option confidence_level; use alpha/);
    for (const key of ['axis', 'nan_policy', 'paired'])
      throws(t, () => f(...leading, { [key]: 1 }), TypeError, /there is no option/);
    if (isStrict) {
      throws(t, () => f(...leading, { comment: 'mine' }), TypeError, /there is no option comment/);
      throws(t, () => f(...leading, {}, 1), TypeError, /an argument after the options/);
      throws(t, () => f(...leading, [1, 2]), TypeError, /options must be/);
    } else t.equal(f(...leading, { comment: 'ignored' }).pValue, f(...leading, undefined).pValue);
  });

  if (typeof args[0][0] !== 'number') return;
  const [x, ...rest] = args;

  test(`${name}: takes any array-like or 1-d ndarray, and leaves it alone`, (t) => {
    const { pValue } = f(...args);
    for (const form of formsOf(x)) for (let pass = 0; pass < 2; pass++) t.equal(f(form, ...rest).pValue, pValue);
    const typed = Float64Array.from(x);
    f(typed, ...rest);
    t.deepEqual([...typed], x);
  });

  test(`${name}: refuses a missing value, or too few, by name`, (t) => {
    for (const bad of [NaN, null, undefined, '1', [1]]) {
      throws(t, () => f(x.with(2, bad), ...rest), TypeError, new RegExp(`^${name}: (x|samples\\[0\\])\\[2\\] must be`));
    }
    throws(t, () => f([], ...rest), RangeError, /the length of (x|samples\[0\]) must be at least/);
    for (const bad of [3, 'abc', null, new Set(x), array([x, x])])
      throws(t, () => f(bad, ...rest), TypeError, /must be an array-like/);
  });
}

/** Multiplying by a power of two, or adding a large integer to small ones, changes no digit of the data. */
export function testInvariance(
  name: string,
  run: (map: (value: number) => number) => { statistic: number; pValue: number },
): void {
  test(`${name}: does not depend on the scale or the offset of the data`, (t) => {
    const expected = run((value) => value);
    for (const map of [
      (v) => v * 2 ** 1019,
      (v) => v * 2 ** 531,
      (v) => v / 2 ** 531,
      (v) => v / 2 ** 1000,
      (v) => v + 2 ** 50,
    ]) {
      const { statistic, pValue } = run(map);
      near(t, statistic, expected.statistic, 1e-14, `${map}`);
      near(t, pValue, expected.pValue, 1e-13, `${map}`);
    }
  });
}

/** The average rank of each value, by counting. */
export function slowRanks(x: readonly number[]): number[] {
  return x.map(
    (value) => x.filter((other) => other < value).length + (x.filter((other) => other === value).length + 1) / 2,
  );
}

/** Whether `run` gives, for each alternative, the share of the equally likely `outcomes` that is as extreme. */
export function isExact(outcomes: readonly number[], observed: number, run: (alternative: string) => number): boolean {
  const less = outcomes.filter((value) => value <= observed).length / outcomes.length;
  const greater = outcomes.filter((value) => value >= observed).length / outcomes.length;
  const expected = { less, greater, 'two-sided': Math.min(2 * less, 2 * greater, 1) };
  return Object.entries(expected).every(([alternative, p]) => Math.abs(run(alternative) - p) <= 1e-14 * p);
}

/** Every order of the values. */
export function permutationsOf<T>(values: readonly T[]): T[][] {
  if (values.length < 2) return [[...values]];
  return values.flatMap((value, i) => permutationsOf(values.toSpliced(i, 1)).map((rest) => [value, ...rest]));
}

/** Seeded standard normal numbers, by Box and Muller's method. */
export function normals(seed: number): (n: number) => number[] {
  const next = random(seed);
  return (n) => Array.from({ length: n }, () => Math.sqrt(-2 * Math.log(1 - next())) * Math.cos(2 * Math.PI * next()));
}

/** Asserts that a trial succeeds at a rate, to within 3.5 standard errors. */
export function assertRate(t: Test, rate: number, trials: number, trial: (k: number) => boolean, label: string): void {
  const found = Array.from({ length: trials }, (_, k) => trial(k)).filter(Boolean).length / trials;
  close(t, found, rate, 3.5 * Math.sqrt((rate * (1 - rate)) / trials), label);
}

/** Every way to give a test its groups. `withLabels` calls it with values and their grouping. */
export function testGroupForms(name: string, f, withLabels = (x, groups) => f(x, groups)): void {
  test(`${name}: takes a list or a record of samples, labels, and the result of groupBy`, (t) => {
    const samples = [
      [1, 4, 2.5],
      [7, 3, 9, 4],
      [5, 5.5, 12],
    ];
    const [x, codes] = [samples.flat(), Int32Array.from(samples.flatMap((sample, k) => sample.map(() => k)))];
    const { pValue } = withLabels(
      x,
      Array.from(codes, (code) => 'abc'[code]),
    );
    const keys = ['a', 'b', 'c'];
    for (const found of [
      f(samples),
      f([Float32Array.from(samples[0]), array(samples[1]), accessor(samples[2])], { alpha: 0.1 }),
      f({ a: samples[0], b: samples[1], c: samples[2] }, undefined),
      f(x, groupBy(codes)),
      withLabels(x, groupBy({ late: Array.from(codes, (code) => code > 1), code: codes })),
      f(x, { keys: [...keys, null], codes }, { alpha: 0.1 }),
      withLabels(x, { keys: { first: [1, 1, 2], second: ['u', 'v', 'u'] }, codes }),
    ])
      t.equal(found.pValue, pValue);
    throws(t, () => f(x, { keys: ['a', 'b', null], codes }), TypeError, /the key of row 7 in/);
    throws(t, () => f(x, { keys: ['a', 'b'], codes }), TypeError, /the key of row 7 in/);
    throws(t, () => f(x, { codes }), TypeError, /keys must be those of groupBy/);
    throws(t, () => f(x.slice(1), { keys, codes }), RangeError, /the length of/);
    throws(t, () => f([x]), RangeError, /the number of samples must be at least 2/);
    throws(t, () => f([x, []]), RangeError, /the length of samples\[1\]/);
    throws(t, () => f({ a: x, b: [1, null] }), TypeError, /samples\[b\]\[1\] must be/);
  });
}
