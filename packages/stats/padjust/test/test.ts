import padjust from '@numlet/stats-padjust';
import { fc, property, random, test, throws } from '@numlet/testing';
import { near } from '../../../base/families/stats/inference/test/suite.ts';

const rising = (list) => list.toSorted((a, b) => a - b);
const simes = (list) => Math.min(...rising(list).map((p, k) => (list.length * p) / (k + 1)));
const subsets = (list) => list.reduce((all, p) => all.flatMap((subset) => [subset, [...subset, p]]), [[]]);

/** The closed test: the greatest p-value of a set of hypotheses that has the i-th in it. */
const closed = (local) => (all, i) =>
  Math.max(...subsets(all.toSpliced(i, 1)).map((others) => local([all[i], ...others])));
const stepUp = (all, i) =>
  Math.min(...rising(all).map((p, k) => (p >= all[i] ? (all.length * p) / (k + 1) : Infinity)));

const DEFINITIONS = {
  bonferroni: (all, i) => all.length * all[i],
  holm: closed((list) => list.length * Math.min(...list)),
  hommel: closed(simes),
  bh: stepUp,
  by: (all, i) => stepUp(all, i) * all.reduce((sum, _, k) => sum + 1 / (k + 1), 0),
};

for (const [method, definition] of Object.entries(DEFINITIONS)) {
  test(`padjust: ${method} follows its definition`, (t) => {
    const p = fc.oneof(
      fc.nat(20).map((k) => k / 100),
      fc.nat(1000).map((k) => (k / 1000) ** 3),
    );
    const claim = (pvals, more) => {
      const all = [...pvals, ...new Array(more).fill(1)];
      return padjust(pvals, method, all.length).every(
        (value, i) => Math.abs(value - Math.min(definition(all, i), 1)) <= 1e-15 * value,
      );
    };
    property(t, fc.property(fc.array(p, { maxLength: 7 }), fc.nat(2), claim), 150);
  });
}

test('padjust: is right for many comparisons', (t) => {
  const next = random(1);
  const pvals = Array.from({ length: 300 }, () => next() ** 6);
  const sorted = rising(pvals);
  const bounds = sorted.map((_, start) => simes(sorted.slice(start)));
  const hommel = pvals.map((p) => Math.max(...bounds.map((bound, start) => Math.min((300 - start) * p, bound))));
  t.ok(padjust(Float64Array.from(pvals), 'hommel').every((value, i) => Math.abs(value - hommel[i]) <= 1e-15 * value));
  near(t, padjust(sorted, 'by')[0], DEFINITIONS.by(sorted, 0), 1e-14);
  near(t, padjust([1e-20], 'hommel', 1e15)[0], 1e-5);
});

test('padjust: refuses what is not a p-value, a method or a count', (t) => {
  for (const bad of [-0.1, 2, Infinity, '0'])
    throws(t, () => padjust([0.1, bad], 'bh'), TypeError, /pvals\[1\] must be/);
  for (const args of [[], ['fdr'], ['bh', 1.5], ['bh', null]])
    throws(t, () => padjust([0.1], ...args), TypeError, /^padjust: (method|comparisons)/);
  throws(t, () => padjust([0.1, 0.2], 'bh', 1), RangeError, /comparisons must be at least/);
});
