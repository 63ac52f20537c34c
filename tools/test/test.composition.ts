// One routine's result as the next one's input, and the slips that other libraries' habits bring.

import { readOptions, readStrictOptions } from '@numlet/base-input';
import { same, test, testBackends, throws } from '@numlet/testing';
import { makeVector, vectorFromArray } from 'apache-arrow';
import { gaxpy, gcopy, gvander, toSorted } from 'numlet/blas';
import { matmul, norm } from 'numlet/linalg';
import { add, greater, where } from 'numlet/math';
import {
  any,
  array,
  compress,
  countTruthy,
  every,
  fill,
  fromScalar,
  reshape,
  slice,
  take,
  transpose,
  zeros,
} from 'numlet/ndarray';
import { array as arrays, base, sample, shuffle } from 'numlet/random';
import * as stats from 'numlet/stats';

const { argmax, incrnanmean, max, mean, movingMean, nanmean, nanmedian, nansum, ttest, ttest2, variance } = stats;
const { normal, t: student } = stats.dists;

const X = array([
  [1, 5, 2],
  [7, 3, 4],
]);
const tops = [...X].map((row) => max(row));

testBackends('a list of results of rank 0 gives its values', (t) => {
  same(t, [nansum(tops), mean(tops), mean([3, ...tops]), ...add(tops, 1)], [12, 6, 5, 6, 8]);
  const large = [...X].map((row) => any(greater(row, 6)));
  same(t, compress(X, large).data, [7, 3, 4]);
  t.deepEqual([every(large), countTruthy(large), where(large, 1, 0)[0]], [false, 1, 0]);
});

