import iterLinspace from '@numlet/iter-linspace';
import { fc, property, same, test, throws } from '@numlet/testing';

test('iterLinspace is exact where the step is, and ends at its bounds', (t) => {
  const whole = fc.integer({ min: -999, max: 999 });
  const holds = (start, step, N) =>
    [...iterLinspace(start, start + ((N - 1) * step) / 8, N)].every((value, i) => value === start + (i * step) / 8);
  property(t, fc.property(whole, whole, fc.integer({ min: 2, max: 50 }), holds));
  const values = [...iterLinspace(0.1, 0.7)];
  same(t, [values.length, values[0], values[99]], [100, 0.1, 0.7]);
  same(t, [...iterLinspace(3, 4, 1), ...iterLinspace(3, 4, 0)], [3]);
  same(t, [...iterLinspace(-1.5e308, 1.5e308, 3)], [-1.5e308, 0, 1.5e308]);
});

test('it can be closed, and iterated afresh', (t) => {
  const iterator = iterLinspace(0, 2, 3);
  iterator.next();
  t.deepEqual(
    [iterator.return(7), iterator.next(), [...iterator]],
    [{ value: 7, done: true }, { done: true }, [0, 1, 2]],
  );
});

test('bad arguments throw', (t) => {
  for (const args of [
    [NaN, 1],
    [0, '1'],
    [0, 1, -1],
    [0, 1, 2.5],
    [0, 1, null],
  ])
    throws(t, () => iterLinspace(...args), TypeError, /^iterLinspace: /);
});
