// Random tables with gaps, by group and by centred window, beside pandas.
import groupBy from '@numlet/stats-group-by';
import { close, same, testBackends } from '@numlet/testing';
import { Dictionary, Float64, Int32, Utf8, vectorFromArray } from 'apache-arrow';
import { TABLES } from '../../packages/base/families/stats/groups/test/tables.ts';

const load = async (family, results) =>
  Object.fromEntries(
    await Promise.all(
      Object.keys(results).map(async (name) => [name, (await import(`@numlet/stats-${family}-${name}`)).default]),
    ),
  );
const grouped = await load('grouped', TABLES[0].groupings[0].results);
const moving = await load('moving', TABLES[0].centred[0].results);

const chunked = (list, type) =>
  vectorFromArray(list.slice(0, 5), type()).concat(vectorFromArray(list.slice(5), type()));

function* formsOf({ a, b, x }) {
  yield { a, b, x };
  const [keys, values] = [b, x].map((list) => chunked(list, () => new Float64()));
  for (const text of [() => new Utf8(), () => new Dictionary(new Utf8(), new Int32())])
    yield { a: chunked(a, text), b: keys, x: values };
}

/** One assertion for a whole list, on the element that is furthest out. */
function agree(t, found, expected, label) {
  const errors = expected.map((value, i) => (value === null ? +!Number.isNaN(found[i]) : Math.abs(found[i] - value)));
  close(t, Math.max(...errors, Math.abs(found.length - expected.length)), 0, 1e-11, label);
}

testBackends('groups and their statistics agree with pandas, from lists and from Arrow', (t) => {
  for (const { columns, groupings } of TABLES) {
    for (const form of formsOf(columns)) {
      for (const { keys, counts, codes, results } of groupings) {
        const groups = groupBy(Object.fromEntries(Object.keys(keys).map((name) => [name, form[name]])));
        t.deepEqual([groups.keys, groups.counts], [keys, counts]);
        same(t, groups.codes, codes);
        for (const [name, values] of Object.entries(results)) {
          const found = grouped[name](form.x, groups, ...(name === 'quantile' ? [0.3] : []), { skipNaN: true });
          // pandas has no position for a group with no values, where ours is its first row.
          agree(
            t,
            found,
            name.startsWith('arg') ? values.map((row, code) => row ?? codes.indexOf(code)) : values,
            name,
          );
        }
      }
    }
  }
});

testBackends('centred windows agree with pandas, along either dimension and in place', (t) => {
  for (const { columns, centred } of TABLES) {
    const { x, w } = columns;
    for (const { window, minCount, results } of centred) {
      const options = { center: true, minCount };
      for (const [name, expected] of Object.entries(results)) {
        const args = name === 'covariance' ? [w, window] : name === 'quantile' ? [window, 0.3] : [window];
        agree(t, moving[name](x, ...args, options), expected, `${name} of ${x.length} by ${window}`);
      }
      const sums = moving.sum(
        x.map((value) => [0, value]),
        window,
        { ...options, dim: 0 },
      );
      agree(
        t,
        sums.data.filter((_, k) => k % 2),
        results.sum,
        'a column',
      );
      const own = Float64Array.from(x, (value) => value ?? NaN);
      agree(t, moving.mean.assign(own, window, own, options), results.mean, 'in place');
    }
  }
  same(t, moving.sum([1, 2, 4], 1e15, { center: true, minCount: 1 }), [7, 7, 7]);
  same(t, moving.sum([1, 2, 4], 1e15, { center: true }), [NaN, NaN, NaN]);
  same(t, moving.median([], 3, { center: true }), []);
});
