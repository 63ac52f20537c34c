import array from '@numlet/ndarray-array';
import ttest from '@numlet/stats-ttest';
import { test, throws } from '@numlet/testing';

test('report: has the hypothesis, the figures and the decision', (t) => {
  const { print } = ttest([4, 4.5, 6, 6.2, 5, 8.1], { alpha: 0.07, alternative: 'greater' });
  const figures = [
    'mean: 5.63',
    'statistic: 9.35',
    'df: 5',
    'pValue: 1.2e-4',
    '93% confidence interval: [4.58, Infinity]',
  ];
  const body = `One-sample t-test\n\nAlternative hypothesis: the mean is greater than 0\n\n    ${figures.join('\n    ')}\n`;
  t.equal(print({ digits: 2, decision: false }), body);
  t.equal(print({ digits: 2 }), `${body}\nThe null hypothesis is rejected at the 7% level.\n`);
  t.match(ttest([-1, 2]).print(), /is not rejected at the 5% level/);
  t.match(ttest([0, 0]).print(), /No decision/);
  t.match(ttest([1e200, 3e200]).print(), /mean: 2\.000e\+200/);
  for (const options of [3, { digits: 0 }, { digits: 101 }, { decision: 1 }])
    throws(t, () => print(options), TypeError, /^print: options/);
});

test('samples: booleans and exact BigInts count as numbers', (t) => {
  const { pValue } = ttest([1, 0, 1, 1]);
  const flags = [true, false, true, true];
  for (const x of [flags, array(flags, { dtype: 'bool' }), BigInt64Array.of(1n, 0n, 1n, 1n), Uint8Array.of(1, 0, 1, 1)])
    t.equal(ttest(x).pValue, pValue);
  throws(t, () => ttest([1n, 2n ** 53n + 1n]), RangeError, /x\[1\] must be exact in float64/);
});

test('samples: an ndarray must be real, and lie inside its buffer', (t) => {
  const complex = array([1, 2, 3], { dtype: 'complex128' });
  t.equal(complex.data.length, 3);
  for (const x of [complex, structuredClone(complex)]) throws(t, () => ttest(x), TypeError);
  const outside = {
    dtype: 'float64',
    data: new Float64Array(3),
    shape: [3],
    strides: [1],
    offset: 1,
    order: 'row-major',
  };
  throws(t, () => ttest(outside), RangeError, /x reaches outside its buffer/);
});
