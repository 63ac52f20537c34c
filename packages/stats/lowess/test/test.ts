import lowess from '@numlet/stats-lowess';
import { close, same, test, throws } from '@numlet/testing';
import { experiments } from '../../../base/families/stats/inference/test/suite.ts';

test('lowess: agrees with R', (t) => {
  for (const [args, expected] of experiments.lowess) {
    const { x, y } = lowess(...args);
    same(t, x, expected.x);
    for (const [i, value] of y.entries()) close(t, value, expected.y[i], 1e-12);
  }
});

test('lowess: does not depend on the units', (t) => {
  const [[[times, y]]] = experiments.lowess;
  const x = times.map((value) => Math.round(1000 * value));
  const expected = lowess(x, y).y;
  for (const [map, scale] of [
    [(value) => value + 1.7e12, 1],
    [(value) => value * 2 ** 900, 2 ** -900],
    [(value) => value * 2 ** -900, 2 ** 900],
  ])
    for (const [i, value] of lowess(
      x.map(map),
      y.map((own) => own * scale),
    ).y.entries())
      close(t, value / scale, expected[i], 1e-13);
});

test('lowess: keeps a line, a point, and the mean of ties', (t) => {
  const x = [...Array(20).keys()];
  for (const [i, value] of lowess(
    x,
    x.map((own) => 3 * own + 1),
    { sorted: true },
  ).y.entries())
    close(t, value, 3 * i + 1, 1e-13);
  t.deepEqual(lowess([1], [2]), { x: [1], y: [2] });
  same(t, lowess([5, 5, 5], [1, 2, 6], { nsteps: 0 }).y, [3, 3, 3]);
});

test('lowess: refuses bad input', (t) => {
  for (const options of [{ f: 0 }, { nsteps: 1.5 }, { delta: -1 }, { sorted: 1 }, { frac: 0.3 }])
    throws(t, () => lowess([1, 2], [1, 2], options), TypeError, /option/);
  throws(t, () => lowess([1, 2], [1, 2], { nsteps: 1e9 }), RangeError, /at most 1000/);
  throws(t, () => lowess([1, 2], [1]), RangeError, /the length of y/);
  throws(t, () => lowess([1, 2], [1, null]), TypeError, /y\[1\]/);
});