test('a result of rank 0 serves as an option, a subscript, a selector and a key', (t) => {
  t.equal(ttest([1, 2, 4], { mu: mean(X) }).pValue, ttest([1, 2, 4], { mu: 22 / 6 }).pValue);
  const best = argmax(array([3, 9, 4]));
  same(
    t,
    [X.get(best, best), X.iget(best), ...slice(X, best, null), ...slice(X, 0, { start: best })],
    [3, 5, 7, 3, 4, 5, 2],
  );
  same(t, take(X, [best], { dim: best }).data, [5, 3]);
  t.equal(zeros([2]).set(best, max(X)).get(1), 7);
  t.deepEqual([`${max(X)}`, ['a', 'b', 'c'][best], `${fromScalar({ re: 1, im: 2 })}`], ['7', 'b', '1 + 2i']);
  t.match(best.toString(), /^ndarray\( 'int32'/);
  t.equal(`${X}`, X.toString());
});

test('what is no number is refused by its name, and not skipped as missing', (t) => {
  const generic = (list) => array(list, { dtype: 'generic' });
  throws(t, () => nansum([{ v: 1 }, { v: 2 }]), TypeError, /nansum: x\[0\] must be a number, but is an Object/);
  throws(t, () => nanmedian(generic([1, '10', 3])), TypeError, /x\[1\] must be a number, but is '10'/);
  throws(t, () => movingMean(generic([1, '10', 3]), 2, { minCount: 1 }), TypeError, /x\[1\]/);
  throws(t, () => nanmean([1, new Date(0)]), TypeError, /x\[1\] must be a number, but is a Date/);
  throws(t, () => mean(transpose(reshape(generic([1, 2, 'c', 4]), [2, 2]))), TypeError, /x\[0\]\[1\]/);
  const out = [9, 9];
  throws(t, () => add.assign([1, '2'], 1, out), TypeError, /x\[1\]/);
  same(t, out, [9, 9]);
  // An accumulator has always parsed text, and taken a Date as its time.
  const acc = incrnanmean();
  same(t, [acc('10'), acc(new Date(20)), acc('NA')], [10, 15, 15]);
  for (const stray of [{ v: 1 }, [], () => 1]) throws(t, () => acc(stray), TypeError, /must be a number/);
});

test("a distribution refuses other libraries' further arguments, where they would have changed the answer", (t) => {
  for (const call of [
    () => normal.cdf(1.96, 0, 1, false),
    () => normal.cdf(1.96, 0, 1, 0),
    () => normal.cdf(1.96, 0, 1, true, true),
    () => normal.pdf(1.96, 0, 1, true),
    () => normal.quantile(0.1, 0, 1, { lower_tail: false }),
    () => normal.cdf.factory(0, 1)(1.96, false),
  ])
    throws(t, call, TypeError, /an argument after ., mu, sigma must be absent \(use .upper or .log\)/);
  throws(t, () => student.cdf(2, 10, 3, 1.5), TypeError, /shift and scale/);
  throws(t, () => student.cdf.factory(10, 0, 1.5), TypeError, /shift and scale/);
  const p = normal.cdf(1.96, 0, 1);
  same(t, [normal.cdf(1.96, 0, 1, true), normal.cdf(1.96, 0, 1, 1, 0), normal.cdf(1.96, 0, 1, { id: 1 })], [p, p, p]);
  same(t, [student.cdf(2, 10, 0, 1), normal.pdf(0, 0, 1, false)], [student.cdf(2, 10), normal.pdf(0, 0, 1)]);
  same(
    t,
    [...[1.96, 1.96].map(normal.cdf.factory(0, 1)), ...[1.96, 1.96].map((x, ...rest) => normal.cdf(x, 0, 1, ...rest))],
    [p, p, p, p],
  );
  t.equal(normal.cdf.length, 3);
});

test("a misspelt option is refused, and a caller's own key is not", (t) => {
  throws(t, () => variance(X, { corection: 0 }), TypeError, /no option corection; did you mean correction\?/);
  for (const key of ['dmis', 'dimms']) throws(t, () => mean(X, { [key]: [0] }), TypeError, /did you mean dims\?/);
  const known = ['dims', 'dtype', 'order', 'seed', 'size', 'state', 'mode', 'alpha', 'range', 'bins', 'copy'];
  for (const key of 'time sims type border orders speed side stats status model alpha2 ranges wins date'.split(' '))
    t.deepEqual(readOptions('f', { [key]: 1 }, known), { [key]: 1 });
  t.equal(mean([1, 3], { dims: [0], dmis: 'mine' }), 2);
});

test('the strict policy takes no unknown option and no surplus argument', (t) => {
  t.deepEqual(readStrictOptions('f', { k: fromScalar(2), other: undefined }, [], ['k']).k, 2);
  throws(
    t,
    () => readStrictOptions('f', { label: 1 }, [], ['k', 'dim']),
    TypeError,
    /no option label; the options are k, dim/,
  );
  throws(t, () => readStrictOptions('f', { label: 1 }, [], []), TypeError, /it has none/);
  throws(
    t,
    () => readStrictOptions('f', undefined, [3], ['k']),
    TypeError,
    /an argument after the options must be absent/,
  );
  throws(t, () => readStrictOptions('f', new Float64Array(0), [], ['k']), TypeError, /an object of options/);
});

test("other libraries' options are refused by name", (t) => {
  const x = [1, 2, 4];
  throws(t, () => ttest(x, { 'conf.level': 0.9 }), TypeError, /conf.level; use alpha/);
  throws(t, () => ttest2(x, x, { 'var.equal': true }), TypeError, /var.equal; use variance/);
  throws(t, () => mean(x, { 'na.rm': true }), TypeError, /na.rm; a routine skips NaN/);
  for (const f of [mean, ttest]) throws(t, () => f(x, { by: [0, 0, 1] }), TypeError, /no option by/);
  throws(t, () => matmul(X, X, { transposeB: true }), TypeError, /transposeB; pass transpose/);
  throws(t, () => arrays.exponential(3, 2, { scale: 2 }), TypeError, /no option scale/);
  throws(t, () => base.gamma(3, 2, { scale: 2 }), TypeError, /no option scale/);
  for (const draw of [
    () => base.normal(0, 1, { seed: 1 }),
    () => base.poisson(3, { seed: 1 }),
    () => base.randu({ seed: 1 }),
  ])
    throws(t, draw, TypeError, /one draw takes no seed/);
  t.ok([1, 2].map(base.poisson).every(Number.isInteger));
});

test('a typed array that went through JSON is not taken for options', (t) => {
  const y = JSON.parse(JSON.stringify(Float64Array.of(2, 3, 9)));
  for (const f of [ttest, stats.wilcoxon, stats.kruskalTest])
    throws(t, () => f([1, 2, 4], y), TypeError, /through JSON/);
});

test('transpose takes the axes', (t) => {
  const T = array(
    Array.from({ length: 24 }, (_, i) => i),
    { shape: [2, 3, 4] },
  );
  for (const axes of [[2, 1, 0], [-1, 1, 0], { axes: [2, 1, 0] }]) {
    const turned = transpose(T, axes);
    same(t, [...turned.shape, turned.get(3, 1, 0), turned.get(0, 2, 1)], [4, 3, 2, 7, 20]);
  }
  same(t, [...transpose(T, [1, 2, 0]).shape, ...[T, T].map(transpose)[1].shape], [3, 4, 2, 2, 4, 3]);
  for (const axes of [
    [1, 0],
    [0, 0, 1],
    [0, 1, 3],
  ])
    throws(t, () => transpose(T, axes), RangeError, /axes/);
});

testBackends('an Arrow vector is written in the right places', (t) => {
  for (const make of [(list) => makeVector(Float64Array.from(list)), vectorFromArray]) {
    const after = (write) => {
      const v = make([2, 0, 1]);
      write(v);
      return [...v];
    };
    same(
      t,
      after((v) => add.assign(v, 1, v)),
      [3, 1, 2],
    );
    same(
      t,
      after((v) => gaxpy(3, 2, [1, 2, 3], 1, v, 1)),
      [4, 4, 7],
    );
    same(
      t,
      after((v) => gcopy(3, [5, 6, 7], 1, v, 1)),
      [5, 6, 7],
    );
    same(
      t,
      after((v) => gvander('row-major', 1, 1, 3, [2], 1, v, 3)),
      [1, 2, 4],
    );
    same(
      t,
      after((v) => fill(v, 2)),
      [2, 2, 2],
    );
    same(t, after(stats.sort), [0, 1, 2]);
    same(
      t,
      after((v) => arrays.uniform.assign(0, 1, v, { seed: 1 })),
      arrays.uniform(3, 0, 1, { seed: 1 }),
    );
    same(
      t,
      after((v) => shuffle(v, { copy: 'none', seed: 2 })),
      shuffle([2, 0, 1], { seed: 2 }),
    );
  }
});

test('toSorted refuses a value that its dtype would wrap', (t) => {
  for (const list of [
    [300, 1],
    [-1, 1],
    [NaN, 1],
  ])
    throws(t, () => toSorted(list, { dtype: 'uint8' }), RangeError, /range of uint8/);
  const out = Int8Array.of(7, 7);
  throws(t, () => toSorted.assign([200, 1], out), RangeError);
  same(t, [...out, ...toSorted([255, 1.5], { dtype: 'uint8' })], [7, 7, 1, 255]);
});

test('options are checked before the data is read, and a small sample reads only what it draws', (t) => {
  let reads = 0;
  const big = { length: 1e7, get: (i) => ++reads && i, set() {} };
  for (const f of [ttest, stats.wilcoxon]) throws(t, () => f(big, { alpha: 5 }), RangeError, /alpha/);
  for (const f of [ttest2, stats.pcorrtest, stats.mannWhitney, stats.anova1, stats.chi2gof])
    throws(t, () => f(big, big, { alpha: 5 }), RangeError, /alpha/);
  throws(t, () => mean(big, { axis: 0 }), TypeError);
  throws(t, () => sample(big, { size: -1 }), TypeError);
  t.equal(reads, 0);
  for (const replace of [true, false]) {
    const options = { size: 5, replace, seed: 3 };
    same(
      t,
      sample(big, options),
      sample({ length: 1e7, ...Object.fromEntries(sample(big, options).map((i) => [i, i])) }, options),
    );
  }
  t.equal(reads, 20);
  t.equal(norm([3, 4], fromScalar(1)), 7);
});
